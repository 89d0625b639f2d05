namespace Slitwise.Classics.Common;

/// <summary>Bounds that count material alone, and so hold whatever patterns a method looks at.</summary>
internal static class MaterialBound
{
    /// <summary>Each order's minimum, cut with no loss but the first cut's edge trim from the stock that is cheapest for it.</summary>
    public static double OnCost(Shop shop) => (1 - 1e-9) * shop.Orders.Sum(order =>
        (double)shop.Job.Orders[order].Least * Serving(shop, order)
            .Select(stock => (double)shop.Job.Stock[stock].RollCost * shop.Strips[order].Width / Usable(shop, stock)
                / shop.Yield(order, stock))
            .DefaultIfEmpty(0).Min());

    /// <summary>True where an order that must be made fits no stock on hand.</summary>
    public static bool RulesOut(Shop shop) => shop.Orders.Any(order => shop.Job.Orders[order].Least > 0 && !Serving(shop, order).Any());

    /// <summary>The roll filled with the strips of most value for their width, the last one in part.</summary>
    public static double OnValue(Sack sack)
    {
        var free = (double)Math.Max(0, Usable(sack.Shop, sack.Stock));
        var value = 0.0;
        foreach (var strip in sack.Shop.Strips.Where(s => sack.Values[s.Order] > 0).OrderByDescending(s => sack.Values[s.Order] / s.Width))
        {
            var count = Math.Clamp(free / strip.Width, 0, sack.Limits[strip.Order]);
            free = free - (count * strip.Width);
            value = value + (count * sack.Values[strip.Order]);
        }

        return value;
    }

    private static int Usable(Shop shop, int stock) => shop.StockWidths[stock] - shop.FirstCut.EdgeTrim;

    private static IEnumerable<int> Serving(Shop shop, int order) => shop.Stocks.Where(stock => shop.Yield(order, stock) > 0);
}
