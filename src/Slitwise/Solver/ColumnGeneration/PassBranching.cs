using Slitwise.Solver.Instance;

namespace Slitwise.Solver.ColumnGeneration;

/// <summary>Branches on the rules for the passes of one coil (<see cref="PassRule"/>), which the master does not know.</summary>
internal static class PassBranching
{
    /// <summary>Nodes that between them hold every plan of the master's, the most promising first; none if it keeps the rules.</summary>
    public static Decision[] Choose(Master master, RowExpressions expressions) =>
        master.Problem.Passes is null ? [] : OnRest(master, expressions) ?? OnRuns(master) ?? [];

    /// <summary>The runs not yet begun of the stock that has more of those than it may.</summary>
    public static List<Batch> Crowded(Master master) =>
    [
        .. master.Used.Where(batch => !batch.Pattern.IsEmpty && !master.Node.HasStarted(batch.Pattern))
            .GroupBy(batch => batch.Pattern.Source.Stock)
            .Where(runs => runs.Count() > master.Node.Left.Passes![runs.Key]?.RunsLeft)
            .SelectMany(runs => runs),
    ];

    /// <summary>
    /// Where a stock's use lies between k and k + 1 rolls: it is at least k + 1, or at most k, or it lies between the two,
    /// leaves the least rest and pays for rewinding.
    /// </summary>
    public static Decision[]? OnRest(Master master, RowExpressions expressions)
    {
        var node = master.Node;
        var passes = master.Problem.Passes!;
        var used = new double[passes.Length];
        foreach (var batch in node.Cut.Concat(master.Used))
        {
            used[batch.Pattern.Source.Stock] += batch.StockUsed;
        }

        var broken = Enumerable.Range(0, passes.Length)
            .Where(s => passes[s] is { } own && (!own.AllowsRest(used[s]) || (own.CostAfter(used[s]) > 0 && !node.Rewinds(s))))
            .ToList();
        if (broken.Count == 0)
        {
            return null;
        }

        var stock = broken.MinBy(s => passes[s]!.RestAfter(used[s]));
        var rule = passes[stock]!;
        var use = expressions.OfStock(stock);
        var finished = Math.Ceiling(rule.Used + used[stock]) - rule.Used;
        var up = new BoundExpression(node.Last, use, finished, double.PositiveInfinity);
        if (rule.RewindCost == 0 || node.Rewinds(stock))
        {
            return [up, new BoundExpression(node.Last, use, 0, finished - rule.MinRest)];
        }

        var between = new Rewind(new BoundExpression(node.Last, use, finished - 1, finished - rule.MinRest), stock);
        return [up, new BoundExpression(node.Last, use, 0, finished - 1), between];
    }

    /// <summary>Where a stock has too many runs: the longest that is not begun yet takes one of them, or is never cut.</summary>
    private static Decision[]? OnRuns(Master master)
    {
        var node = master.Node;
        var crowded = Crowded(master);
        if (crowded.Count == 0)
        {
            return null;
        }

        var pattern = crowded.MaxBy(batch => batch.StockUsed).Pattern;
        return [new CutBatch(node.Last, new Batch(pattern, node.LeastRun(pattern))), new LimitPattern(node.Last, pattern, 0)];
    }
}
