namespace Slitwise.Planning.Settings;

/// <summary>A way to change a draft.</summary>
internal interface IMove
{
    /// <summary>Another draft, which may be worse; null if none was found.</summary>
    /// <param name="draft">It has at least one batch.</param>
    /// <param name="uphill">Whether the walk would take one more knife setting.</param>
    /// <param name="deadline">When to give up.</param>
    Draft? Propose(Draft draft, bool uphill, Deadline deadline);
}
