namespace Slitwise.Classics.Common;

/// <summary>A solution of a knapsack: one entry for each piece taken, and their value.</summary>
internal sealed record Load(Part[] Parts, double Value)
{
    public static Load Empty { get; } = new([], 0);

    /// <summary>These pieces as one intermediate of a group, worth their value less its cost.</summary>
    public Offer As(Stage group, int leastWidth = 0) => new(group.Wrap(Parts, leastWidth), Value - group.Cost);
}
