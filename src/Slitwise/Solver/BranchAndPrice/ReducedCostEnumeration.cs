using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Incumbents;

namespace Slitwise.Solver.BranchAndPrice;

/// <summary>
/// Settles a node by listing every pattern that its gap leaves possible and solving one mixed-integer model. A plan costs at
/// least the node's bound plus the reduced cost of any whole roll in it, so a pattern whose reduced cost exceeds the gap is in
/// no better plan. It pays where demands are few; the number of patterns that it takes on follows its luck.
/// </summary>
internal sealed class ReducedCostEnumeration(ColumnGenerator relaxation, Incumbent incumbent, EffortCounter counter)
{
    private const int MostDemands = 40, MostNodes = 500, FewestPatterns = 100, MostPatterns = 20_000;
    private const long EffortPerPattern = 2000;

    /// <summary>Of the tree's effort.</summary>
    private const double Share = 0.3;

    private int patternLimit = incumbent.Problem.Strategy.FirstEnumerationSize;
    private long effort;

    /// <summary>A lower bound for the relaxation's node, or negative infinity.</summary>
    /// <param name="treeEffort">What the whole tree has cost so far.</param>
    public double Bound(long treeEffort)
    {
        var problem = incumbent.Problem;
        if (effort > Share * treeEffort
            || problem.Demands.Count(demand => demand.Open) > MostDemands
            || !problem.Switches.IsOn(Technique.Enumeration))
        {
            return double.NegativeInfinity;
        }

        using var scope = problem.Log.Enter(Technique.Enumeration);
        var bound = double.NegativeInfinity;
        var start = counter.Total;
        if (relaxation.List(PatternMip.Limit(problem, patternLimit), EffortPerPattern * patternLimit, incumbent.Deadline) is { } patterns)
        {
            problem.Log.Count("enumerations");
            bound = problem.RoundUp(PatternMip.Solve(relaxation.Master, patterns, incumbent, MostNodes, counter));
            var raised = Math.Max(patternLimit, Math.Min(2 * patterns.Count, MostPatterns));
            patternLimit = bound > incumbent.Cutoff ? raised : Math.Max(FewestPatterns, patterns.Count / 2);
        }

        effort += counter.Total - start;
        return bound;
    }
}
