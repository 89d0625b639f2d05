using Slitwise.Verification;

namespace Slitwise.Finishing;

/// <summary>Compares the stock of one material and some grades with the least that the orders bound to it must take.</summary>
internal static class Supply
{
    /// <summary>The share of a need that must exceed the supply for a shortage to be certain, whatever the tolerances allow.</summary>
    public const decimal Certainty = 1 - (3 * PlanTotals.Tolerance);

    /// <summary>Such as "grade 1020 is at least 3,200 kg short"; null where the sums show no shortage.</summary>
    /// <param name="index">The job.</param>
    /// <param name="stock">All stock on hand of the material and grades.</param>
    /// <param name="orders">Orders that no other stock can serve.</param>
    /// <param name="name">What to call that stock.</param>
    public static Message? Shortage(JobIndex index, List<Stock> stock, List<Order> orders, Message name)
    {
        if (stock.Count == 0 || stock.Exists(roll => roll.Available is null))
        {
            return null;
        }

        var unit = UnitOf(stock);
        var onHand = stock.Sum(roll => Size(roll, unit) * (double)roll.Available!);
        var needed = Needed(index, stock, orders, unit);
        if (!(needed * (double)Certainty > onHand && needed < JobLimits.MaxTotal))
        {
            return null;
        }

        // Rounded down, or up to whole rolls where only those can be had, so that "at least" stays true.
        var missing = Numbers.Tidy((decimal)needed - (decimal)onHand);
        var places = missing switch { >= 100 => 0, >= 1 => 2, _ => 6 };
        missing = unit == OrderUnit.Pieces && stock.TrueForAll(roll => !roll.Divisible)
            ? decimal.Ceiling(missing - (PlanTotals.Tolerance * (decimal)needed))
            : decimal.Round(missing, places, MidpointRounding.ToZero);
        var amount = unit == OrderUnit.Pieces ? AmountMessages.Rolls(missing) : Wording.Amount(index.Job, unit, missing);
        return ShortfallMessages.StockShort(name, amount);
    }

    // Stock is counted by weight if all of it has one, else by length, else in rolls.
    private static OrderUnit UnitOf(List<Stock> stock) =>
        stock.TrueForAll(roll => roll.Weight is not null) ? OrderUnit.Weight
        : stock.TrueForAll(roll => roll.Length is not null) ? OrderUnit.Length
        : OrderUnit.Pieces;

    private static double Size(Stock roll, OrderUnit unit) => unit switch
    {
        OrderUnit.Weight => (double)roll.Weight!,
        OrderUnit.Length => (double)roll.Length!,
        _ => 1,
    };

    // Each order is charged as if it were cut from the roll that serves it most thriftily, with no trim but the edges.
    private static double Needed(JobIndex index, List<Stock> stock, List<Order> orders, OrderUnit unit)
    {
        var firstEdgeTrim = Enumerable.Range(0, index.FirstCuts).Min(cut => index.Cut(cut).For(stock[0].Material).EdgeTrim);

        // The stock that is taken by a strip of width 1 over a whole roll, by a weight of 1, and by an area of 1.
        var perWidth = double.PositiveInfinity;
        var perWeight = double.PositiveInfinity;
        var perArea = double.PositiveInfinity;
        foreach (var roll in stock)
        {
            var room = roll.Group is null ? roll.Width - firstEdgeTrim : roll.Width;
            if (room > 0)
            {
                var taken = Size(roll, unit) / (double)room;
                perWidth = Math.Min(perWidth, taken);
                perWeight = roll.Weight is { } weight ? Math.Min(perWeight, taken * (double)roll.Width / (double)weight) : perWeight;
                perArea = roll.Length is { } length ? Math.Min(perArea, taken / (double)length) : perArea;
            }
        }

        return orders.Sum(order =>
        {
            var route = new Route(index, order);
            var perUnit = order switch
            {
                { Unit: OrderUnit.Weight } => perWeight,
                { Unit: OrderUnit.Length } => perArea * (double)(route.Narrowest / route.MostElongation),
                { RollLength: { } rollLength } => perArea * (double)route.Narrowest * (double)rollLength,
                _ => perWidth * (double)route.Narrowest,
            };
            return (double)order.Least * perUnit;
        });
    }
}
