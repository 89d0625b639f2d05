namespace Slitwise;

/// <summary>Something wrong in a job or a plan.</summary>
/// <param name="Place">Where, as a path such as <c>orders[3].width</c>. Lists count from 0.</param>
/// <param name="Cause">What is wrong there.</param>
public sealed record Fault(string Place, string Cause)
{
    /// <summary>"place: cause", or the cause alone where there is no place.</summary>
    public override string ToString() => string.IsNullOrEmpty(Place) ? Cause : $"{Place}: {Cause}";
}
