namespace Slitwise;

/// <summary>How long and how a job is solved.</summary>
public sealed record SolveOptions
{
    /// <summary>When this has passed, the best plan so far is returned.</summary>
    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>The most threads to use.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>The same seed on one thread gives the same plan, unless the time limit cuts the search short.</summary>
    public int Seed { get; init; }

    /// <summary>The name of a survey method; null for the default solver.</summary>
    public string? Method { get; init; }

    /// <summary>That method's parameters, by name.</summary>
    public IReadOnlyDictionary<string, double> Parameters { get; init; } = new Dictionary<string, double>();

    /// <summary>Told what the default solver does: from any thread, but never from two at once.</summary>
    public Action<SearchEvent>? Log { get; init; }

    /// <summary>For benchmarks that measure what a technique is worth.</summary>
    internal Switches Switches { get; init; } = Switches.AllOn;
}
