using Slitwise.Solver.BranchAndPrice;
using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Compact;
using Slitwise.Solver.Decomposition;
using Slitwise.Solver.Heuristics;
using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;
using static Slitwise.Solver.SchedulingParameters;

namespace Slitwise.Solver;

/// <summary>
/// The workers of one problem: one raises the bound, the others look for plans. Each turns to the other's work when its own
/// has stopped paying, unless threads are short, when it is better to give way than to help.
/// </summary>
internal sealed class ProblemSearch(Incumbent incumbent, WorkScheduler scheduler)
{
    private readonly SearchTree tree = new(incumbent);
    private readonly Lazy<RowExpressions> expressions = new(() => new RowExpressions(incumbent.Problem));
    private readonly Lazy<Clusters?> clusters = new(
        () => Families.Of(incumbent.Problem) is { } families ? new Clusters(incumbent, families) : null);
    private readonly List<EffortCounter> counters = [];

    /// <summary>What its searches for plans and its tree have spent.</summary>
    public long Effort => counters.Sum(counter => counter.Total);

    /// <summary>What its first search for plans has spent.</summary>
    public long HeuristicEffort => counters.Count > 0 ? counters[0].Total : 0;

    private Problem Problem => incumbent.Problem;

    /// <summary>Hands the workers to the scheduler, unless the problem is settled on the face of it.</summary>
    /// <param name="heuristicWorkers">How many look for plans.</param>
    /// <param name="seed">For their random choices.</param>
    /// <param name="isOver">Asked before each step.</param>
    /// <param name="weight">The problem's claim on the threads, besides what its size and its gap give it.</param>
    public void Start(int heuristicWorkers, int seed, Func<bool> isOver, Func<double> weight)
    {
        var wantsNothing = !Array.Exists(Problem.Demands, demand => demand.Needed || demand.FillerValue > 0) && Problem.Passes is null;
        if (wantsNothing || !Array.Exists(Problem.Sources, Problem.HasRolls))
        {
            incumbent.Offer(Solution.Of(Problem, []));
            incumbent.Raise(double.PositiveInfinity);
            return;
        }

        incumbent.Raise(MaterialBound.Of(Problem));
        counters.AddRange(Enumerable.Range(0, heuristicWorkers + 1).Select(_ => new EffortCounter()));
        for (var i = 0; i < heuristicWorkers; i++)
        {
            var counter = counters[i];
            scheduler.Add(Improve(counter, seed + (SeedStride * i)), counter, isOver, () => weight() * Share() * Urgency(counter));
        }

        scheduler.Add(Prove(counters[^1], seed), counters[^1], isOver, () => weight() * Share() * (Problem.IsVast ? VastRootWeight : 1));
        if (Problem.IsUneven && CompactModel.Suits(Problem))
        {
            var counter = new EffortCounter();
            var steps = Problem.Log.Under(Technique.CompactModel, CompactSearch.Run(incumbent, counter));
            scheduler.Add(steps, counter, isOver, () => weight() * Share() * CompactWeight(counter));
        }
    }

    /// <summary>Repeats some work until so much effort is spent, or a condition fails.</summary>
    private static IEnumerable<bool> Repeat(
        EffortCounter counter, double effort, Func<IEnumerable<bool>> work, Func<bool>? whileTrue = null)
    {
        for (var end = counter.Total + effort; counter.Total < end && whileTrue?.Invoke() != false;)
        {
            foreach (var step in work().Append(true))
            {
                yield return step;
            }
        }
    }

    /// <summary>Time goes to large problems, and to those whose gaps are open.</summary>
    private double Share()
    {
        var gap = incumbent.Best is { Cost: not 0 } best ? Math.Max(0, best.Cost - incumbent.Bound) / Math.Abs(best.Cost) : double.MaxValue;
        return Math.Sqrt(Problem.Demands.Length) * Math.Clamp(Math.Sqrt(gap / UsualGap), LeastGapWeight, MostGapWeight);
    }

    /// <summary>The compact model proves a yard soon or never.</summary>
    private static double CompactWeight(EffortCounter counter) => 1 / (1 + (counter.Total / CompactPatience));

    private double Urgency(EffortCounter counter) =>
        incumbent.Best is null && counter.Total < FirstPlanEffortPerDemand * Problem.Demands.Length ? FirstPlanWeight : 1;

    /// <summary>Solves the root and works on the tree.</summary>
    private IEnumerable<bool> Prove(EffortCounter counter, int seed)
    {
        if (Problem.IsVast)
        {
            // Even its first step is long, and a first plan is wanted sooner.
            counter.Add(EffortCounter.PerSecond / 10);
            yield return true;
        }

        using var search = new BranchAndPriceSearch(incumbent, tree, expressions.Value, counter, new Random(seed));
        foreach (var step in search.Root())
        {
            yield return step;
        }

        var heuristics = new HeuristicSelector(incumbent, counter, new Random(seed - 1));
        using var clusterWorker = new ClusterWorker(incumbent, clusters, counter, new Random(seed));
        var aside = heuristics.FavoursAnnealing
            ? Anneal((scheduler.IsCrowded ? AnnealingAfterRootIfCrowded : AnnealingAfterRoot) * counter.Total)
            : [];
        while (!tree.IsExhausted)
        {
            foreach (var step in aside)
            {
                yield return step;
            }

            var start = counter.Total;
            var bound = incumbent.Bound;
            foreach (var step in Repeat(counter, Problem.Strategy.TreeTurn, search.Step, () => !tree.IsExhausted))
            {
                yield return step;
            }

            var spent = counter.Total - start;
            var anneals = heuristics.FavoursAnnealing;
            aside = [];
            if (incumbent.Best is { } best
                && incumbent.Bound - bound < LeastTreeGain * (incumbent.Cutoff - bound)
                && (anneals || !clusterWorker.IsDone))
            {
                search.Pause();
                aside = anneals
                    ? Anneal(Math.Min(MostAnnealingTurns, best.Batches.Length / RunsPerAnnealingTurn) * spent)
                    : Repeat(counter, ClusterTurns * spent, clusterWorker.Step, () => !clusterWorker.IsDone);
            }
        }

        IEnumerable<bool> Anneal(double effort)
        {
            if (!scheduler.IsCrowded)
            {
                return Repeat(counter, effort, heuristics.Attempt);
            }

            counter.Add((long)effort);
            return [true];
        }
    }

    /// <summary>Looks for better plans, and helps with the proof once it has long found none.</summary>
    private IEnumerable<bool> Improve(EffortCounter counter, int seed)
    {
        var random = new Random(seed);
        var heuristics = new HeuristicSelector(incumbent, counter, random);
        using var clusterWorker = new ClusterWorker(incumbent, clusters, counter, random);
        BranchAndPriceSearch? helper = null;
        try
        {
            for (long searched = 0, lastFound = 0; ;)
            {
                var start = counter.Total;
                var before = incumbent.Best;
                foreach (var step in heuristics.Attempt().Append(true))
                {
                    yield return step;
                }

                var spent = counter.Total - start;
                searched += spent;
                lastFound = incumbent.Best == before ? lastFound : searched;
                counter.Add(before is not null && !tree.IsStarted && scheduler.IsCrowded ? (long)(EarlyRepairCharge * spent) : 0);
                if (before is null || searched <= (FruitlessFactor * lastFound) + FruitlessEffort)
                {
                    continue;
                }

                var help = clusters.IsValueCreated && !clusterWorker.IsDone
                    ? Repeat(counter, HelpingTurns * spent, clusterWorker.Step, () => !clusterWorker.IsDone)
                    : Repeat(counter, HelpingTurns * spent, SolveANode, () => tree.Count > 1);
                foreach (var step in help)
                {
                    yield return step;
                }

                helper?.Pause();
            }
        }
        finally
        {
            helper?.Dispose();
        }

        IEnumerable<bool> SolveANode() => (helper ??= new BranchAndPriceSearch(incumbent, tree, expressions.Value, counter, random)).Step();
    }
}
