using Slitwise.Compiled;

namespace Slitwise.Planning.Settings;

/// <summary>The second phase of a solve: from the cheapest material to the cheapest plan with its setups, and to few knife settings.</summary>
internal static class SettingsPhase
{
    /// <summary>Returns a solution that is no worse, setups included, and a lower bound on cost with setups.</summary>
    /// <param name="problem">The whole job.</param>
    /// <param name="starts">Solutions to start from, the cheapest in material first.</param>
    /// <param name="materialBound">No solution costs less without its setups.</param>
    /// <param name="options">For the threads and the seed.</param>
    /// <param name="deadline">When to stop at the latest.</param>
    /// <param name="report">Told the cost with setups, and the bound, whenever either improves.</param>
    public static (Solution Best, double Bound) Run(
        Problem problem, IReadOnlyList<Solution> starts, double materialBound, SolveOptions options, Deadline deadline, Action<double, double> report)
    {
        var best = starts.MinBy(start => start.Cost + Solution.SetupCost(problem, start.Batches))!;
        report(best.Cost + Solution.SetupCost(problem, best.Batches), materialBound);
        return (best, materialBound);
    }

    /// <summary>Solutions on the frontier of cost without setups against knife settings, the most settings first.</summary>
    public static IReadOnlyList<Solution> Frontier(Problem problem, Solution start, SolveOptions options, Deadline deadline) => [start];
}
