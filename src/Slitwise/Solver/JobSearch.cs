using System.Diagnostics;
using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings;
using static Slitwise.Solver.SchedulingParameters;

namespace Slitwise.Solver;

/// <summary>The default solver, from a valid job to a verified plan: material first, part by part, then knife settings.</summary>
internal sealed class JobSearch : IDisposable
{
    private readonly Job job;
    private readonly SolveOptions options;
    private readonly IProgress<SolveProgress>? progress;
    private readonly Deadline deadline;
    private readonly SearchLog log;
    private readonly long started = Stopwatch.GetTimestamp();
    private readonly List<Problem> problems;
    private readonly List<PartSearch> parts = [];
    private readonly double lockedCost;
    private readonly bool costlySettings;
    private SolveProgress? reported;

    public JobSearch(Job job, SolveOptions options, IProgress<SolveProgress>? progress, Deadline deadline)
    {
        this.job = job;
        this.options = options;
        this.progress = progress;
        log = SearchLog.To(options.Log);
        var finishing = SecondsToFinishAnOrder * (job.Orders.Count + job.Locked.Count);
        this.deadline = deadline.Within(deadline.SecondsLeft - Math.Min(finishing, MostShareToFinish * deadline.SecondsLeft));
        problems = [.. IndependentParts.Of(job).Select((part, p) =>
            ProblemCompiler.Compile(part) with { Log = log.ForPart(IndependentParts.Name(part, p)), Switches = options.Switches })];
        costlySettings = problems.Exists(problem => problem.HasSetupCosts);
        lockedCost = PlanAssembly.LockedCost(job, problems);
    }

    private bool IsMet => parts.TrueForAll(part => part.Whole.Best is not null);

    /// <summary>The best plan, no worse than the given runs.</summary>
    public Plan Solve(IReadOnlyList<Run> start)
    {
        var forFreeSettings = Math.Min(ForFreeSettings, MostSecondsForFreeSettings / deadline.SecondsLeft);
        var assembly = SearchMaterial(start, costlySettings ? Math.Max(forFreeSettings, ShareForSetups()) : forFreeSettings);
        var problem = assembly.Problem;
        var batches = assembly.Batches;
        var bound = assembly.MaterialBound;

        // In a vast yard one step of the settings phase takes seconds, and would pass the time limit.
        var isVastYard = problem is { IsVast: true, IsUneven: true };

        // There is no solution only where the locked runs themselves leave a coil's rules unmet.
        if (!isVastYard && Solution.Of(problem, batches) is { } joined)
        {
            var given = start.Count > 0 ? Solution.Of(problem, Runs.ToBatches(problem, start)) : null;
            List<Solution> starts = given is null ? [joined] : [joined, given];
            var effort = parts.Sum(part => part.Effort);
            (var best, bound) = SettingsPhase.Run(problem, starts, bound, options, deadline, ReportWithSetups, effort);
            batches = best.Batches;
        }

        log.Finish();
        return NoWorseThan(start, assembly.Finish(batches, bound));
    }

    /// <summary>Plans on the frontier of material against knife settings; one partial plan if the job cannot be met.</summary>
    public IReadOnlyList<Plan> Frontier()
    {
        var assembly = SearchMaterial([], ForFrontier);
        var frontier = IsMet && Solution.Of(assembly.Problem, assembly.Batches) is { } joined
            ? SettingsPhase.Frontier(assembly.Problem, joined, options, deadline).Select(solution => (IReadOnlyList<Batch>)solution.Batches)
            : [assembly.Batches];
        log.Finish();
        return [.. frontier.Select(batches => assembly.Finish(batches, assembly.MaterialBound))];
    }

    public void Dispose() => parts.ForEach(part => part.Dispose());

    /// <summary>Half, but less in a yard whose setups are small beside its material. About one setting is taken for each order.</summary>
    private double ShareForSetups()
    {
        if (!problems.Exists(problem => problem.IsUneven))
        {
            return ForCostlySettings;
        }

        var setups = problems.Sum(problem => problem.Demands.Length * problem.SetupCosts.Max());
        var material = problems.Sum(problem => Math.Max(0, MaterialBound.Of(problem)));
        return Math.Min(ForCostlySettings, setups / (setups + (GainOfAYardSearch * material)));
    }

    private PlanAssembly SearchMaterial(IReadOnlyList<Run> start, double keptBack)
    {
        var until = deadline.Share(1 - keptBack);
        var startByStock = start.ToLookup(run => run.Stock);
        foreach (var problem in problems)
        {
            var given = start.Count == 0 ? [] : Runs.ToBatches(problem, problem.Job.Stock.SelectMany(stock => startByStock[stock.Id]));
            parts.Add(new PartSearch(problem, job, until, ReportMaterial) { Given = given });
        }

        var heuristicWorkers = Math.Clamp((options.Threads / Math.Max(1, parts.Count)) - 1, 1, MostHeuristicWorkers);
        var scheduler = new WorkScheduler(Math.Min(options.Threads, parts.Count * (heuristicWorkers + 2)));
        parts.ForEach(part => part.Start(scheduler, heuristicWorkers, options.Seed));
        scheduler.Run();

        var grace = new Deadline(TimeSpan.FromSeconds(GraceSeconds));
        parts.ForEach(part => part.Finish(grace));
        return new PlanAssembly(job, parts.ConvertAll(PartResult.Of), lockedCost, log);
    }

    /// <summary>
    /// A whole start may lie in the sliver of the tolerance that the solver keeps back, or be cheaper by using the tolerance.
    /// </summary>
    private Plan NoWorseThan(IReadOnlyList<Run> start, Plan plan)
    {
        if (start.Count == 0 || (plan.IsWhole && Verifier.Cost(job, start) >= plan.Cost) || !Plans.FromRuns(job, start).IsWhole)
        {
            return plan;
        }

        var bound = plan.IsWhole ? Math.Min(plan.LowerBound, Verifier.Cost(job, start)) : PlanFinisher.TrivialBound(job);
        return Verifier.Check(job, Plans.FromRuns(job, start)).Count == 0 ? PlanFinisher.Finish(job, start, (double)bound) : plan;
    }

    private void ReportMaterial()
    {
        if (progress is null)
        {
            return;
        }

        var bound = parts.Sum(part => part.Whole.Bound);
        Report(IsMet ? parts.Sum(CostOf) : null, bound, IsMet ? null : PartialFigures());

        double CostOf(PartSearch part) =>
            part.Whole.Best!.Cost + (costlySettings ? Solution.SetupCost(part.Problem, part.Whole.Best.Batches) : 0);
    }

    /// <summary>Without setups. Null until every part has a plan.</summary>
    private PartialPlanFigures? PartialFigures()
    {
        var standings = parts.ConvertAll(part => part.Standing());
        if (standings.Contains(null))
        {
            return null;
        }

        var shortage = standings.Sum(part => part!.Value.Shortage);
        var total = PlanAssembly.Money(lockedCost + standings.Sum(part => part!.Value.Cost) + shortage);
        var bound = Math.Max(PlanFinisher.TrivialBound(job), PlanAssembly.Money(lockedCost + standings.Sum(part => part!.Value.Bound)));
        return new PartialPlanFigures(PlanAssembly.Money(shortage), total, Math.Min(bound, total), Proven: false);
    }

    private void ReportWithSetups(double cost, double bound)
    {
        if (progress is not null && IsMet)
        {
            Report(cost, bound, null);
        }
    }

    private void Report(double? cost, double bound, PartialPlanFigures? partial)
    {
        lock (parts)
        {
            var lower = double.IsFinite(bound) ? (decimal)(lockedCost + bound) : PlanFinisher.TrivialBound(job);
            var total = (decimal?)(lockedCost + cost);
            if (total != reported?.Cost || lower != reported?.LowerBound || partial != reported?.Partial)
            {
                reported = new SolveProgress(total, Math.Min(lower, total ?? lower), Stopwatch.GetElapsedTime(started))
                {
                    Partial = partial,
                };
                progress!.Report(reported);
            }
        }
    }
}
