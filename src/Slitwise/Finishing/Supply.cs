using Slitwise.Verification;

namespace Slitwise.Finishing;

/// <summary>Compares the stock of one material and some grades with the least that the orders bound to it must take.</summary>
internal static class Supply
{
    /// <summary>Such as "grade 1020 is at least 3,200 kg short"; null where the sums show no shortage.</summary>
    /// <param name="index">The job.</param>
    /// <param name="stock">All stock on hand of the material and grades.</param>
    /// <param name="orders">Orders that no other stock can serve.</param>
    /// <param name="name">What to call that stock.</param>
    public static string? Shortage(JobIndex index, List<Stock> stock, List<Order> orders, string name)
    {
        if (stock.Count == 0 || stock.Exists(roll => roll.Available is null))
        {
            return null;
        }

        var unit = stock.TrueForAll(roll => roll.Weight is not null) ? OrderUnit.Weight
            : stock.TrueForAll(roll => roll.Length is not null) ? OrderUnit.Length
            : OrderUnit.Pieces;
        var edgeTrim = Enumerable.Range(0, index.FirstCuts).Min(cut => index.Cut(cut).For(stock[0].Material).EdgeTrim);

        // Each order is charged as if it were cut from the roll that serves it most thriftily, with no trim but the edges.
        double onHand = 0, perPiece = double.PositiveInfinity, perWeight = perPiece, perLength = perPiece;
        foreach (var roll in stock)
        {
            var size = (double)(unit == OrderUnit.Weight ? roll.Weight : unit == OrderUnit.Length ? roll.Length : 1)!;
            onHand += size * (double)roll.Available!;
            if (roll.Width > edgeTrim)
            {
                var perWidth = size / (double)(roll.Width - edgeTrim);
                perPiece = Math.Min(perPiece, perWidth);
                perWeight = roll.Weight is { } weight ? Math.Min(perWeight, perWidth * (double)roll.Width / (double)weight) : perWeight;
                perLength = roll.Length is { } length ? Math.Min(perLength, perWidth / (double)length) : perLength;
            }
        }

        var needed = orders.Sum(order => (double)order.Least * order.Unit switch
        {
            OrderUnit.Weight => perWeight,
            OrderUnit.Length => perLength * (double)(order.Width / new Route(index, order).MostElongation),
            _ => perPiece * (double)order.Width,
        });
        if (!(needed * (1 - (3 * (double)Tally.Tolerance)) > onHand && needed < JobLimits.MaxTotal))
        {
            return null;
        }

        // Rounded down, or up to whole rolls where only those can be had, so that "at least" stays true.
        var missing = Numbers.Tidy((decimal)needed - (decimal)onHand);
        missing = unit == OrderUnit.Pieces && stock.TrueForAll(roll => !roll.Divisible)
            ? decimal.Ceiling(missing - (Tally.Tolerance * (decimal)needed))
            : decimal.Round(missing, missing >= 100 ? 0 : missing >= 1 ? 2 : 6, MidpointRounding.ToZero);
        return $"{name} is at least {(unit == OrderUnit.Pieces ? Wording.Rolls(missing) : Wording.Amount(index.Job, unit, missing))} short";
    }
}
