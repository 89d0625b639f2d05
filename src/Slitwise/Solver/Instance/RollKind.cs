namespace Slitwise.Solver.Instance;

/// <summary>
/// A stock roll with the choices that hold for all of it. Making each choice a source of its own keeps these rules out of
/// the knapsack: it fills each source with the strips that suit the choice, and the master chooses among the sources.
/// </summary>
/// <param name="Stock">The roll.</param>
/// <param name="RollLength">The length that all its strips are wound to; null for orders that have none.</param>
/// <param name="Parts">The lengths that all its pieces are parted into together; null where each piece has its own.</param>
/// <param name="RunLength">Above 1 where one "roll" stands for a whole run of so many.</param>
internal sealed record RollKind(Stock Stock, decimal? RollLength, double? Parts, int RunLength = 1)
{
    /// <summary>Whether it is wound in sets. One set then counts as a whole roll, at its share of the costs.</summary>
    public bool InSets => RollLength is not null && Stock.Divisible;

    /// <summary>The stock rolls that one roll of this kind uses.</summary>
    public double Share => InSets ? (double)(RollLength!.Value / Stock.Length!.Value) : RunLength;

    /// <summary>Whether the stock may serve the order, widths aside.</summary>
    public static bool Serves(Stock stock, Order order)
    {
        var gradeSuits = order.Grades.Count == 0 || (stock.Grade is { } grade && order.Grades.Contains(grade));
        var needsWholeRolls = order.Unit == OrderUnit.Pieces && order.RollLength is null;
        return order.Material == stock.Material && gradeSuits && !(needsWholeRolls && stock.Divisible);
    }

    /// <summary>What a strip over one whole stock roll adds to an order, in the order's unit.</summary>
    public static double Yield(Stock stock, Order order, decimal width, double elongation)
    {
        if (order.RollLength is { } length)
        {
            var rolls = (stock.Length ?? 0) / length;
            return (double)(stock.Divisible ? rolls : decimal.Floor(rolls));
        }

        return order.Unit switch
        {
            OrderUnit.Weight => (double)(stock.Weight ?? 0) * (double)width / (double)stock.Width,
            OrderUnit.Length => (double)(stock.Length ?? 0) * elongation,
            _ => 1,
        };
    }

    /// <summary>The fewest lengths into which a piece of a width must be parted to keep within a weight.</summary>
    public double PartsFor(decimal width, decimal? heaviest) =>
        heaviest is { } limit && Stock.Weight is { } weight ? Math.Max(1, (double)Math.Ceiling(weight * width / (Stock.Width * limit))) : 1;

    /// <summary>The most lengths into which a piece of a width can be parted and still have a weight.</summary>
    public double MostPartsFor(decimal width, decimal? lightest) =>
        lightest > 0 ? (double)Math.Floor((Stock.Weight ?? 0) * width / (Stock.Width * lightest.Value)) : double.PositiveInfinity;
}
