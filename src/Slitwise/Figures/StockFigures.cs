namespace Slitwise;

/// <summary>What a plan takes of one stock.</summary>
/// <param name="Stock">The stock.</param>
/// <param name="Used">The rolls cut.</param>
/// <param name="Left">The rolls that stay; null where the stock is unlimited.</param>
public sealed record StockFigures(Stock Stock, decimal Used, decimal? Left)
{
    /// <summary>The runs cut from it.</summary>
    public int Runs { get; init; }

    /// <summary>The share that is left of the last roll begun, and is rewound; 0 if that roll is used up.</summary>
    public decimal Rest { get; init; }
}
