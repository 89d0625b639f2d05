namespace Slitwise;

/// <summary>What the floor has cut and weighed, by label. <see cref="CutProgress"/> reads and changes it.</summary>
public sealed record CutRecord
{
    /// <summary>The stock rolls and intermediates that have been slit, such as "7/1", "7.2/1" or "8/1..3".</summary>
    public IReadOnlyList<string> Cut { get; init; } = [];

    /// <summary>Actual weights, by the label of a roll, a piece or a part. 0 means that the piece was scrapped.</summary>
    public IReadOnlyDictionary<string, decimal> Weights { get; init; } = new Dictionary<string, decimal>();
}
