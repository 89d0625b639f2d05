namespace Slitwise.Classics.Common;

/// <summary>An item of a knapsack: a strip or a ready intermediate, what it is worth, and how often it may be taken.</summary>
internal readonly record struct Offer(Part Part, double Value, int Copies = Shop.Many);
