namespace Slitwise.Classics.Common;

/// <summary>One way to cut a roll of a stock.</summary>
internal readonly record struct Pattern(int Stock, Part Roll);
