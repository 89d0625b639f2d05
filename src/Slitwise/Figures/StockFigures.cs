namespace Slitwise;

/// <summary>What a plan takes of one stock.</summary>
/// <param name="Stock">The stock.</param>
/// <param name="Used">The rolls cut.</param>
/// <param name="Left">The rolls that stay; null where the stock is unlimited.</param>
public sealed record StockFigures(Stock Stock, decimal Used, decimal? Left);
