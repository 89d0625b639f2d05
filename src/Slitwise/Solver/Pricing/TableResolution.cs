namespace Slitwise.Solver.Pricing;

/// <summary>How closely a knapsack's tables follow its rules. Sharper tables cost more and save searching.</summary>
/// <param name="Cells">About the most cells across a roll.</param>
/// <param name="CountsPieces">Whether the first cut's table has a layer for each knife.</param>
internal readonly record struct TableResolution(long Cells, bool CountsPieces)
{
    public static TableResolution First => new(2048, false);

    /// <summary>Exact cells are worth keeping; those that are rounded anyway may be fewer.</summary>
    public TableResolution Coarser(bool rounded) => Cells > First.Cells / (rounded ? 4 : 1) ? this with { Cells = Cells / 4 } : this with { CountsPieces = false };
}
