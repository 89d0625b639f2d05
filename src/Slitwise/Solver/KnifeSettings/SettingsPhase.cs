using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Bounds;
using Slitwise.Solver.KnifeSettings.Plans;
using Slitwise.Solver.KnifeSettings.Ties;
using static Slitwise.Solver.KnifeSettings.Plans.SettingsParameters.Polish;

namespace Slitwise.Solver.KnifeSettings;

/// <summary>
/// The second phase of a solve: from the cheapest material to the cheapest plan with its setups, and then to the best of its ties.
/// </summary>
internal static class SettingsPhase
{
    /// <summary>Returns a solution that is no worse, setups included, and a lower bound on cost with setups.</summary>
    /// <param name="problem">The whole job.</param>
    /// <param name="starts">Solutions to start from, the cheapest in material first.</param>
    /// <param name="materialBound">No solution costs less without its setups.</param>
    /// <param name="options">For the threads and the seed.</param>
    /// <param name="deadline">When to stop at the latest.</param>
    /// <param name="report">Told the cost with setups, and the bound, whenever either improves.</param>
    /// <param name="materialEffort">What the search for material took. Settings that cost nothing get about as much.</param>
    public static (Solution Best, double Bound) Run(
        Problem problem,
        IReadOnlyList<Solution> starts,
        double materialBound,
        SolveOptions options,
        Deadline deadline,
        Action<double, double> report,
        long materialEffort = 0)
    {
        problem = WithSurplusCosts(problem);
        var best = starts.Select(start => ScoredPlan.Of(problem, start.Batches)!).Aggregate((one, other) => one.OrBetter(other));
        var bound = materialBound;
        if (problem.HasSetupCosts)
        {
            var forTies = Math.Min(SecondsForTies, ShareForTies * deadline.SecondsLeft);
            (best, bound) = SetupSearch.Run(best, materialBound, options, deadline.Within(deadline.SecondsLeft - forTies), report);
        }

        best = SettleTies(best, Math.Clamp(materialEffort, LeastEffort, MostEffort), options.Seed, deadline);
        report(best.Cost, bound);
        return (best.Solution, bound);
    }

    /// <summary>Solutions on the frontier of cost without setups against knife settings, the most settings first.</summary>
    public static IReadOnlyList<Solution> Frontier(Problem problem, Solution start, SolveOptions options, Deadline deadline) =>
        Tradeoff.Trace(ScoredPlan.Of(WithSurplusCosts(problem), start.Batches)!, options, deadline);

    /// <summary>The search for material drops the cost of surplus that it would never make, but surplus can save a setting.</summary>
    private static Problem WithSurplusCosts(Problem problem)
    {
        Demand[] demands = [.. problem.Demands];
        for (var d = 0; d < demands.Length; d++)
        {
            if (demands[d].Most > demands[d].SurplusFrom)
            {
                demands[d] = demands[d] with { SurplusCost = (double)problem.Job.Orders[d].SurplusCost * demands[d].Unit };
            }
        }

        return problem with { Demands = demands, CostStep = Array.Exists(demands, demand => demand.Priced) ? 0 : problem.CostStep };
    }

    /// <summary>Works on each tie in the order of <see cref="Score.Beats"/>. No step gives up what an earlier one gained.</summary>
    private static ScoredPlan SettleTies(ScoredPlan plan, long effort, int seed, Deadline deadline)
    {
        if (!plan.Problem.Switches.IsOn(Techniques.Ties))
        {
            return plan;
        }

        using var scope = plan.Problem.Log.Enter(Techniques.Ties);
        var prefersOffcut = plan.Problem.Job.PreferOffcut;
        plan = Completion.Apply(plan, deadline);
        plan = prefersOffcut ? OffcutWidening.Apply(plan, new Random(seed), deadline) : plan;
        plan = WithFewerSettings(plan, effort, seed, deadline);
        plan = Completion.AddStrips(plan, deadline);
        plan = Trimming.Apply(plan, deadline);
        return prefersOffcut || plan.Problem.Job.Remnants is not null ? OffcutWidening.Apply(plan, new Random(seed), deadline) : plan;
    }

    /// <summary>A short local search among plans that deliver as much of each quantity, and keep the offcuts if those come first.</summary>
    private static ScoredPlan WithFewerSettings(ScoredPlan plan, long mostEffort, int seed, Deadline deadline)
    {
        var fewest = SetupFloor.Of(plan.Problem).Settings;
        if (plan.Score.Settings <= fewest)
        {
            return plan;
        }

        var (kept, others) = plan.Problem.Job.PreferOffcut ? OffcutWidening.Separate(plan) : ([], [.. plan.Batches]);
        var mounted = kept.SelectMany(batch => batch.Pattern.Root.Tree()).Select(slit => slit.Setting).Concat(plan.Problem.LockedSettings);
        var rest = Completion.Holding(plan).After(kept) with { LockedSettings = mounted.ToHashSet() };
        if (others.Count == 0 || ScoredPlan.Of(rest, others) is not { } start)
        {
            return plan;
        }

        var search = new LocalSearch(start, seed, tradesMaterial: false);
        var effort = (long)Math.Clamp(MostEffort * ShareOfEffort(plan), FewestTries, mostEffort);
        while (search.Counter.Total < effort && search.EffortSinceGain < PatiencePerSetting * (search.Best.Score.Settings - fewest))
        {
            if (deadline.Passed)
            {
                break;
            }

            search.Step(effort - search.Counter.Total, deadline);
        }

        return plan.OrBetter(ScoredPlan.Of(plan.Problem, kept.Concat(search.Best.Batches)));
    }

    /// <summary>Settings are saved by joining short runs into long ones, so there is little to gain where runs cannot be long.</summary>
    private static double ShareOfEffort(ScoredPlan plan)
    {
        if (plan.HasDivisibleStock)
        {
            return ShareForDivisible;
        }

        var meanRun = plan.Batches.Sum(batch => batch.Count) / plan.Settings.Count;
        return plan.Score.Intermediates > 0 ? 1 : (meanRun - ShortMeanRun) / (LongMeanRun - ShortMeanRun);
    }
}
