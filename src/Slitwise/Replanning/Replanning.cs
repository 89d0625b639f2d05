using Slitwise.Daily;

namespace Slitwise;

/// <summary>Plans a job again without upsetting the floor.</summary>
public static class Replanning
{
    /// <summary>The usual margin: a run is changed to save more than 2% of what its rolls cost.</summary>
    public const decimal DefaultMargin = 0.02m;

    /// <summary>
    /// A plan that keeps the runs of an earlier one, with their labels and their sequence, unless they no longer fit or changing them
    /// pays. <see cref="PlanChanges.Between"/> tells what changed. The plan's bound holds for every plan of the job.
    /// </summary>
    /// <param name="job">The job as it is now.</param>
    /// <param name="previous">The earlier plan, which may be that of an earlier state of the job.</param>
    /// <param name="margin">
    /// What a change has to save, as a share from 0 to 1 of the stock cost of the runs that it gives up. Shortage counts at its price,
    /// so that meeting an order nearly always pays.
    /// </param>
    /// <param name="options">How to solve; the defaults if null. No published method is used.</param>
    /// <param name="progress">Told, from any thread, of better plans and bounds.</param>
    /// <param name="cancellationToken">Ends the search early; the best plan so far is still returned.</param>
    /// <exception cref="InvalidJobException">The job is malformed, or the margin is out of range.</exception>
    public static Plan Replan(
        Job job,
        Plan previous,
        decimal margin = DefaultMargin,
        SolveOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(previous);
        JobValidator.Validate(job);
        if (margin is < 0 or > 1)
        {
            throw new InvalidJobException("margin", DailyMessages.BadMargin());
        }

        options = (options ?? new()) with { Method = null };
        var standing = StandingRuns(job, previous);
        var plan = standing.Count == 0
            ? Planner.Solve(job, options, progress, cancellationToken)
            : Search(job, new ReplanSearch(job, standing, margin, options, cancellationToken), progress);

        // The searches have numbered their own plans, which would leave gaps between the new runs' numbers.
        var runs = plan.Runs.Select(run => run.Locked ? run : run with { Number = null }).ToList();
        plan = RunNumbers.After(job, plan with { Runs = InEarlierSequence(job, runs, previous.Runs) }, previous);
        return Verifier.Check(job, plan) is [var fault, ..]
            ? throw new InvalidOperationException($"The re-plan fails verification: {fault}")
            : plan;
    }

    /// <summary>The job with these runs locked too, as far as they are not already.</summary>
    public static Job Lock(Job job, IReadOnlyList<Run> runs) =>
        job with { Locked = [.. job.Locked, .. RunMatching.Except(runs, job.Locked).Select(run => run with { Locked = false })] };

    /// <summary>The earlier runs that fit beside the job's locked ones.</summary>
    private static List<Run> StandingRuns(Job job, Plan previous)
    {
        var earlier = RunMatching.Except(RunNumbers.Stated(previous.Runs), job.Locked).FindAll(run => run.Count >= job.MinRun);
        var lockedNumbers = job.Locked.Select(run => run.Number).ToHashSet();
        List<Run> runs = [.. job.Locked, .. earlier.Select(run => lockedNumbers.Contains(run.Number) ? run with { Number = null } : run)];
        var misfits = RunFit.MisfitsOfPlan(job, runs).Where(misfit => misfit.Index >= job.Locked.Count).ToList();
        return [.. RunFit.Without(runs, misfits).Skip(job.Locked.Count).Select(run => run with { Locked = false })];
    }

    private static Plan Search(Job job, ReplanSearch search, IProgress<SolveProgress>? progress)
    {
        var (runs, unconstrained) = search.Run(progress);
        var plan = Plans.FromRuns(job, runs);
        if (plan.Cost == unconstrained.Cost && Missing(plan).SequenceEqual(Missing(unconstrained)))
        {
            return unconstrained with { Runs = plan.Runs };
        }

        if (plan.IsWhole)
        {
            var bound = Math.Min(plan.Cost, Math.Max(plan.LowerBound, unconstrained.LowerBound));
            return plan with { LowerBound = bound, Status = PlanFinisher.Status(plan.Cost, bound) };
        }

        // The search knows why an order is short better than the runs alone can tell.
        var explained = unconstrained.Shortfalls.ToDictionary(shortfall => (shortfall.Order, shortfall.Missing));
        return plan with
        {
            Status = unconstrained.Status == PlanStatus.Infeasible ? PlanStatus.Infeasible : PlanStatus.Unknown,
            LowerBound = unconstrained.LowerBound,
            Shortfalls = [.. plan.Shortfalls.Select(own => explained.GetValueOrDefault((own.Order, own.Missing), own))],
        };
    }

    private static IEnumerable<(string, decimal)> Missing(Plan plan) =>
        plan.Shortfalls.Select(shortfall => (shortfall.Order, shortfall.Missing));

    /// <summary>Standing runs keep their sequence. A new run follows one with its knife setting, or else comes at the end.</summary>
    private static List<Run> InEarlierSequence(Job job, IReadOnlyList<Run> runs, IReadOnlyList<Run> previous)
    {
        var earlier = RunNumbers.Stated(previous);
        var places = earlier.Index().ToDictionary(entry => entry.Item.Number!.Value, entry => entry.Index);
        var matches = RunMatching.Match(runs, earlier);
        var sequence = runs.Index()
            .Where(entry => matches[entry.Index] is not null)
            .OrderBy(entry => places[matches[entry.Index]!.Number!.Value])
            .Select(entry => entry.Item)
            .ToList();

        var orders = job.Orders.ToDictionary(order => order.Id);
        var settings = sequence.ConvertAll(run => (run.Slitter, RunSequence.SettingOf(run, orders)));
        foreach (var run in runs.Where((_, i) => matches[i] is null))
        {
            var setting = (run.Slitter, RunSequence.SettingOf(run, orders));
            var place = settings.LastIndexOf(setting) is >= 0 and var last ? last + 1 : sequence.Count;
            sequence.Insert(place, run);
            settings.Insert(place, setting);
        }

        return job.Schedule.UrgentFirst ? RunSequence.ByUrgency(job, sequence) : sequence;
    }
}
