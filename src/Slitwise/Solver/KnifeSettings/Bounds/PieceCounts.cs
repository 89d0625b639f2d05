using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings.Bounds;

/// <summary>Every plan cuts at least and at most so many pieces of a width on one cut.</summary>
internal readonly record struct PieceCount(double Least, double Most);

/// <summary>
/// For each cut and each width of a strip, how many pieces of that width the cut can make in all. A knife setting knows widths
/// and not orders, so these counts are what limits how long a setting can run.
/// </summary>
internal sealed class PieceCounts
{
    private readonly Dictionary<(int Cut, long Width), PieceCount> counts = [];
    private readonly HashSet<int> fractionalCuts = [];

    public PieceCounts(Problem problem)
    {
        var stages = problem.Roots.SelectMany(root => root.Tree()).ToList();
        var divisible = problem.Sources.Where(source => source.Divisible).Select(source => source.Root).Distinct();
        fractionalCuts.UnionWith(divisible.SelectMany(root => root.Tree()).Select(stage => stage.Cut));

        var strips = stages.SelectMany(stage => stage.Strips.Select(strip => (stage.Cut, Strip: strip)));
        foreach (var order in strips.GroupBy(each => each.Strip.Demand))
        {
            var places = order.GroupBy(each => (each.Cut, each.Strip.Width), each => each.Strip.Yield).ToList();
            foreach (var yields in places)
            {
                Add(yields.Key, problem.Demands[order.Key], yields.Min(), yields.Max(), isOnlyPlace: places.Count == 1);
            }
        }

        // Where an intermediate can have a strip's width, it can take the strip's place between the knives for ever.
        var ranges = stages.SelectMany(stage => stage.Children.Select(child => (stage.Cut, child.Narrowest, child.MaxWidth)))
            .Distinct()
            .ToLookup(range => range.Cut);
        foreach (var (cut, width) in counts.Keys.ToList())
        {
            if (ranges[cut].Any(range => range.Narrowest <= width && width <= range.MaxWidth))
            {
                counts[(cut, width)] = counts[(cut, width)] with { Most = double.PositiveInfinity };
            }
        }
    }

    public PieceCount this[int cut, long width] => counts[(cut, width)];

    /// <summary>Whether the cut only ever slits whole rolls.</summary>
    public bool IsWhole(int cut) => !fractionalCuts.Contains(cut);

    /// <summary>The most rolls that a setting with so many pieces of a width can be run for.</summary>
    public double LongestRun(int cut, long width, int pieces)
    {
        var rolls = this[cut, width].Most / pieces;
        return IsWhole(cut) ? Math.Floor(rolls) : rolls;
    }

    private void Add((int Cut, long Width) place, Demand demand, double leastYield, double bestYield, bool isOnlyPlace)
    {
        const double Rounding = 1e-6;
        var least = isOnlyPlace ? Math.Max(0, (demand.Required / bestYield) - Rounding) : 0;
        var most = Math.Max(0, demand.Most / leastYield) + Rounding;
        if (IsWhole(place.Cut))
        {
            least = Math.Ceiling(least);
            most = Math.Floor(most);
        }

        var others = counts.GetValueOrDefault(place);
        counts[place] = new PieceCount(others.Least + least, others.Most + most);
    }
}
