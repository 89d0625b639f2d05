using Slitwise.Daily;

namespace Slitwise;

/// <summary>What a re-plan changed, run by run. Every run here states its number.</summary>
/// <param name="Kept">The runs that stand as they were.</param>
/// <param name="Shortened">The runs that stand, but on fewer rolls.</param>
/// <param name="Dropped">The earlier runs that are given up. Their papers must leave the floor.</param>
/// <param name="Added">The new runs.</param>
public sealed record PlanChanges(
    IReadOnlyList<Run> Kept, IReadOnlyList<Run> Shortened, IReadOnlyList<Run> Dropped, IReadOnlyList<Run> Added)
{
    /// <summary>Compares two plans, which may be those of different jobs.</summary>
    public static PlanChanges Between(Plan before, Plan after)
    {
        var earlier = RunNumbers.Stated(before.Runs);
        var runs = RunNumbers.Stated(after.Runs);
        var matches = RunMatching.Match(runs, earlier);
        var standing = matches.Select(match => match?.Number).ToHashSet();
        return new(
            [.. runs.Where((run, i) => matches[i]?.Count == run.Count)],
            [.. runs.Where((run, i) => matches[i]?.Count > run.Count)],
            [.. earlier.Where(run => !standing.Contains(run.Number))],
            [.. runs.Where((_, i) => matches[i] is null)]);
    }
}
