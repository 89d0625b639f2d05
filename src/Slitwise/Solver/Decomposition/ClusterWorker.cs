using Slitwise.Solver.BranchAndPrice;
using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Incumbents;

namespace Slitwise.Solver.Decomposition;

/// <summary>One thread's searches of the <see cref="Clusters"/> that hold the bound down, each as a problem of its own.</summary>
internal sealed class ClusterWorker(Incumbent incumbent, Lazy<Clusters?> shared, EffortCounter counter, Random random) : IDisposable
{
    private const int MostOpen = 12;
    private const long Turn = EffortCounter.PerSecond / 50, EffortOfAStep = 100;

    private readonly List<ClusterSearch> open = [];
    private bool isSpent;

    /// <summary>Whether it has nothing more to try, or the problem has no Clusters.</summary>
    public bool IsDone => isSpent || shared.Value is null;

    private Clusters Clusters => shared.Value!;

    /// <summary>Searches one cluster for a moment, or until its bound rises. The incumbent must have a solution.</summary>
    public IEnumerable<bool> Step() => incumbent.Problem.Log.Under(Technique.Clusters, SearchOne());

    public void Dispose() => open.ForEach(search => search.Dispose());

    private IEnumerable<bool> SearchOne()
    {
        if (Clusters.Next(counter) is not { } task)
        {
            isSpent = true;
            yield break;
        }

        var search = Open(task);
        var going = true;
        for (var end = counter.Total + Turn; going && counter.Total < end && search.Incumbent.Bound <= task.Bound;)
        {
            going = !search.Incumbent.Deadline.Passed && search.Steps.MoveNext();
            counter.Add(EffortOfAStep);
            yield return true;
        }

        if (Clusters.Note(task.Set, search.Incumbent, !going, counter))
        {
            Close(search);
        }
    }

    private ClusterSearch Open(ClusterTask task)
    {
        var search = open.Find(search => search.Set == task.Set);
        if (search is null && open.Count == MostOpen)
        {
            Close(open[0]);
        }

        if (search is null)
        {
            var local = new Incumbent(Clusters.Families.Alone(task.Set), incumbent.Deadline) { Ceiling = task.Ceiling };
            search = new ClusterSearch(task.Set, local, Prove(local, Clusters.Families.Linked(task.Set)).GetEnumerator());
        }

        search.Incumbent.Offer(task.Best);
        open.Remove(search);
        open.Add(search);
        return search;
    }

    private void Close(ClusterSearch search)
    {
        open.Remove(search);
        search.Dispose();
    }

    private IEnumerable<bool> Prove(Incumbent local, Decision? linked)
    {
        var tree = new SearchTree(local);
        using var treeSearch = new BranchAndPriceSearch(local, tree, new RowExpressions(local.Problem), counter, random);
        foreach (var step in treeSearch.Root(linked))
        {
            yield return step;
        }

        while (!tree.IsExhausted)
        {
            foreach (var step in treeSearch.Step().Append(true))
            {
                yield return step;
            }
        }
    }

    private sealed record ClusterSearch(int Set, Incumbent Incumbent, IEnumerator<bool> Steps) : IDisposable
    {
        public void Dispose()
        {
            Steps.Dispose();
            Incumbent.Dispose();
        }
    }
}
