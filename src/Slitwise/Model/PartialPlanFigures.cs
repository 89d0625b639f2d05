namespace Slitwise;

/// <summary>
/// How good a partial plan is. Shortage has a price: an order's <see cref="Order.ShortCost"/> for each unit missing, or
/// else 100 times what the unit's material costs. The plan is judged by its cost plus that price.
/// </summary>
/// <param name="ShortageCost">The price of all that is missing.</param>
/// <param name="Total">The plan's cost plus <paramref name="ShortageCost"/>.</param>
/// <param name="LowerBound">
/// No plan has a lower total, among those that meet in full the materials that this one does and give the orders of
/// higher rank what this one gives them.
/// </param>
/// <param name="Proven">Whether every material is proven.</param>
public sealed record PartialPlanFigures(decimal ShortageCost, decimal Total, decimal LowerBound, bool Proven)
{
    /// <summary>How far the total may be above the best, as a share of the bound.</summary>
    public decimal Gap => (Total - LowerBound) / Math.Max(1, Math.Abs(LowerBound));
}
