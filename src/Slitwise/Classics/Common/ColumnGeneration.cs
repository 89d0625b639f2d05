namespace Slitwise.Classics.Common;

/// <summary>Gilmore and Gomory's column generation over whole patterns. The methods differ in the knapsack that prices them.</summary>
internal sealed class ColumnGeneration(Trial trial, Func<Sack, Deadline, Filling> price)
{
    // With a yard of single coils, pricing them all between two solves would take most of the time.
    private const int ColumnsPerRound = 12;

    private readonly Shop shop = trial.Shop;
    private List<Pattern> pool = [];
    private int nextStock;

    public void StartFrom(Ledger plan) => pool = [.. plan.Runs.Select(run => run.Pattern)];

    /// <summary>Solves the relaxation of what a ledger still lacks, starting from the last solve's best columns.</summary>
    public Relaxed Solve(Ledger ledger, Deadline deadline)
    {
        using var master = new Master(ledger);
        var columns = new List<(Pattern Pattern, int Index)>();
        var known = new HashSet<(int, string)>();

        bool Add(Pattern pattern)
        {
            var isNew = pattern.Roll.Content.Length > 0 && known.Add((pattern.Stock, pattern.Roll.Key));
            if (isNew)
            {
                columns.Add((pattern, master.Add(pattern.Stock, pattern.Roll)));
            }

            return isNew;
        }

        foreach (var (stock, roll) in pool)
        {
            Add(new(stock, roll.Limited(order => ledger.Allowed(order, stock)).Settled()));
        }

        var solution = Relaxed.None;
        while (!solution.IsFinal && master.Solve(ReferenceEquals(solution, Relaxed.None) ? trial.Deadline : deadline))
        {
            pool = [.. columns.OrderBy(c => master.Model.ReducedCosts[c.Index] - master.Model.Values[c.Index]).Take(50 + (4 * shop.Strips.Length)).Select(c => c.Pattern)];
            solution = new(master.RunsOf(columns), master.MeetsEveryOrder, IsFinal: false);
            var added = Generate(master, ledger, deadline).Count(Add);
            if (deadline.Passed)
            {
                break;
            }

            solution = solution with { IsFinal = added == 0 };
        }

        trial.WasCutShort |= !solution.IsFinal;
        return solution;
    }

    private List<Pattern> Generate(Master master, Ledger ledger, Deadline deadline)
    {
        int[] onHand = [.. ledger.StockOnHand];
        var improving = new List<Pattern>();
        var gains = new Dictionary<int, double>();
        while (gains.Count < onHand.Length && improving.Count < ColumnsPerRound && !deadline.Passed)
        {
            var stock = onHand[nextStock++ % onHand.Length];
            var sack = master.SackFor(ledger, stock);
            var (load, ceiling) = price(sack, deadline);
            gains[stock] = ceiling - shop.BareCost(stock);
            for (var more = ColumnsPerRound / onHand.Length; load.Value > master.RollPrice(stock) + master.Tolerance; more--)
            {
                // Patterns that share no order improve the solution side by side.
                var roll = shop.FirstCut.Wrap(load.Parts);
                improving.Add(new(stock, roll));
                sack = sack.Without(roll);
                if (more <= 1 || deadline.Passed)
                {
                    break;
                }

                load = price(sack, deadline).Load;
            }
        }

        if (ledger.Runs.Count == 0 && gains.Count == onHand.Length && gains.Values.All(double.IsFinite))
        {
            trial.Prove(LagrangianBound(master, ledger, gains));
        }

        return improving;
    }

    // No pattern of a stock earns more than its gain at these prices, nor costs less than the roll itself. The prices
    // are scaled down until unlimited stock gains nothing; limited stock pays its gain back for every roll on hand.
    private double LagrangianBound(Master master, Ledger ledger, Dictionary<int, double> gains)
    {
        double RollCost(int stock) => (double)shop.Job.Stock[stock].RollCost;
        var limited = gains.ToLookup(g => double.IsFinite(ledger.RollsLeft(g.Key)));
        var scale = limited[false].Where(g => g.Value > 0).Select(g => RollCost(g.Key) / (RollCost(g.Key) + g.Value)).DefaultIfEmpty(1).Min();
        List<double> terms =
        [
            .. shop.Orders.Select(order => master.OrderPrice(order) is var p && p >= 0 ? scale * p * ledger.Short(order) : scale * p * ledger.Headroom(order)),
            .. limited[true].Select(g => -ledger.RollsLeft(g.Key) * Math.Max(0, (scale * g.Value) - ((1 - scale) * RollCost(g.Key)))),
        ];
        return terms.Sum() - (1e-10 * terms.Sum(Math.Abs));
    }
}
