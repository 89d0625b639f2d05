namespace Slitwise.Panels.Solver;

/// <summary>A call for the best strips of a layout.</summary>
/// <param name="Layout">Where they lie.</param>
/// <param name="Prices">What each item is worth; none is negative.</param>
/// <param name="Left">The most of each item.</param>
/// <param name="Rounding">Up for strips that can be cut, down for upper bounds alone.</param>
/// <param name="Deadline">Once it has passed, offers may be missing.</param>
internal sealed record PricingRequest(Layout Layout, double[] Prices, int[] Left, Rounding Rounding, Deadline Deadline)
{
    /// <summary>The answer.</summary>
    public List<StripOffer> Offers { get; } = [];
}
