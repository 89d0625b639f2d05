namespace Slitwise.Classics.Common;

/// <summary>A lower bound on every plan from any prices of the orders, so that it rests on no linear program being accurate.</summary>
/// <remarks>
/// bound = sum over orders of price * amount - sum over limited stock of rolls on hand * gain. No pattern of a stock
/// earns more than its gain at these prices, nor costs less than the roll itself. The prices are scaled down until
/// unlimited stock gains nothing.
/// </remarks>
internal static class LagrangianBound
{
    private const double RoundingMargin = 1e-10;

    /// <param name="master">For the orders' prices.</param>
    /// <param name="ledger">An empty plan.</param>
    /// <param name="gains">For each stock on hand, the most by which a pattern's worth can exceed its cost.</param>
    public static double Of(Master master, Ledger ledger, Dictionary<int, double> gains)
    {
        double RollCost(int stock) => (double)ledger.Shop.Job.Stock[stock].RollCost;
        bool IsLimited(int stock) => double.IsFinite(ledger.RollsLeft(stock));

        var scale = 1.0;
        foreach (var (stock, gain) in gains.Where(each => each.Value > 0 && !IsLimited(each.Key)))
        {
            scale = Math.Min(scale, RollCost(stock) / (RollCost(stock) + gain));
        }

        var terms = new List<double>();
        foreach (var order in ledger.Shop.Orders)
        {
            var price = master.OrderPrice(order);
            terms.Add(scale * price * (price >= 0 ? ledger.Short(order) : ledger.Headroom(order)));
        }

        foreach (var (stock, gain) in gains.Where(each => IsLimited(each.Key)))
        {
            terms.Add(-ledger.RollsLeft(stock) * Math.Max(0, (scale * gain) - ((1 - scale) * RollCost(stock))));
        }

        return terms.Sum() - (RoundingMargin * terms.Sum(Math.Abs));
    }
}
