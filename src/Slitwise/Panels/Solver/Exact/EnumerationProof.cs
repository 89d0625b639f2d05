namespace Slitwise.Panels.Solver;

/// <summary>Solves the integer program over every column within the gap at the root, with a growing allowance.</summary>
internal sealed class EnumerationProof(SearchContext context, EffortCounter effort)
{
    private const int FirstColumns = 1500;
    private const int MostColumns = 50_000;
    private const int FirstNodes = 50;
    private const int MostNodes = 1 << 24;

    /// <summary>Where the columns are too many, a smaller gap is tried, up to this often.</summary>
    private const int MostNarrowings = 6;

    /// <summary>Other workers get this much effort first, since they settle most jobs sooner.</summary>
    private const long FirstWait = EffortCounter.PerSecond / 50;

    public IEnumerable<bool> Steps()
    {
        var incumbent = context.Incumbent;
        effort.Add(FirstWait);
        yield return true;
        for (int most = FirstColumns, nodes = FirstNodes; ; most = Math.Min(2 * most, MostColumns), nodes = Math.Min(4 * nodes, MostNodes))
        {
            while (context.Root is not { IsFinal: true })
            {
                effort.Add(FirstWait);
                yield return true;
            }

            var bound = context.Root.Bound;
            var wholeGap = incumbent.Cutoff - bound.Additive;
            var gap = wholeGap;
            for (var narrowings = 0; narrowings <= MostNarrowings; narrowings++, gap /= 2)
            {
                if (ReducedCostEnumeration.Within(gap, bound, context.Instance, most, incumbent.Deadline, effort) is { } columns)
                {
                    using var master = new IntegerMaster(context, new Subproblem(context.Instance), columns);
                    var listed = master.Solve(nodes, incumbent.Deadline, effort);
                    incumbent.Raise(narrowings == 0 ? listed : Math.Min(listed, bound.Additive + gap));
                    break;
                }

                yield return true;
            }

            effort.Add(effort.Total / 2);
            yield return true;
        }
    }
}
