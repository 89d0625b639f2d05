namespace Slitwise;

/// <summary>What an order's quantity counts.</summary>
public enum OrderUnit
{
    /// <summary>A strip gives 1, however it is parted.</summary>
    Pieces,

    /// <summary>A strip gives the stock's weight times its share of the stock's width.</summary>
    Weight,

    /// <summary>A strip gives the stock's length, times the elongation of each group that it passes through.</summary>
    Length,
}
