namespace Slitwise.Panels.Solver;

/// <summary>A solution of the master: strips and stacks in numbers that need not be whole.</summary>
internal sealed class Relaxation(double cost)
{
    /// <summary>A number this near to a whole one counts as whole.</summary>
    public const double Whole = 1e-5;

    /// <summary>With all that was decided before.</summary>
    public double Cost => cost;

    /// <summary>Whether it breaks a row, at a price.</summary>
    public bool UsesArtificials { get; init; }

    public List<(Strip Strip, double Count)> Strips { get; } = [];

    public List<(SlotStack Stack, double Count)> Stacks { get; } = [];

    public bool IsWhole => Strips.TrueForAll(entry => IsNearWhole(entry.Count)) && Stacks.TrueForAll(entry => IsNearWhole(entry.Count));

    public static double Fractionality(double count) => Math.Abs(count - Math.Round(count));

    public static bool IsNearWhole(double count) => Fractionality(count) < Whole;

    public double Total(Tally tally) => tally.Height == 0
        ? Stacks.Sum(entry => tally.CountsSheet(entry.Stack.Layout) ? entry.Count : 0)
        : Strips.Sum(entry => tally.CountsStrip(entry.Strip.Layout, entry.Strip.Height) ? entry.Count : 0);

    /// <summary>The runs that result if every number is rounded down.</summary>
    public List<Lot<SheetPattern>> RoundDown(Subproblem node)
    {
        var rounded = node.Copy();
        Strips.ForEach(entry => rounded.Fix(entry.Strip, (int)(entry.Count + Whole)));
        Stacks.ForEach(entry => rounded.Cut(entry.Stack, (int)(entry.Count + Whole)));
        return rounded.Runs;
    }
}
