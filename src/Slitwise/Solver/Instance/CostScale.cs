namespace Slitwise.Solver.Instance;

/// <summary>The unit in which costs go into linear programs, whose tolerances are absolute.</summary>
internal static class CostScale
{
    /// <summary>An option this many times dearer than every demand's cheapest is a last resort.</summary>
    private const double LastResort = 20;

    /// <summary>
    /// The dearest roll or intermediate that is no last resort. Scaling by one that is would push the differences between
    /// all others below the tolerances.
    /// </summary>
    public static double Typical(Problem problem)
    {
        var costs = Costs(problem).Where(cost => cost > 0).Order().ToList();
        if (costs.Count == 0)
        {
            return 1;
        }

        if (costs[^1] <= LastResort * costs[0])
        {
            return costs[^1];
        }

        var unavoidable = Math.Max(costs[0], DearestUnavoidable(problem));
        return costs.Last(cost => cost <= LastResort * unavoidable);
    }

    /// <summary>The dearest roll or intermediate of all, or shortage if that is dearer.</summary>
    public static double Dearest(Problem problem) =>
        Costs(problem).Concat(problem.Demands.Select(demand => demand.ShortCost)).Append(0).Max();

    private static IEnumerable<double> Costs(Problem problem)
    {
        var stages = problem.Roots.SelectMany(root => root.Tree().Skip(1));
        return problem.Sources.Select(source => source.Cost).Concat(stages.Select(stage => stage.CostAt(stage.MaxWidth)));
    }

    /// <summary>Over the demands that must be made: the cheapest roll, with its intermediates, that can make one strip.</summary>
    private static double DearestUnavoidable(Problem problem)
    {
        var cheapest = new double[problem.Demands.Length];
        Array.Fill(cheapest, double.PositiveInfinity);
        foreach (var source in problem.Sources.Where(problem.HasRolls))
        {
            Visit(source.Root, source.Cost);
        }

        return cheapest.Where((cost, d) => double.IsFinite(cost) && problem.Demands[d].FewestStrips > 0).DefaultIfEmpty().Max();

        void Visit(CutStage stage, double cost)
        {
            foreach (var strip in stage.Strips)
            {
                cheapest[strip.Demand] = Math.Min(cheapest[strip.Demand], cost);
            }

            foreach (var child in stage.Children)
            {
                Visit(child, cost + child.CostAt(child.Narrowest));
            }
        }
    }
}
