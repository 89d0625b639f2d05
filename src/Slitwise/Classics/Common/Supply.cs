namespace Slitwise.Classics.Common;

/// <summary>
/// A stock as the methods see it. One run makes rolls of only one length, so a stock is listed once for each length that
/// is ordered. Divisible stock is then wound in sets, and a set counts as a whole roll of that length.
/// </summary>
/// <param name="Source">The stock's place in the job.</param>
/// <param name="Roll">One roll, or one set. Its <see cref="Stock.Available"/> still counts the source's rolls.</param>
/// <param name="RollLength">The length of the rolls that it makes; null for orders without one.</param>
/// <param name="SetShare">The share of the source's roll that one set takes; null where it is not wound in sets.</param>
internal sealed record Supply(int Source, Stock Roll, decimal? RollLength = null, decimal? SetShare = null)
{
    private const int CountPlaces = 15;

    // Far below any real difference, and far above what dividing decimals loses.
    private const decimal Noise = 1e-18m;

    /// <summary>How much of the source's roll one <see cref="Roll"/> takes.</summary>
    public decimal Share => SetShare ?? 1;

    public static Supply[] Of(Job job)
    {
        var lengths = job.Orders.Select(order => order.RollLength).Distinct().ToList();
        return [.. job.Stock.SelectMany((stock, source) => lengths.Select(length => For(source, stock, length)))];
    }

    /// <summary>The rolls, or whole sets, that so much of the source gives.</summary>
    public decimal RollsIn(decimal sourceRolls) => SetShare is { } share ? decimal.Floor((sourceRolls / share) + Noise) : sourceRolls;

    /// <summary>The count of a run in the plan. For sets: sets * rollLength / length, never rounded up past the stock on hand.</summary>
    public decimal RunCount(decimal rolls) =>
        SetShare is { } share ? Math.Round((rolls * share) + Noise, CountPlaces, MidpointRounding.ToZero) : rolls;

    private static Supply For(int source, Stock stock, decimal? rollLength)
    {
        if (!stock.Divisible || rollLength is not { } length || stock.Length is not { } whole)
        {
            return new(source, stock, rollLength);
        }

        var share = length / whole;
        var set = stock with
        {
            Divisible = false,
            Length = length,
            Weight = stock.Weight * share,
            Cost = stock.RollCost * share,
            Preference = 0,
            TrimCost = stock.TrimCost * share,
        };
        return new(source, set, length, share);
    }
}
