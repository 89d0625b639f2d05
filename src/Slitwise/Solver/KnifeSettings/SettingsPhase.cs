using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Exact;

namespace Slitwise.Solver.KnifeSettings;

/// <summary>The second phase of a solve: from the cheapest material to the cheapest plan with its setups, and to few knife settings.</summary>
internal static class SettingsPhase
{
    // Where settings cost nothing: the effort in all, and how long to go on without saving one, for each that there is.
    private const long MostEffort = EffortCounter.PerSecond / 5, LeastEffort = EffortCounter.PerSecond / 100, PatiencePerSetting = EffortCounter.PerSecond / 100;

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
        problem = WithSurplusCosts(problem);
        var best = starts.Select(start => new Draft(problem, Solution.Of(problem, start.Batches)!)).Aggregate((a, b) => b.Score.Beats(a.Score) ? b : a);
        var (fewest, leastSetups) = SetupFloor.Of(problem);
        var bound = materialBound;
        if (problem.HasSetupCosts)
        {
            using var standing = new Standing(best, materialBound + leastSetups, deadline, report);
            SearchWithSetups(standing, options);
            (best, bound) = (standing.Best, standing.Bound);
        }

        best = Trimming.Apply(Polish(best, fewest, options.Seed, deadline), deadline);
        report(best.Score.Total, bound);
        return (best.Solution, bound);
    }

    /// <summary>Solutions on the frontier of cost without setups against knife settings, the most settings first.</summary>
    public static IReadOnlyList<Solution> Frontier(Problem problem, Solution start, SolveOptions options, Deadline deadline)
    {
        problem = WithSurplusCosts(problem);
        return Tradeoff.Trace(new Draft(problem, Solution.Of(problem, start.Batches)!), options, deadline);
    }

    /// <summary>The search for material drops the cost of surplus that it would never make, but surplus can save a setting.</summary>
    private static Problem WithSurplusCosts(Problem problem)
    {
        Demand[] demands = [.. problem.Demands.Select((demand, d) =>
            demand.Most > demand.SurplusFrom ? demand with { SurplusCost = (double)problem.Job.Orders[d].SurplusCost * demand.Unit } : demand)];
        return problem with { Demands = demands, CostStep = Array.Exists(demands, demand => demand.Priced) ? 0 : problem.CostStep };
    }

    /// <summary>A short walk. Settings are saved by joining short runs into long ones, so it is shortest where runs cannot be long.</summary>
    private static Draft Polish(Draft draft, int fewest, int seed, Deadline deadline)
    {
        if (draft.Score.Settings <= fewest)
        {
            return draft;
        }

        // Runs of divisible stock have any length, and what can be saved there is saved early.
        var share = Array.Exists(draft.Batches, batch => batch.Pattern.Source.Divisible) ? 0.3
            : Array.Exists(draft.Batches, batch => batch.Pattern.Groups.Length > 0) ? 1
            : ((draft.Batches.Sum(batch => batch.Count) / draft.Settings.Count) - 1.5) / 2.5;
        var (walk, effort) = (new Walk(draft, seed), Math.Clamp(MostEffort * share, LeastEffort, MostEffort));
        while (walk.Counter.Total < Math.Min(effort, walk.ImprovedAt + (PatiencePerSetting * (walk.Best.Score.Settings - fewest))) && !deadline.Passed)
        {
            walk.Step((long)effort - walk.Counter.Total, deadline);
        }

        return walk.Best;
    }

    private static void SearchWithSetups(Standing standing, SolveOptions options)
    {
        if (standing.Proven || standing.Best.Batches.Length == 0)
        {
            return;
        }

        var started = -1;
        WorkScheduler.InParallel(options.Threads, () =>
        {
            var thread = Interlocked.Increment(ref started);
            var walk = new Walk(standing.Best, options.Seed + (7919 * thread));
            if (thread == 0)
            {
                Wander(walk, standing, LeastEffort * Math.Min(10, walk.Best.Settings.Count));
                Proof.Attempt(standing, standing.Deadline.Share(standing.Problem.Demands.Length > 15 ? 0.1 : 0.7));
            }

            Wander(walk, standing, long.MaxValue);
        });
    }

    private static void Wander(Walk walk, Standing standing, long effort)
    {
        while (walk.Counter.Total < effort && !standing.Deadline.Passed)
        {
            walk.Step(Math.Min(effort - walk.Counter.Total, (long)(standing.Deadline.SecondsLeft * EffortCounter.PerSecond / 2)), standing.Deadline);
            standing.Offer(walk.Best);
            if (standing.Best.Score.Improves(walk.Best.Score))
            {
                walk.Adopt(standing.Best);
            }
        }
    }
}
