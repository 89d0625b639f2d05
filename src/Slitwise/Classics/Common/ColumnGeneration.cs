namespace Slitwise.Classics.Common;

/// <summary>Gilmore and Gomory's column generation over whole patterns. The methods differ in the knapsack that prices them.</summary>
internal sealed class ColumnGeneration(Trial trial, Func<Sack, Deadline, Filling> price)
{
    // With a yard of single coils, pricing them all between two solves would take most of the time.
    private const int ColumnsPerRound = 12;
    private const int LeastPool = 50;
    private const int PoolPerOrder = 4;

    private readonly Shop shop = trial.Shop;
    private List<Pattern> pool = [];
    private int nextStock;

    /// <summary>The best columns of the last solve.</summary>
    public IReadOnlyList<Pattern> Pool => pool;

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
            var bestFirst = columns.OrderBy(c => master.Model.ReducedCosts[c.Index] - master.Model.Values[c.Index]);
            pool = [.. bestFirst.Take(LeastPool + (PoolPerOrder * shop.Strips.Length)).Select(c => c.Pattern)];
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
            trial.Prove(LagrangianBound.Of(master, ledger, gains));
        }

        return improving;
    }
}
