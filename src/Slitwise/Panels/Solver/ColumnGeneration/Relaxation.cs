namespace Slitwise.Panels.Solver;

/// <summary>A solution of the master: strips and stacks in numbers that need not be whole.</summary>
internal sealed class Relaxation(double cost)
{
    /// <summary>A number this near to a whole one counts as whole.</summary>
    public const double Whole = 1e-5;

    private const int ManyStrips = 180;
    private const double RoundedUpShare = 0.35;

    /// <summary>With all that was decided before.</summary>
    public double Cost => cost;

    /// <summary>Whether it breaks a row, at a price.</summary>
    public bool UsesArtificials { get; init; }

    public List<(Strip Strip, double Count)> Strips { get; } = [];

    public List<(SlotStack Stack, double Count)> Stacks { get; } = [];

    public static double Fractionality(double count) => Math.Abs(count - Math.Round(count));

    public static bool IsNearWhole(double count) => Fractionality(count) < Whole;

    public double Total(Tally tally) => tally.Height == 0
        ? Stacks.Sum(entry => tally.CountsSheet(entry.Stack.Layout) ? entry.Count : 0)
        : Strips.Sum(entry => tally.CountsStrip(entry.Strip.Layout, entry.Strip.Height) ? entry.Count : 0);

    /// <summary>Whether it has so many strips that deciding on them one by one would take too long.</summary>
    public bool IsLarge => Strips.Count > ManyStrips;

    /// <summary>Decides on every strip's number rounded down, and on one more of the likeliest strips whose parts are left.</summary>
    public Subproblem RoundStrips(Subproblem node)
    {
        var rounded = node.Copy();
        Strips.ForEach(entry => rounded.Fix(entry.Strip, (int)(entry.Count + Whole)));
        var likeliest = Strips.OrderByDescending(entry => (entry.Count + Whole) % 1).Take((int)(RoundedUpShare * Strips.Count));
        foreach (var (strip, _) in likeliest.Where(entry => entry.Strip.Yield.TimesWithin(rounded.Left) > 0))
        {
            rounded.Fix(strip, 1);
        }

        return rounded;
    }

    /// <summary>The runs that result if every number is rounded down, and strips left without a slot are stacked by first fit.</summary>
    public List<Lot<SheetPattern>> RoundDown(Subproblem node)
    {
        var rounded = node.Copy();
        Strips.ForEach(entry => rounded.Fix(entry.Strip, (int)(entry.Count + Whole)));
        Stacks.ForEach(entry => rounded.Cut(entry.Stack, (int)(entry.Count + Whole)));
        return rounded.StackByFirstFit();
    }
}
