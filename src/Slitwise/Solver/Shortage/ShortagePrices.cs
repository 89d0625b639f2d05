using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Shortage;

/// <summary>What a unit missing from an order costs in a partial plan.</summary>
internal static class ShortagePrices
{
    /// <summary>The default price is this many times what the unit's material costs.</summary>
    private const double TimesMaterial = 100;

    /// <summary>So many entries of the stock are enough to tell its usual price.</summary>
    private const int MostSampled = 200;

    /// <summary>By order of a part, for each of its own units.</summary>
    /// <param name="part">The orders, and the stock that is theirs.</param>
    /// <param name="job">The whole job, whose stock prices an order that none can serve.</param>
    public static double[] Of(Job part, Job job) => [.. part.Orders.Select(order =>
    {
        var material = MaterialCost(order, part.Stock.Where(stock => RollKind.Serves(stock, order))) ?? MaterialCost(order, job.Stock) ?? 1;
        return (double?)order.ShortCost ?? (TimesMaterial * material);
    })];

    /// <summary>
    /// The strip's share of a roll's cost, over its yield. The median is taken, so that neither a free offcut nor a last resort
    /// sets the price. Null if no stock tells.
    /// </summary>
    private static double? MaterialCost(Order order, IEnumerable<Stock> stock)
    {
        var costs = stock.Take(MostSampled)
            .Select(roll => (double)roll.RollCost * (double)(order.Width / roll.Width) / RollKind.Yield(roll, order, order.Width, 1))
            .Where(cost => cost > 0 && double.IsFinite(cost))
            .Order()
            .ToList();
        return costs.Count == 0 ? null : costs[(costs.Count - 1) / 2];
    }
}
