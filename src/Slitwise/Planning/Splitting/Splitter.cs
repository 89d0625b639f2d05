using Slitwise.Compiled;
using Slitwise.Planning.Proving;
using Slitwise.Planning.Relaxation;

namespace Slitwise.Planning.Splitting;

/// <summary>
/// Every plan falls into clusters: sets of families that shared rolls link together. This finds the split into clusters
/// whose bounds add up to least, and searches each of its clusters alone, until no split is left below the best plan.
/// </summary>
/// <remarks>
/// A relaxation of the whole problem lets the odd ends of all groups fill each other's rolls by fractions. Within one
/// cluster it must pay for the intermediates that link it, and across clusters each is rounded to whole rolls.
/// </remarks>
internal sealed class Splitter : IDisposable
{
    private const int MostOpen = 8;
    private const long Slice = Meter.PerSecond / 50;

    private readonly Board board;
    private readonly Families families;
    private readonly Meter meter;
    private readonly Random random;
    private readonly Cluster[] clusters;
    private readonly List<ClusterSearch> open = [];

    public Splitter(Board board, Families families, Meter meter, Random random)
    {
        (this.board, this.families, this.meter, this.random) = (board, families, meter, random);
        clusters = [.. Enumerable.Range(0, families.All + 1).Select(set => new Cluster { Bound = set == 0 ? 0 : families.Estimate(set) })];
        meter.Add(2000L * clusters.Length);
    }

    /// <summary>Whether it has nothing more to try.</summary>
    public bool IsDone { get; private set; }

    /// <summary>Searches one cluster for a moment. The board must have a solution.</summary>
    public IEnumerable<bool> Step()
    {
        var (cutoff, bounds) = (board.Cutoff, Split(cluster => cluster.Bound));
        board.Raise(bounds.Totals[families.All]);

        // A cluster that has had much effort gives way to others, which may hold a better plan sooner.
        var tired = Split(cluster => cluster.Bound + (Tune.Get("tiredc", 0.02) * board.Problem.Sources[0].Cost * (cluster.IsSettled ? 0 : cluster.Effort) / Slice));
        var split = tired.Sets(families.All).Sum(set => clusters[set].Bound) <= cutoff && tired.Sets(families.All).Any(set => !clusters[set].IsSettled) ? tired : bounds;
        var chosen = split.Sets(families.All).Where(set => !clusters[set].IsSettled).OrderBy(set => clusters[set].Effort).ThenBy(int.PopCount).FirstOrDefault();
        if (IsDone = chosen == 0 || bounds.Totals[families.All] > cutoff)
        {
            yield break;
        }

        var (cluster, start) = (clusters[chosen], meter.Total);
        var search = Open(chosen, cutoff - bounds.Totals[families.All ^ chosen]);
        var going = true;
        while (meter.Total < start + Slice && search.Board.Bound <= cluster.Bound && (going = !search.Board.Deadline.Passed && search.Steps.MoveNext()))
        {
            meter.Add(100);
            yield return true;
        }

        cluster.Effort += meter.Total - start;
        cluster.Bound = search.Board is { Closed: true, Best: null } ? double.PositiveInfinity : Math.Max(cluster.Bound, search.Board.Bound);
        if (Tune.Get("splitlog", 0) > 0)
        {
            Log.Line($"split {bounds.Totals[families.All]} set {chosen:B} bound {cluster.Bound} best {search.Board.Best?.Cost} ceiling {search.Board.Ceiling} effort {cluster.Effort / 1e6:F0}M");
        }

        if (search.Board.Best is { } best && !(cluster.Best?.Cost <= best.Cost))
        {
            cluster.Best = best;
            OfferPlan();
        }

        if (cluster.IsSettled = !going || search.Board.Closed || cluster.Best?.Cost <= cluster.Bound)
        {
            open.Remove(search);
            search.Dispose();
        }
    }

    public void Dispose() => open.ForEach(search => search.Dispose());

    private void OfferPlan()
    {
        var split = Split(cluster => cluster.Best?.Cost ?? double.PositiveInfinity);
        if (split.Totals[families.All] <= board.Cutoff)
        {
            board.Offer(Solution.Tidy(board.Problem, split.Sets(families.All).SelectMany(set => clusters[set].Best!.Batches)));
        }
    }

    /// <summary>A cluster's search, resumed if it is still open. Neither the cutoff rises nor any bound falls, so its ceiling stays valid.</summary>
    private ClusterSearch Open(int set, double ceiling)
    {
        var search = open.Find(search => search.Set == set);
        if (search is null && open.Count == MostOpen)
        {
            open[0].Dispose();
            open.RemoveAt(0);
        }

        if (search is null)
        {
            var local = new Board(families.Alone(set), board.Deadline) { Ceiling = ceiling };
            local.Offer(clusters[set].Best);
            search = new ClusterSearch(set, local, Prove(local, families.Linked(set)).GetEnumerator());
        }

        open.Remove(search);
        open.Add(search);
        return search;
    }

    private IEnumerable<bool> Prove(Board local, Decision? linked)
    {
        var tree = new Tree(local);
        using var prover = new Prover(local, tree, new Tallies(local.Problem), meter, random);
        foreach (var step in prover.Root(linked))
        {
            yield return step;
        }

        while (!tree.IsExhausted)
        {
            foreach (var step in prover.Step().Append(true))
            {
                yield return step;
            }
        }
    }

    private Partition Split(Func<Cluster, double> cost)
    {
        var (costs, totals, firsts) = (Array.ConvertAll(clusters, cluster => cost(cluster)), new double[clusters.Length], new int[clusters.Length]);
        var effort = 0;
        for (var set = 1; set < costs.Length; set++)
        {
            var (lowest, others) = (set & -set, set & (set - 1));
            (totals[set], firsts[set]) = (costs[set], set);

            // The smaller clusters come later and win ties: they are settled sooner.
            for (var with = others; with > 0; effort++)
            {
                with = (with - 1) & others;
                if (costs[with | lowest] + totals[others ^ with] is var total && total <= totals[set])
                {
                    (totals[set], firsts[set]) = (total, with | lowest);
                }
            }
        }

        meter.Add(effort);
        return new Partition(totals, firsts);
    }

    /// <summary>For each set of families: the least total of any split, and the first cluster of that split.</summary>
    private sealed record Partition(double[] Totals, int[] Firsts)
    {
        public IEnumerable<int> Sets(int left)
        {
            for (; left > 0; left ^= Firsts[left])
            {
                yield return Firsts[left];
            }
        }
    }

    private sealed class Cluster
    {
        /// <summary>On these families as one cluster of a plan within the cutoff.</summary>
        public double Bound { get; set; }

        /// <summary>For these families, linked or not.</summary>
        public Solution? Best { get; set; }

        public long Effort { get; set; }

        public bool IsSettled { get; set; }
    }

    private sealed record ClusterSearch(int Set, Board Board, IEnumerator<bool> Steps) : IDisposable
    {
        public void Dispose()
        {
            Steps.Dispose();
            Board.Dispose();
        }
    }
}
