using static Slitwise.Solver.Pricing.PricingParameters;

namespace Slitwise.Solver.Pricing;

/// <summary>How closely a knapsack's tables follow its rules. Finer tables cost more and save searching.</summary>
/// <param name="Cells">About the most cells across a roll.</param>
/// <param name="CountsPieces">Whether the first cut's table has a layer for each knife.</param>
internal readonly record struct TableResolution(long Cells, bool CountsPieces)
{
    public static TableResolution First => new(FirstCells, false);

    /// <summary>Exact cells are worth keeping; those that are rounded anyway may be fewer.</summary>
    public TableResolution Coarser(bool rounded)
    {
        var fewest = rounded ? FirstCells / CellsFactor : FirstCells;
        return Cells > fewest ? this with { Cells = Cells / CellsFactor } : this with { CountsPieces = false };
    }
}

/// <summary>Chooses the resolution that tables start with, so that building them and searching them cost about the same.</summary>
internal sealed class ResolutionChooser
{
    private TableResolution usual = TableResolution.First;
    private TableResolution finer;
    private long loads;
    private long searched;
    private long built;
    private long wasted;

    public TableResolution ForNextLoad(bool cellsAreRounded)
    {
        if (++loads % LoadsPerReview != 0)
        {
            return usual;
        }

        if (wasted > WasteForFiner * built)
        {
            usual = finer;
        }
        else if (searched * BuildingForCoarser < built)
        {
            usual = usual.Coarser(cellsAreRounded);
        }

        searched = 0;
        built = 0;
        wasted = 0;
        return usual;
    }

    public void NoteBuilding(long effort) => built += effort;

    public void NoteSearching(long steps) => searched += steps;

    /// <summary>A search was abandoned, after so much effort, for finer tables.</summary>
    public void NoteRefining(TableResolution from, TableResolution to, long effort)
    {
        if (from == usual)
        {
            finer = to;
            wasted += effort;
        }
    }
}
