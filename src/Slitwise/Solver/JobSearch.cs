using System.Diagnostics;
using Slitwise.Solver.Heuristics;
using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings;
using Slitwise.Solver.Pricing;

namespace Slitwise.Solver;

/// <summary>The default solver, from a valid job to a verified plan: material first, part by part, then knife settings.</summary>
internal sealed class JobSearch : IDisposable
{
    // Shares of the time: what is kept for knife settings, and for a partial plan should no whole one turn up.
    private const double ForFreeSettings = 0.04, ForCostlySettings = 0.5, ForFrontier = 0.7, ForPartialPlan = 0.15;

    private const double FreeSettingsSeconds = 0.5, GraceSeconds = 0.3, SecondsToFinishAnOrder = 5e-4;

    private readonly Job job;
    private readonly SolveOptions options;
    private readonly IProgress<SolveProgress>? progress;
    private readonly Deadline deadline;
    private readonly long started = Stopwatch.GetTimestamp();
    private readonly List<Problem> parts;
    private readonly List<Incumbent> incumbents = [];
    private readonly Lazy<Problem> whole;
    private readonly double lockedCost;
    private readonly bool costlySettings;
    private SolveProgress? reported;

    public JobSearch(Job job, SolveOptions options, IProgress<SolveProgress>? progress, Deadline deadline)
    {
        (this.job, this.options, this.progress) = (job, options, progress);

        // Sequencing and verifying the plan come after the search, and grow with the job.
        this.deadline = deadline.Within(Math.Max(deadline.SecondsLeft / 2, deadline.SecondsLeft - (SecondsToFinishAnOrder * (job.Orders.Count + job.Locked.Count))));
        parts = Parts.Of(job).ConvertAll(ProblemCompiler.Compile);
        whole = new Lazy<Problem>(() => parts is [var only] ? only : ProblemCompiler.Compile(job));
        costlySettings = parts.Exists(part => part.HasSetupCosts);

        // A part's costs include what its orders' locked amounts cost, so that much is not counted twice.
        lockedCost = job.Locked.Count == 0 ? 0 : (double)Verifier.Cost(job, job.Locked) - parts.Sum(part => part.Demands.Sum(demand => demand.CostOf(0)));
    }

    private double MaterialBound => incumbents.Sum(incumbent => incumbent.Bound);

    private bool IsMet => incumbents.TrueForAll(incumbent => incumbent.Best is not null);

    /// <summary>The best plan, no worse than the given runs.</summary>
    public Plan Solve(IReadOnlyList<Run> start)
    {
        SearchMaterial(start, costlySettings ? ForCostlySettings : Math.Min(ForFreeSettings, FreeSettingsSeconds / Math.Max(1e-3, deadline.SecondsLeft)));
        if (!IsMet)
        {
            return PartialPlan(start);
        }

        List<Solution> starts = [Joined()];
        if (start.Count > 0 && Solution.Of(whole.Value, Runs.ToBatches(whole.Value, start)) is { } given)
        {
            starts.Add(given);
        }

        var (best, bound) = SettingsPhase.Run(whole.Value, starts, MaterialBound, options, deadline, (cost, bound) => Report(cost, bound));
        return Finish(best, bound);
    }

    /// <summary>Plans on the frontier of material against knife settings; one partial plan if the job cannot be met.</summary>
    public IReadOnlyList<Plan> Frontier()
    {
        SearchMaterial([], ForFrontier);
        return IsMet ? [.. SettingsPhase.Frontier(whole.Value, Joined(), options, deadline).Select(solution => Finish(solution, MaterialBound))] : [PartialPlan([])];
    }

    public void Dispose() => incumbents.ForEach(incumbent => incumbent.Dispose());

    private void SearchMaterial(IReadOnlyList<Run> start, double keptBack)
    {
        var (withPlan, without) = (deadline.Share(1 - keptBack), deadline.Share(1 - ForPartialPlan));
        incumbents.AddRange(parts.Select(part => new Incumbent(part, withPlan, ReportMaterial) { UntilFirstSolution = without }));
        foreach (var incumbent in start.Count > 0 ? incumbents : [])
        {
            incumbent.Offer(Solution.Of(incumbent.Problem, Runs.ToBatches(incumbent.Problem, start)));
        }

        MaterialSearch.Run(incumbents, options);

        // A plan is worth a moment past even the shortest limit.
        var grace = new Deadline(TimeSpan.FromSeconds(GraceSeconds));
        foreach (var incumbent in incumbents.Where(incumbent => incumbent is { Best: null, Closed: false }))
        {
            Greedy.Offer(incumbent, new Knapsack(new EffortCounter()), new Random(options.Seed), grace);
        }
    }

    private Solution Joined() => parts.Count == 1 ? incumbents[0].Best!
        : Solution.Of(whole.Value, Runs.ToBatches(whole.Value, incumbents.SelectMany(incumbent => Runs.Of(incumbent.Problem, incumbent.Best!.Batches))))
            ?? throw new InvalidOperationException("The plans of a job's parts do not add up to a plan for the job.");

    private Plan Finish(Solution solution, double bound) => PlanFinisher.Finish(job, [.. Locked(), .. Runs.Of(whole.Value, solution.Batches)], lockedCost + bound);

    private IEnumerable<Run> Locked() => job.Locked.Select(run => run with { Locked = true });

    private Plan PartialPlan(IReadOnlyList<Run> start)
    {
        var (runs, unmet) = (Locked().ToList(), incumbents.Count(incumbent => incumbent.Best is null));
        foreach (var incumbent in incumbents)
        {
            runs.AddRange(Runs.Of(incumbent.Problem, incumbent.Best?.Batches
                ?? PartialSearch.Run(incumbent.Problem, [Runs.ToBatches(incumbent.Problem, start), incumbent.Partial], options, deadline.Share(1.0 / unmet--))));
        }

        var infeasible = incumbents.Exists(incumbent => double.IsPositiveInfinity(incumbent.Bound));
        return PlanFinisher.Finish(job, runs, infeasible ? double.NegativeInfinity : lockedCost + MaterialBound, infeasible);
    }

    private void ReportMaterial()
    {
        if (progress is not null)
        {
            Report(IsMet ? incumbents.Sum(incumbent => incumbent.Best!.Cost + (costlySettings ? Solution.SetupCost(incumbent.Problem, incumbent.Best.Batches) : 0)) : null, MaterialBound);
        }
    }

    private void Report(double? cost, double bound)
    {
        lock (incumbents)
        {
            var lower = progress is null ? 0 : double.IsFinite(bound) ? (decimal)(lockedCost + bound) : PlanFinisher.TrivialBound(job);
            var total = (decimal?)(lockedCost + cost);
            if (progress is not null && (total != reported?.Cost || lower != reported?.LowerBound))
            {
                progress.Report(reported = new SolveProgress(total, Math.Min(lower, total ?? lower), Stopwatch.GetElapsedTime(started)));
            }
        }
    }
}
