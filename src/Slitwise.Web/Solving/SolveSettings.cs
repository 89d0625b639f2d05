namespace Slitwise.Web.Solving;

internal enum SolveKind
{
    /// <summary>One plan.</summary>
    Solve,

    /// <summary>One plan, no worse than the one that it starts from.</summary>
    Improve,

    /// <summary>The plans on the frontier of material against knife settings.</summary>
    Tradeoff,

    /// <summary>A plan from each method that can take the job.</summary>
    Compare,

    /// <summary>One plan that keeps the runs of an earlier one, unless changing them pays.</summary>
    Replan,
}

/// <summary>What a solve is to do, with every default filled in. The time limit is in seconds.</summary>
internal sealed record SolveSettings(
    SolveKind Kind, double TimeLimit, int Seed, string? Method, IReadOnlyDictionary<string, double> Parameters, string? Name)
{
    public string? StartPlanId { get; init; }

    public decimal? Margin { get; init; }

    public SolveOptions ToOptions(int threads) =>
        new() { TimeLimit = TimeSpan.FromSeconds(TimeLimit), Threads = threads, Seed = Seed, Method = Method, Parameters = Parameters };
}
