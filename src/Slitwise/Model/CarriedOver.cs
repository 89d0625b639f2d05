namespace Slitwise;

/// <summary>What a job remembers of earlier days, so that no label is used twice and no import brings back what was cut.</summary>
public sealed record CarriedOver
{
    /// <summary>The lowest number that no run has had.</summary>
    public int NextRunNumber { get; init; } = 1;

    /// <summary>The orders that have been met, each with the amount made.</summary>
    public IReadOnlyDictionary<string, decimal> MetOrders { get; init; } = new Dictionary<string, decimal>();

    /// <summary>The ids of the single coils that are used up.</summary>
    public IReadOnlyList<string> UsedStock { get; init; } = [];

    /// <summary>The ids of the remnants and waiting intermediates that no imported stock list has named yet.</summary>
    public IReadOnlyList<string> ReturnedStock { get; init; } = [];
}
