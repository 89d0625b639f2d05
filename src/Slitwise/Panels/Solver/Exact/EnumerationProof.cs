namespace Slitwise.Panels.Solver;

/// <summary>
/// Solves the integer program over every column within the gap at the root. That program cannot pause, so it is allowed only
/// as many columns as the effort spent so far would pay for.
/// </summary>
internal sealed class EnumerationProof(SearchContext context, EffortCounter effort)
{
    private const long FirstAllowance = EffortCounter.PerSecond / 6;
    private const int MostColumns = 100_000;
    private const int FirstNodes = 1000;
    private const int MostNodes = 1 << 24;

    /// <summary>Where costs are fine, the columns of a narrower gap often hold a better plan, once there may be this many.</summary>
    private const int LeastColumnsToNarrow = 450;

    private const double Narrowing = 0.6;
    private const int MostNarrowings = 10;

    /// <summary>The other workers get about this much effort first, since they settle most jobs sooner.</summary>
    private const long FirstWait = EffortCounter.PerSecond / 100;

    private const long LongestWait = 10 * EffortCounter.PerSecond;

    public IEnumerable<bool> Steps()
    {
        var incumbent = context.Incumbent;
        var bound = context.Root!.Bound;
        for (var nodes = FirstNodes; ;)
        {
            effort.Add(Math.Min(FirstWait + (effort.Total / 2), LongestWait));
            yield return true;
            var most = (int)Math.Min(MostColumns, (FirstAllowance + effort.Total) / IntegerMaster.EffortPerColumn(context.Instance));
            var narrowings = context.Instance.HasFineCosts && most >= LeastColumnsToNarrow ? MostNarrowings : 0;
            var wholeGap = incumbent.Cutoff - bound.Additive;
            for (var gap = wholeGap; narrowings-- >= 0; gap *= Narrowing)
            {
                if (ReducedCostEnumeration.Within(gap, bound, context.Instance, most, incumbent.Deadline, effort) is { } columns)
                {
                    using var master = new IntegerMaster(context, new Subproblem(context.Instance), columns);
                    var listed = master.Solve(nodes, incumbent.Deadline, effort);
                    incumbent.Raise(gap < wholeGap ? Math.Min(listed, bound.Additive + gap) : listed);
                    nodes = Math.Min(4 * nodes, MostNodes);
                    break;
                }
            }
        }
    }
}
