namespace Slitwise;

/// <summary>A published method that can be chosen with <see cref="SolveOptions.Method"/>.</summary>
/// <param name="Name">The name that chooses it.</param>
/// <param name="Source">Its authors and year.</param>
/// <param name="Summary">How it works, in one sentence.</param>
/// <param name="Takes">The kinds of job that it can take.</param>
/// <param name="Parameters">The numbers that steer it.</param>
public sealed record MethodDescription(
    string Name, string Source, string Summary, JobFeatures Takes, IReadOnlyList<MethodParameter> Parameters)
{
    private readonly Message? summaryMessage;

    internal MethodDescription(string name, string source, Message summary, JobFeatures takes, IReadOnlyList<MethodParameter> parameters)
        : this(name, source, summary.English, takes, parameters) => summaryMessage = summary;

    /// <summary>The <see cref="Summary"/> in every language.</summary>
    public Message SummaryMessage => Message.Behind(Summary, summaryMessage);
}
