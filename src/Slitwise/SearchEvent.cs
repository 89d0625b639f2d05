namespace Slitwise;

/// <summary>One line of a search's log; see <see cref="SolveOptions.Log"/>.</summary>
/// <param name="Elapsed">The time since the search began.</param>
/// <param name="Part">The part of the job, such as a material; empty for the job as a whole.</param>
/// <param name="Kind">What happened.</param>
/// <param name="Technique">The heuristic or bounding step at work, or what is counted; may be empty.</param>
public sealed record SearchEvent(TimeSpan Elapsed, string Part, SearchEventKind Kind, string Technique)
{
    /// <summary>What the part's best plan costs in the present search, if there is one.</summary>
    public double? Cost { get; init; }

    /// <summary>The lower bound on that cost, if there is one.</summary>
    public double? Bound { get; init; }

    /// <summary>Further figures by name, such as <c>orders</c>, <c>columns</c> or <c>seconds</c>.</summary>
    public IReadOnlyList<KeyValuePair<string, double>> Figures { get; init; } = [];
}

/// <summary>What a <see cref="SearchEvent"/> tells.</summary>
public enum SearchEventKind
{
    /// <summary>A search of a part begins.</summary>
    Start,

    /// <summary>A root relaxation is solved.</summary>
    Root,

    /// <summary>A better plan is found.</summary>
    Plan,

    /// <summary>The lower bound has risen.</summary>
    Bound,

    /// <summary>The part's best plan is proven, or it is proven that there is none.</summary>
    Proof,

    /// <summary>At the end: how many columns, cuts and nodes a part took.</summary>
    Counts,

    /// <summary>At the end: the seconds that all threads spent on one technique, and the better plans that it found.</summary>
    Time,
}
