using Slitwise.Classics.Common;

namespace Slitwise.Classics.Ferreira;

/// <summary>
/// Ferreira, Neves and Castro's heuristic. It makes patterns for the largest orders by first fit decreasing, leaving
/// room for the edge trim of so many intermediates, and only then tests whether the strips can form them.
/// </summary>
internal sealed class EightSteps(Trial trial, Ledger ledger)
{
    public static readonly MethodParameter Orders = new("orders", ParameterMessages.Orders(), 5, 1, 2000);
    public static readonly MethodParameter Intermediates =
        new("intermediates", ParameterMessages.Intermediates(), 3, 0, Shop.MaxStripsPerRoll);

    private readonly Shop shop = trial.Shop;
    private readonly double? weightPerWidth = trial.Shop.Job.Orders.Any(order => order.Unit == OrderUnit.Weight)
        ? (double?)trial.Shop.Job.Stock.Average(stock => stock.Weight / stock.Width)
        : null;

    private int tested, discarded;

    public static Ledger Plan(Trial trial) => new EightSteps(trial, new Ledger(trial.Shop)).Run();

    /// <summary>Steps 1 to 3: the orders with the greatest factor demand * width, widest first.</summary>
    public int[] Largest(int stock, int count) =>
    [
        .. shop.Orders.Where(order => ledger.Wanted(order, stock) > 0)
            .OrderByDescending(order => Demand(order) * shop.Strips[order].Width).Take(count)
            .OrderByDescending(order => shop.Strips[order].Width),
    ];

    /// <summary>
    /// Steps 4 to 6: a pattern that starts with each order, best first by the rolls that it can run for each unit of trim.
    /// </summary>
    public IEnumerable<Part[]> Ranked(int stock, int[] orders, int usefulWidth)
    {
        var wanted = Array.ConvertAll(orders, order => ledger.Wanted(order, stock));
        var patterns = new List<(Part[] Strips, double Gamma)>();
        for (var first = 0; first < orders.Length; first++)
        {
            var strips = new List<Part>();
            var free = usefulWidth;
            var rolls = int.MaxValue;
            foreach (var i in Enumerable.Range(first, orders.Length - first).Concat(Enumerable.Range(0, first)))
            {
                var strip = shop.Strips[orders[i]];
                var kerf = shop.Homes[orders[i]].Kerf;
                if (Math.Min(wanted[i], free / (strip.Width + kerf)) is > 0 and var count)
                {
                    strips.AddRange(Enumerable.Repeat(strip, count));
                    free -= count * (strip.Width + kerf);
                    rolls = Math.Min(rolls, wanted[i] / count);
                }
            }

            // Half a step stands in for no trim at all.
            patterns.Add(([.. strips], rolls / Math.Max(0.5, free)));
        }

        return patterns.Where(p => p.Strips.Length > 0).OrderByDescending(p => p.Gamma).Select(p => p.Strips);
    }

    private Ledger Run()
    {
        Sequential.Exhaust(ledger, NextPattern, trial.Deadline);
        trial.Note(NoteMessages.Discarded(discarded, tested));
        return ledger;
    }

    /// <summary>What an order lacks, in kg as in the paper; in strips where no order of the job is in weight.</summary>
    private double Demand(int order)
    {
        var strips = ledger.Short(order) / shop.MeanYields[order];
        return shop.Job.Orders[order].Unit == OrderUnit.Weight ? ledger.Short(order)
            : strips * (weightPerWidth * (double)shop.Job.Orders[order].Width ?? 1);
    }

    // Condition 7(a): the fewest and the most intermediates that can take up a roll.
    private (int Fewest, int Most) IntermediateRange(int stock)
    {
        var cut = shop.FirstCut;
        var useful = Math.Max(0, shop.StockWidths[stock] - shop.FirstCut.EdgeTrim);
        var groups = shop.Groups.FindAll(group => group.Orders.Count > 0);
        if (groups.Count == 0)
        {
            return (0, 0);
        }

        var narrowest = groups.Min(g => Math.Max(g.MinWidth, g.EdgeTrim + g.Orders.Min(order => shop.Strips[order].Width)));
        var widest = Math.Max(1, groups.Max(g => g.MaxWidth));
        var most = Math.Min(useful / narrowest, Math.Min(cut.MaxPieces, cut.MaxIntermediates));
        return (Math.Min(most, (useful + widest - 1) / widest), most);
    }

    private Part? NextPattern(int stock)
    {
        var (fewest, most) = IntermediateRange(stock);
        var count = (int)trial[Orders];
        for (var m = Math.Clamp((int)trial[Intermediates], fewest, most); m <= most && !trial.Deadline.Passed; m++, count++)
        {
            var orders = Largest(stock, count);
            var edgeTrim = orders.Select(order => shop.Homes[order])
                .Where(home => home != shop.FirstCut)
                .Select(group => group.EdgeTrim)
                .DefaultIfEmpty(0).Max();
            foreach (var strips in Ranked(stock, orders, shop.FirstCut.SpanOf(shop.StockWidths[stock]) - (m * edgeTrim)))
            {
                tested++;
                if (Arrangement.Of(shop, stock, strips) is { } roll && roll.Intermediates <= m)
                {
                    return roll;
                }

                discarded++;
            }
        }

        // The paper's loop has no end when every pattern fails, so first fit makes one.
        return null;
    }
}
