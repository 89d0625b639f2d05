using Slitwise.Classics.Common;

namespace Slitwise.Classics.Cool;

/// <summary>
/// The COOL system of Correia, Oliveira and Ferreira: patterns of little trim are enumerated in lexicographic order, a
/// linear program chooses among them, and after rounding the whole process restarts on what is left.
/// </summary>
internal static class EnumerationSystem
{
    public static readonly MethodParameter Patterns = new("patterns", ParameterMessages.Patterns(), 2000, 1, 200_000);
    public static readonly MethodParameter Trim =
        new("trim", ParameterMessages.AllowedTrim(), 0.01, 0, 1, isWhole: false);

    private const int StepsPerPattern = 100;

    public static Ledger Plan(Trial trial) =>
        Rounding.Residual(trial, (ledger, deadline) => Relax(trial, ledger, deadline), tryFirstFit: false);

    /// <summary>
    /// Patterns led by one order, for each number of its strips from the most down, so that a limit on their number does
    /// not leave only near copies of the first. The trim allowed doubles until there is one. Last comes the order alone.
    /// </summary>
    public static List<Part> LedBy(Trial trial, int stock, int[] most, int lead, int quota, Deadline deadline)
    {
        var shop = trial.Shop;
        var width = trial.Shop.StockWidths[stock];
        var at = Array.IndexOf(shop.WidestFirst, lead);
        int[] sequence = [.. shop.WidestFirst[at..], .. shop.WidestFirst[..at]];
        var unavoidable = PatternEnumerator.UnavoidableTrim(shop, stock, [lead]);
        var across = Math.Min(most[lead], width / shop.Strips[lead].Width);
        var share = Math.Max(1, quota / across);
        var stride = Math.Max(1, across / Math.Max(2, quota));
        var found = new List<Part>();
        for (var (trim, isLast) = (trial[Trim] * width, false); found.Count == 0 && !isLast; trim = Math.Max(2 * trim, trim + 1))
        {
            isLast = trim >= width;
            for (var count = across; count > 0 && !deadline.Passed; count -= stride)
            {
                var copies = count;
                var enough = found.Count + share;
                var patterns = new PatternEnumerator(shop, stock, sequence, order => order == lead ? copies : most[order])
                {
                    MaxTrim = unavoidable + (int)trim,
                    NeedsFirst = true,
                };
                patterns.Run(StepsPerPattern * (share + 2), deadline, roll =>
                {
                    found.Add(roll);
                    return found.Count < enough;
                });
            }
        }

        // Without a pattern of its own, an order could be made only by taking others past their maximums.
        var alone = new PatternEnumerator(shop, stock, [lead], order => most[order]) { MaxTrim = width };
        alone.Run(StepsPerPattern * (across + 1), deadline, roll =>
        {
            found.Add(roll);
            return false;
        });
        return found;
    }

    // Every open order gets one stock before any gets a second, each starting at another place in the yard.
    private static List<(int Stock, int Order)> Leads(Ledger ledger, Dictionary<int, int[]> most, int patterns) =>
    [
        .. ledger.Shop.Orders.Where(order => ledger.Short(order) > 0)
            .SelectMany(order => most.Keys.Where(stock => most[stock][order] > 0)
                .OrderBy(stock => (stock + (order * 7) + ledger.Runs.Count) % ledger.Shop.StockWidths.Length)
                .Select((stock, turn) => (Stock: stock, Order: order, Turn: turn)))
            .OrderBy(lead => lead.Turn)
            .Where((lead, index) => lead.Turn == 0 || index < patterns / 4)
            .Select(lead => (lead.Stock, lead.Order)),
    ];

    private static Relaxed Relax(Trial trial, Ledger ledger, Deadline deadline)
    {
        var shop = trial.Shop;
        var most = ledger.StockOnHand
            .ToDictionary(stock => stock, stock => shop.Orders.Select(order => ledger.Allowed(order, stock)).ToArray());
        var leads = Leads(ledger, most, (int)trial[Patterns]);
        using var master = new Master(ledger);
        var known = new HashSet<(int, string)>();
        var columns = new List<(Pattern Pattern, int Index)>();
        foreach (var (stock, lead) in leads.TakeWhile(_ => !deadline.Passed))
        {
            var rolls = LedBy(trial, stock, most[stock], lead, (int)trial[Patterns] / leads.Count, deadline);
            foreach (var roll in rolls.Where(roll => known.Add((stock, roll.Key))))
            {
                columns.Add((new(stock, roll), master.Add(stock, roll)));
            }
        }

        var isFinal = !deadline.Passed;
        trial.WasCutShort |= !isFinal;
        return master.Solve(trial.Deadline) ? new(master.RunsOf(columns), master.MeetsEveryOrder, isFinal) : Relaxed.None;
    }
}
