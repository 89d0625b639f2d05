using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings.Bounds;

internal static class RollLimit
{
    /// <summary>Some best plan, if it costs no more than the ceiling, cuts at most so many stock rolls.</summary>
    public static double Within(Problem problem, double ceiling)
    {
        const double Rounding = 1e-6;
        var fillers = problem.Demands.Where(demand => demand.FillerValue > 0);
        var mostEarned = fillers.Sum(demand => demand.FillerValue * Math.Max(0, demand.Most - demand.FillerFrom));
        var cheapest = problem.Sources.Select(source => source.LeastCost).DefaultIfEmpty().Min();
        var affordable = cheapest > 0 ? ((ceiling - problem.FixedCost + mostEarned) / cheapest) + Rounding : double.PositiveInfinity;
        return Math.Min(problem.MostRolls(), affordable);
    }
}
