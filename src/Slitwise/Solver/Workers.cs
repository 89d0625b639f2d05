using Slitwise.Solver.BranchAndPrice;
using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Decomposition;
using Slitwise.Solver.Heuristics;
using Slitwise.Solver.Incumbents;

namespace Slitwise.Solver;

/// <summary>The two kinds of work on one incumbent. Each turns to the other's when its own has stopped paying.</summary>
/// <param name="incumbent">The incumbent.</param>
/// <param name="crowded">Whether there are too few threads for each worker to have one. Then it is better to give way than to help.</param>
internal sealed class Workers(Incumbent incumbent, bool crowded)
{
    /// <summary>The share of the gap that a turn at the tree must close, or other work comes between turns.</summary>
    private const double LeastGain = 0.01;

    private readonly SearchTree tree = new(incumbent);
    private readonly Lazy<RowExpressions> expressions = new(() => new RowExpressions(incumbent.Problem));
    private readonly Lazy<Clusters?> clusters = new(() => Families.Of(incumbent.Problem) is { } families ? new Clusters(incumbent, families) : null);

    /// <summary>Solves the root and works on the tree.</summary>
    public IEnumerable<bool> Prove(EffortCounter counter, int seed)
    {
        using var treeSearch = new BranchAndPriceSearch(incumbent, tree, expressions.Value, counter, new Random(seed));
        foreach (var step in treeSearch.Root())
        {
            yield return step;
        }

        var (helper, uneven) = (new Lazy<HeuristicSelector>(() => new HeuristicSelector(incumbent, counter, new Random(seed - 1))), incumbent.Problem.IsUneven);
        ClusterWorker? clusterWorker = null;
        try
        {
            // Annealing gains from every second that it gets, so after a dear root it goes before the tree.
            var aside = Anneal(uneven ? (crowded ? 8 : 2) * counter.Total : 0);
            while (!tree.IsExhausted)
            {
                foreach (var step in aside)
                {
                    yield return step;
                }

                var (start, bound) = (counter.Total, incumbent.Bound);
                foreach (var step in For(counter, EffortCounter.PerSecond / (uneven ? 4 : 10), treeSearch.Step, () => !tree.IsExhausted))
                {
                    yield return step;
                }

                var (spent, stalled) = (counter.Total - start, incumbent.Best is not null && incumbent.Bound - bound < LeastGain * (incumbent.Cutoff - bound));
                clusterWorker ??= stalled && clusters.Value is { } known ? new ClusterWorker(incumbent, known, counter, new Random(seed)) : null;
                aside = !stalled ? [] : uneven ? Anneal(Math.Min(6, incumbent.Best!.Batches.Length / 5.0) * spent)
                    : clusterWorker is not null ? For(counter, 5 * spent, clusterWorker.Step, () => !clusterWorker.IsDone) : [];
                if (stalled && (uneven || clusterWorker is { IsDone: false }))
                {
                    treeSearch.Pause();
                }
            }
        }
        finally
        {
            clusterWorker?.Dispose();
        }

        IEnumerable<bool> Anneal(double effort)
        {
            counter.Add(crowded ? (long)effort : 0);
            return crowded ? [true] : For(counter, effort, () => helper.Value.Attempt());
        }
    }

    /// <summary>Looks for better plans, and helps with the proof once it has long found none.</summary>
    public IEnumerable<bool> Improve(EffortCounter counter, int seed)
    {
        var random = new Random(seed);
        var heuristics = new HeuristicSelector(incumbent, counter, random);
        var (helper, clusterWorker) = ((BranchAndPriceSearch?)null, (ClusterWorker?)null);
        try
        {
            for (long searched = 0, lastFound = 0; ;)
            {
                var (start, best) = (counter.Total, incumbent.Best);
                foreach (var step in heuristics.Attempt().Append(true))
                {
                    yield return step;
                }

                searched += counter.Total - start;

                // Where threads are short, the root's dive comes before small repairs to a greedy plan.
                counter.Add(tree.IsStarted || best is null || !crowded ? 0 : 4 * (counter.Total - start));
                lastFound = incumbent.Best == best ? lastFound : searched;
                var spare = best is not null && searched > (4 * lastFound) + (EffortCounter.PerSecond / 4) ? 2 * (counter.Total - start) : 0;
                clusterWorker ??= spare > 0 && clusters.IsValueCreated && clusters.Value is { } known ? new ClusterWorker(incumbent, known, counter, random) : null;
                foreach (var step in clusterWorker is { IsDone: false } ? For(counter, spare, clusterWorker.Step, () => !clusterWorker.IsDone)
                    : For(counter, spare, () => (helper ??= new BranchAndPriceSearch(incumbent, tree, expressions.Value, counter, random)).Step(), () => tree.Count > 1))
                {
                    yield return step;
                }

                helper?.Pause();
            }
        }
        finally
        {
            helper?.Dispose();
            clusterWorker?.Dispose();
        }
    }

    /// <summary>Repeats some work until so much effort is spent, or a condition fails.</summary>
    private static IEnumerable<bool> For(EffortCounter counter, double effort, Func<IEnumerable<bool>> work, Func<bool>? whileTrue = null)
    {
        for (var end = counter.Total + effort; counter.Total < end && whileTrue?.Invoke() != false;)
        {
            foreach (var step in work().Append(true))
            {
                yield return step;
            }
        }
    }
}
