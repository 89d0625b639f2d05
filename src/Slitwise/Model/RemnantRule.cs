namespace Slitwise;

/// <summary>When the rest of a stock roll goes back to stock; see <see cref="Run.Remnant"/>.</summary>
public sealed record RemnantRule
{
    /// <summary>The narrowest rest that is kept.</summary>
    public required decimal MinWidth { get; init; }

    /// <summary>
    /// The share, from 0 to 1, of a remnant's cost that is credited. Its cost is the <see cref="Stock.RollCost"/>
    /// times its share of the stock's width.
    /// </summary>
    public decimal Value { get; init; }

    /// <summary>The <see cref="Stock.Preference"/> that remnants get in the stock written out for the next job.</summary>
    public decimal Preference { get; init; }
}
