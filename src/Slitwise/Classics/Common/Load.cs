namespace Slitwise.Classics.Common;

/// <summary>A solution of a knapsack: one entry for each piece taken, and their value.</summary>
internal sealed record Load(Part[] Parts, double Value)
{
    public static Load Empty { get; } = new([], 0);

    public Load Plus(Load other) => new([.. Parts, .. other.Parts], Value + other.Value);
}
