namespace Slitwise.Panels.Solver;

/// <summary>
/// Chooses a whole number of sheets for each layout, with some room for what a dive loses. The relaxation must do with a random
/// reserve less than a whole number of sheets in all, and its numbers are then rounded up by their largest remainders.
/// </summary>
internal sealed class SheetCaps(SearchContext context, EffortCounter effort, Random random)
{
    /// <summary>The reserve lies between this share of the gap and all of it, and is at most one sheet.</summary>
    private const double LeastReserveShare = 0.3;

    private const double CostTolerance = 1e-5;

    /// <summary>Null if the relaxation could not do with either whole number.</summary>
    public List<TallyLimit>? Chosen { get; private set; }

    public IEnumerable<bool> Steps()
    {
        var root = context.Root!;
        var gap = root.SheetWorth > 0 ? Math.Clamp((context.Incumbent.Cutoff - root.Bound.Value) / root.SheetWorth, 0, 1) : 0;
        var reserve = gap * double.Lerp(LeastReserveShare, 1, random.NextDouble());
        var total = root.Solution.Total(Tally.AllSheets) + reserve;
        using var generator = new ColumnGenerator(context.Instance, effort, root.Columns, proves: false);
        generator.ArtificialCost = root.ArtificialCost;
        Relaxation? best = null;
        foreach (var whole in new[] { Math.Ceiling(total), Math.Floor(total) })
        {
            var node = new Subproblem(context.Instance).With(new TallyLimit(Tally.AllSheets, whole - reserve, whole - reserve));
            foreach (var step in generator.Solve(node, bound => bound > best?.Cost, Tolerance, context.Incumbent.Deadline))
            {
                yield return step;
            }

            best = generator.Solution is { UsesArtificials: false } solution && !(best?.Cost < solution.Cost) ? solution : best;
        }

        Chosen = best is null ? null : RoundUp(best, reserve);
    }

    private static double Tolerance(double cost) => CostTolerance * Math.Abs(cost);

    private List<TallyLimit> RoundUp(Relaxation relaxation, double reserve)
    {
        var layouts = context.Instance.Layouts;
        var counts = Array.ConvertAll(layouts, layout => relaxation.Total(Tally.Of(layout)) + Relaxation.Whole);
        var caps = Array.ConvertAll(counts, Math.Floor);
        var spare = (int)Math.Round(counts.Sum() + reserve - caps.Sum());
        foreach (var layout in layouts.OrderByDescending(layout => (counts[layout.Index] % 1) * (1 + random.NextDouble())).Take(spare))
        {
            caps[layout.Index]++;
        }

        return [.. layouts.Select(layout => TallyLimit.AtMost(Tally.Of(layout), caps[layout.Index]))];
    }
}
