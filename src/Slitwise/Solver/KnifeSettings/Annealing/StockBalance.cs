using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings.Annealing;

/// <summary>Follows how much of each stock is used and in how many runs. Its rules are kept at every step, never penalised.</summary>
internal sealed class StockBalance(Problem problem)
{
    private readonly double[] used = new double[problem.Available.Length];
    private readonly int[] runs = new int[problem.Available.Length];

    /// <summary>Of rewinding.</summary>
    public double Cost { get; private set; } = problem.Passes?.Sum(rule => rule?.CostAfter(0) ?? 0) ?? 0;

    /// <summary>What using more of a stock, in more runs, adds to the cost; infinite if it breaks a rule.</summary>
    public double Foresee(int stock, double moreRolls, int moreRuns)
    {
        var after = used[stock] + moreRolls;
        if (moreRolls > 0 && after > problem.Available[stock] + Demand.Noise)
        {
            return double.PositiveInfinity;
        }

        if (problem.Passes?[stock] is not { } rule)
        {
            return 0;
        }

        var holds = rule.AllowsRest(after) && (moreRuns <= 0 || runs[stock] + moreRuns <= rule.RunsLeft);
        return holds ? rule.CostAfter(after) - rule.CostAfter(used[stock]) : double.PositiveInfinity;
    }

    public void Book(int stock, double moreRolls, int moreRuns)
    {
        if (problem.Passes?[stock] is { } rule)
        {
            Cost += rule.CostAfter(used[stock] + moreRolls) - rule.CostAfter(used[stock]);
        }

        used[stock] += moreRolls;
        runs[stock] += moreRuns;
    }
}
