using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Shortage;

/// <summary>
/// The problems that lead to the best partial plan of a part, one after another. Each is searched like any other problem.
/// </summary>
/// <remarks>
/// The objective is the cost plus the price of what is missing. Where all orders rank alike, that is the only stage. Otherwise the
/// first stage shows which ranks are short. Ranks above those get a floor at what they have. Then the short ranks, the highest
/// first, each get a stage in which their shortage is far dearer, and a floor at what they won in it. A last stage has the true
/// prices again, and all the floors.
/// </remarks>
internal sealed class ShortageStages
{
    /// <summary>
    /// In its own stage a rank's shortage is this much dearer: more than a roll has strips, so no trade with lower ranks pays.
    /// </summary>
    private const double RankWeight = 256;

    /// <summary>More ranks than this share stages, at weights that fall from one to the next.</summary>
    private const int MostRankStages = 5;

    /// <summary>The share of the time that the first stage gets where others may follow.</summary>
    private const double FirstShare = 0.5;

    private const double LeastPrice = 1e-100;

    private readonly List<int[]> ranks;
    private int settledRanks, rankStages;
    private int[][] contested = [];
    private bool allClosed = true;

    /// <param name="problem">The part, with every order's least required.</param>
    /// <param name="reach">See <see cref="Reach"/>.</param>
    /// <param name="prices">See <see cref="ShortagePrices"/>.</param>
    public ShortageStages(Problem problem, double[] reach, double[] prices)
    {
        var demands = (Demand[])problem.Demands.Clone();
        for (var d = 0; d < demands.Length; d++)
        {
            var demand = demands[d];
            var price = demand.Needed ? prices[d] * demand.Unit : 0;
            var isOutOfReach = demand.IsShort(reach[d]);
            UnavoidableCost += isOutOfReach ? price * (demand.FillerFrom - reach[d]) : 0;

            // A price of 0 would mean that the least is required.
            demands[d] = demand with
            {
                Least = reach[d],
                ShortCost = demand.Needed ? Math.Max(price, LeastPrice) : 0,
                Overshoot = demand is { Counted: true, Needed: true } && !isOutOfReach ? Math.Max(0, demand.Least - demand.FillerFrom) : 0,
            };
        }

        Prices = prices;
        Priced = WithCostStep(problem with { Demands = demands });
        ranks = Ranks(Priced);
        Current = Priced;
        IsTruePrices = true;
    }

    /// <summary>By order, for each of its own units.</summary>
    public double[] Prices { get; }

    /// <summary>The price of what no plan can make, which the stages' costs leave out.</summary>
    public double UnavoidableCost { get; }

    /// <summary>The part at the true prices, with the floors so far.</summary>
    public Problem Priced { get; private set; }

    /// <summary>The stage to search now; null after the last.</summary>
    public Problem? Current { get; private set; }

    /// <summary>Whether the current stage's bound is one on <see cref="Priced"/>.</summary>
    public bool IsTruePrices { get; private set; }

    /// <summary>On <see cref="Priced"/>.</summary>
    public double Bound { get; private set; } = double.NegativeInfinity;

    /// <summary>Whether every stage was searched to its proof.</summary>
    public bool IsProven => Current is null && allClosed;

    /// <summary>The share of the time left that the current stage may take.</summary>
    public double ShareOfTime => !IsTruePrices ? 1.0 / (MostRankStages - rankStages + 2) : settledRanks >= ranks.Count - 1 ? 1 : FirstShare;

    /// <summary>What a solution's shortage costs at the prices of a stage.</summary>
    public static double PriceOf(Solution solution, Problem stage) =>
        stage.Demands.Zip(solution.Made, (demand, made) => demand.CostOf(made) - demand.CostOfExcess(made)).Sum();

    /// <summary>Ends the current stage with what its search found.</summary>
    public void Advance(Solution best, double bound, bool closed)
    {
        if (IsTruePrices)
        {
            Bound = Math.Max(Bound, bound);
        }

        var wasLast = IsTruePrices && settledRanks >= ranks.Count - 1;
        allClosed &= closed || (IsTruePrices && !wasLast);
        if (wasLast)
        {
            Current = null;
            return;
        }

        Settle(best, contested.Length);
        var shortRanks = Enumerable.Range(settledRanks, ranks.Count - 1 - settledRanks).Where(r => IsShort(ranks[r], best)).ToList();
        Settle(best, (shortRanks.Count == 0 ? ranks.Count - 1 : shortRanks[0]) - settledRanks);
        IsTruePrices = shortRanks.Count == 0;
        if (IsTruePrices)
        {
            contested = [];
            Current = Priced;
            return;
        }

        var perStage = (int)Math.Ceiling(shortRanks.Count / (double)(MostRankStages - rankStages++));
        contested = [.. ranks[settledRanks..(shortRanks[perStage - 1] + 1)]];
        allClosed &= contested.Length == 1;
        Current = Weighted(shortRanks.ConvertAll(r => r - settledRanks)[..perStage]);
    }

    /// <summary>The demands that can be short, by priority and then by due date.</summary>
    private static List<int[]> Ranks(Problem problem)
    {
        var orders = problem.Job.Orders;
        return [.. Enumerable.Range(0, orders.Count)
            .Where(d => problem.Demands[d].Needed)
            .GroupBy(d => (orders[d].Priority, Due: orders[d].Due ?? DateOnly.MaxValue))
            .OrderByDescending(rank => rank.Key.Priority)
            .ThenBy(rank => rank.Key.Due)
            .Select(rank => rank.ToArray())];
    }

    /// <summary>Shortage moves the cost in steps only where it is counted in whole strips.</summary>
    internal static Problem WithCostStep(Problem problem)
    {
        var grid = new CostGrid();
        grid.Note(problem.CostStep);
        foreach (var demand in problem.Demands.Where(demand => demand is { Needed: true, ShortCost: > 0 }))
        {
            grid.Note(demand.ShortCost);
            grid.Note(demand.ShortCost * demand.Overshoot);
            if (!demand.Counted)
            {
                grid.Clear();
            }
        }

        return problem with { CostStep = problem.CostStep > 0 ? grid.Step : 0, ReachableCosts = null };
    }

    private bool IsShort(int[] rank, Solution solution) => Array.Exists(rank, d => Priced.Demands[d].IsShort(solution.Made[d]));

    /// <summary>Gives so many more ranks a floor at what they have.</summary>
    private void Settle(Solution solution, int count)
    {
        var demands = (Demand[])Priced.Demands.Clone();
        foreach (var d in ranks.Skip(settledRanks).Take(count).SelectMany(rank => rank))
        {
            demands[d] = demands[d] with { Floor = Math.Min(demands[d].Least, solution.Made[d]) };
        }

        settledRanks += count;
        Priced = Priced with { Demands = demands };
    }

    /// <summary>The stage of the contested ranks. Their weight falls after each that is short.</summary>
    private Problem Weighted(List<int> shortOnes)
    {
        var demands = (Demand[])Priced.Demands.Clone();
        for (var r = 0; r < contested.Length; r++)
        {
            var weight = Math.Pow(RankWeight, shortOnes.Count(other => other >= r) / (double)shortOnes.Count);
            foreach (var d in contested[r])
            {
                demands[d] = demands[d] with { ShortCost = weight * demands[d].ShortCost };
            }
        }

        return WithCostStep(Priced with { Demands = demands });
    }
}
