namespace Slitwise.Solver.Instance;

/// <summary>The bound that needs no search: every strip costs at least its own width of the cheapest roll.</summary>
/// <remarks>
/// A roll's price is credited at most in proportion to its remnant, so a roll costs at least its <see cref="Source.LeastCostPerTick"/>
/// for each tick of its strips. With m_d the least that this comes to for a unit of demand d, and r_d the price of its shortage,
/// cost &gt;= sum_d min(m_d, r_d) * least_d, less all that fillers can earn.
/// </remarks>
internal static class MaterialBound
{
    private const double Rounding = 1e-9;

    public static double Of(Problem problem)
    {
        var perUnit = Array.ConvertAll(problem.Demands, demand => demand.ShortCost > 0 ? demand.ShortCost : double.MaxValue);
        foreach (var alike in problem.Sources.GroupBy(source => source.Root))
        {
            var perTick = alike.Min(source => source.LeastCostPerTick);
            foreach (var strip in alike.Key.Tree().SelectMany(stage => stage.Strips))
            {
                perUnit[strip.Demand] = Math.Min(perUnit[strip.Demand], perTick * strip.Width / strip.Yield);
            }
        }

        var material = 0.0;
        var fillers = 0.0;
        foreach (var (demand, price) in problem.Demands.Zip(perUnit))
        {
            material += demand is { Needed: true, LeastYield: > 0 } ? price * (demand.Least - demand.Overshoot) : 0;
            fillers += demand.FillerValue > 0 ? demand.FillerValue * Math.Max(0, demand.Most - demand.FillerFrom) : 0;
        }

        return problem.FixedCost + (material * (1 - Rounding)) - (fillers * (1 + Rounding));
    }
}
