using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Incumbents;

namespace Slitwise.Solver.BranchAndPrice;

/// <summary>
/// Settles a node by enumeration every pattern that its gap leaves possible and solving one mixed-integer model. It pays
/// where demands are few; the number of patterns that it takes on follows its luck.
/// </summary>
internal sealed class ReducedCostEnumeration(ColumnGenerator relaxation, Incumbent incumbent, EffortCounter counter)
{
    private const int MostDemands = 40, MostNodes = 500;
    private const double Share = 0.3;

    private int mostPatterns = incumbent.Problem.IsUneven ? 1000 : 3000;
    private long effort;

    /// <summary>A lower bound for the relaxation's node, or negative infinity.</summary>
    /// <param name="treeEffort">What the whole tree has cost so far, of which enumeration may have a share.</param>
    public double Bound(long treeEffort)
    {
        var (bound, start) = (double.NegativeInfinity, counter.Total);
        if (effort <= Share * treeEffort && incumbent.Problem.Demands.Count(demand => demand.Open) <= MostDemands
            && relaxation.List(mostPatterns, 2000L * mostPatterns, incumbent.Deadline) is { } patterns)
        {
            bound = incumbent.Problem.RoundUp(PatternMip.Solve(relaxation.Master, patterns, incumbent, MostNodes, incumbent.Deadline, counter));
            mostPatterns = bound > incumbent.Cutoff ? Math.Max(mostPatterns, Math.Min(2 * patterns.Count, 20_000)) : Math.Max(100, patterns.Count / 2);
        }

        effort += counter.Total - start;
        return bound;
    }
}
