using Slitwise.Solver.Heuristics;
using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;
using Slitwise.Solver.Pricing;
using Slitwise.Solver.Shortage;
using Slitwise.Solver.Twins;
using static Slitwise.Solver.SchedulingParameters;

namespace Slitwise.Solver;

/// <summary>
/// The search of one part of a job for its least cost without setups. It looks for a whole plan. Once there is proven to be
/// none, or none has turned up for a while, it also looks for the best partial plan, until a whole one is found.
/// </summary>
internal sealed class PartSearch : IDisposable
{
    private readonly Lock gate = new();
    private readonly Job job;
    private readonly Deadline deadline, patience;
    private readonly Action changed;
    private readonly Lazy<double[]> reach;
    private readonly List<Incumbent> stageIncumbents = [];
    private Staffing staffing = null!;
    private ProblemSearch? wholeSearch;
    private Twin? twin;
    private Incumbent? stage;
    private Solution? checkedForWhole;

    /// <param name="problem">The part.</param>
    /// <param name="job">The whole job.</param>
    /// <param name="deadline">When to stop.</param>
    /// <param name="changed">Called, from any thread, after each better plan or bound.</param>
    public PartSearch(Problem problem, Job job, Deadline deadline, Action changed)
    {
        Problem = problem;
        this.job = job;
        this.deadline = deadline;
        this.changed = changed;
        patience = deadline.Share(PatienceOfTime);
        reach = new Lazy<double[]>(() => Reach.Of(problem));
        Whole = new Incumbent(LeastRuns.Tighten(problem), deadline, changed) { Log = problem.Log };
    }

    public Problem Problem { get; }

    /// <summary>The best plan that meets every order, and the bound on such plans.</summary>
    public Incumbent Whole { get; }

    /// <summary>Null while there has been no need for a partial plan.</summary>
    public ShortageStages? Shortage { get; private set; }

    /// <summary>The best partial plan so far, as a solution of the latest stage.</summary>
    public Solution? Partial => stage?.Best;

    /// <summary>For reports of progress: the best plan so far at the true prices; null while there is none.</summary>
    public (double Cost, double Shortage, double Bound)? Standing()
    {
        if (Whole.Best is { } whole)
        {
            return (whole.Cost, 0, Whole.Bound);
        }

        if (stage is not { Best: { } best } current)
        {
            return null;
        }

        var lacking = Shortage!.UnavoidableCost + ShortageStages.PriceOf(best, Shortage.Priced);
        var bound = ReferenceEquals(current.Problem, Shortage.Priced) ? current.Bound : Shortage.Bound;
        return (best.Cost - ShortageStages.PriceOf(best, current.Problem), lacking, Shortage.UnavoidableCost + bound);
    }

    /// <summary>What the search for a whole plan has spent.</summary>
    public long Effort => wholeSearch?.Effort ?? 0;

    /// <summary>Runs of an earlier plan to start from.</summary>
    public IReadOnlyList<Batch> Given { get; init; } = [];

    public void Start(WorkScheduler scheduler, int heuristicWorkers, int seed)
    {
        staffing = new Staffing(scheduler, heuristicWorkers, seed);
        using (Problem.Log.Enter(Technique.Start))
        {
            Whole.Offer(Given.Count > 0 ? Solution.Of(Problem, Given) : null);
        }

        scheduler.Add(Begin(), new EffortCounter(), () => deadline.Passed, () => 1);
    }

    /// <summary>After the scheduler has stopped: makes sure that there is a plan, whole or partial.</summary>
    public void Finish(Deadline grace)
    {
        if (Whole is { Best: null, Closed: false } && stage is null)
        {
            Greedy.Offer(Whole, new Knapsack(new EffortCounter()), new Random(staffing.Seed), grace);
        }

        if (Whole.Best is not null)
        {
            return;
        }

        if (stage is null)
        {
            OpenStage();
            Greedy.Offer(stage!, new Knapsack(new EffortCounter()), new Random(staffing.Seed), grace);
        }

        OfferAsWhole();
        if (Shortage!.Current is not null && stage!.Best is { } best)
        {
            Shortage.Advance(best, stage.Bound, stage.Closed);
        }
    }

    public void Dispose()
    {
        twin?.Dispose();
        Whole.Dispose();
        stageIncumbents.ForEach(incumbent => incumbent.Dispose());
    }

    private IEnumerable<bool> Begin()
    {
        Announce("whole", Problem);
        if (Whole.Best is null && IsOutOfReach())
        {
            Whole.Raise(double.PositiveInfinity);
        }
        else
        {
            wholeSearch = new ProblemSearch(Whole, staffing.Scheduler);
            wholeSearch.Start(staffing.Heuristics, staffing.Seed, () => IsOver(Whole), WholeWeight);
            StartTwin();
        }

        Review();
        yield break;
    }

    private double WholeWeight() => stage is null || Whole.Best is not null ? 1 : DoubtedWeight;

    private void StartTwin()
    {
        twin = Whole.Closed ? null : Twin.Of(Whole);
        if (twin is not null)
        {
            Announce(twin.Name, twin.Incumbent.Problem);
            new ProblemSearch(twin.Incumbent, staffing.Scheduler).Start(staffing.Heuristics, staffing.Seed, IsTwinOver, WholeWeight);
        }
    }

    private bool IsTwinOver()
    {
        twin!.Exchange();
        return IsOver(Whole) || twin.Incumbent.Closed;
    }

    private bool IsOutOfReach()
    {
        using var scope = Problem.Log.Enter(Technique.Reach);
        return Problem.Demands.Index().Any(demand => demand.Item.IsShort(reach.Value[demand.Index]));
    }

    private static void Announce(string goal, Problem problem) =>
        problem.Log.Write(
            SearchEventKind.Start, goal, null, double.NaN, ("orders", problem.Demands.Length), ("sources", problem.Sources.Length));

    private bool IsOver(Incumbent incumbent)
    {
        // Asked first, so that the review has seen whatever ends this worker.
        var isOver = incumbent.Deadline.Passed;
        Review();
        return isOver || (incumbent != Whole && Whole.Best is not null);
    }

    /// <summary>Starts the next stage of the search for a partial plan when it is due.</summary>
    private void Review()
    {
        if (Whole.Best is not null)
        {
            return;
        }

        lock (gate)
        {
            OfferAsWhole();
            while (Whole.Best is null && !deadline.Passed && NextStageIsDue())
            {
                var next = OpenStage();
                new ProblemSearch(next, staffing.Scheduler).Start(staffing.Heuristics, staffing.Seed, () => IsOver(next), () => 1);
            }
        }
    }

    /// <summary>Ends the current stage if it is over.</summary>
    private bool NextStageIsDue()
    {
        if (stage is null)
        {
            return Whole.Closed || patience.Passed || wholeSearch?.HeuristicEffort > PatiencePerDemand * Problem.Demands.Length;
        }

        if (Shortage!.Current is null || !stage.Deadline.Passed || stage.Best is not { } best)
        {
            return false;
        }

        Shortage.Advance(best, stage.Bound, stage.Closed);
        return Shortage.Current is not null;
    }

    private Incumbent OpenStage()
    {
        Shortage ??= new ShortageStages(Problem, reach.Value, ShortagePrices.Of(Problem.Job, job));
        var problem = Shortage.Current!;
        Announce(Shortage.IsTruePrices ? "partial" : "partial-by-rank", problem);
        var next = new Incumbent(problem, deadline.Share(Shortage.ShareOfTime), changed) { Log = problem.Log };
        using var scope = problem.Log.Enter(Technique.Start);
        foreach (var batches in (IReadOnlyList<Batch>[])[[], Given, Whole.Partial, stage?.Best?.Batches ?? []])
        {
            next.Offer(Solution.Tidy(problem, batches));
        }

        next.Raise(Shortage.IsTruePrices ? Shortage.Bound : double.NegativeInfinity);
        stageIncumbents.Add(next);
        return stage = next;
    }

    private void OfferAsWhole()
    {
        if (stage?.Best is { } best && best != checkedForWhole)
        {
            checkedForWhole = best;
            using var scope = Problem.Log.Enter(Technique.Partial);
            Whole.Offer(Solution.Of(Problem, best.Batches));
        }
    }

    /// <summary>Who searches a problem of this part.</summary>
    private sealed record Staffing(WorkScheduler Scheduler, int Heuristics, int Seed);
}
