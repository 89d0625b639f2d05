using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Decomposition;

/// <summary>A cluster to search, with what is known of it.</summary>
/// <param name="Set">Its families.</param>
/// <param name="Bound">On them as one cluster of a plan within the cutoff.</param>
/// <param name="Ceiling">
/// The most that it may cost in such a plan. Neither the cutoff rises nor any bound falls, so this stays valid.
/// </param>
/// <param name="Best">A solution for them, linked or not.</param>
internal sealed record ClusterTask(int Set, double Bound, double Ceiling, Solution? Best);

/// <summary>
/// Every plan falls into clusters: sets of families that shared rolls link together. This keeps a bound for each set,
/// and finds the split into clusters whose bounds add up to least, which bounds every plan. Shared between threads.
/// </summary>
/// <remarks>
/// A relaxation of the whole problem lets the odd ends of all groups fill each other's rolls by fractions. Within one
/// cluster it must pay for the intermediates that link it, and across clusters each is rounded to whole rolls.
/// </remarks>
internal sealed class Clusters(Incumbent incumbent, Families families)
{
    /// <summary>The share of a roll's cost by which each turn sets a cluster back, in favour of others that may hold a plan.</summary>
    private const double SetbackPerTurn = 0.02;

    private readonly Cluster[] clusters =
        [.. Enumerable.Range(0, families.All + 1).Select(set => new Cluster { Bound = set == 0 ? 0 : families.Estimate(set) })];

    public Families Families => families;

    /// <summary>Raises the incumbent's bound, and says which cluster to search next; null if none can help.</summary>
    public ClusterTask? Next(EffortCounter counter)
    {
        lock (clusters)
        {
            var cutoff = incumbent.Cutoff;
            var least = Split(cluster => cluster.Bound, counter);
            incumbent.Raise(least.Totals[^1]);
            var setback = SetbackPerTurn * families.RollCost;
            var fresh = Split(cluster => cluster.Bound + (cluster.IsSettled ? 0 : setback * cluster.Turns), counter).Sets;
            var freshMayPay = fresh.Sum(set => clusters[set].Bound) <= cutoff && fresh.Exists(set => !clusters[set].IsSettled);
            var unsettled = (freshMayPay ? fresh : least.Sets).Where(set => !clusters[set].IsSettled);
            var chosen = unsettled.OrderBy(set => clusters[set].Turns).ThenBy(int.PopCount).FirstOrDefault();
            if (chosen == 0 || least.Totals[^1] > cutoff)
            {
                return null;
            }

            clusters[chosen].Turns++;
            return new ClusterTask(chosen, clusters[chosen].Bound, cutoff - least.Totals[families.All ^ chosen], clusters[chosen].Best);
        }
    }

    /// <summary>Takes what a search of a cluster has found, and returns whether there is no more to find.</summary>
    public bool Note(int set, Incumbent search, bool exhausted, EffortCounter counter)
    {
        lock (clusters)
        {
            var cluster = clusters[set];
            cluster.Bound = search is { Closed: true, Best: null } ? double.PositiveInfinity : Math.Max(cluster.Bound, search.Bound);
            if (search.Best is { } best && !(cluster.Best?.Cost <= best.Cost))
            {
                cluster.Best = best;
                var split = Split(each => each.Best?.Cost ?? double.PositiveInfinity, counter);
                if (split.Totals[^1] <= incumbent.Cutoff)
                {
                    incumbent.Offer(Solution.Tidy(incumbent.Problem, split.Sets.SelectMany(each => clusters[each].Best!.Batches)));
                }
            }

            return cluster.IsSettled |= exhausted || search.Closed || cluster.Best?.Cost <= cluster.Bound;
        }
    }

    /// <summary>The least total of any split of each set, and the best split of them all.</summary>
    private (double[] Totals, List<int> Sets) Split(Converter<Cluster, double> cost, EffortCounter counter)
    {
        // total(S) = the least, over clusters C that hold the lowest family of S, of cost(C) + total(S - C).
        var costs = Array.ConvertAll(clusters, cost);
        var totals = new double[clusters.Length];
        var firsts = new int[clusters.Length];
        var effort = 0;
        for (var set = 1; set < costs.Length; set++)
        {
            var lowest = set & -set;
            var others = set ^ lowest;
            totals[set] = costs[set];
            firsts[set] = set;

            // The smaller clusters come later and win ties: they are settled sooner.
            for (var with = others; with > 0; effort++)
            {
                with = (with - 1) & others;
                if (costs[with | lowest] + totals[others ^ with] is var total && total <= totals[set])
                {
                    totals[set] = total;
                    firsts[set] = with | lowest;
                }
            }
        }

        counter.Add(effort);
        var sets = new List<int>();
        for (var left = families.All; left > 0; left ^= firsts[left])
        {
            sets.Add(firsts[left]);
        }

        return (totals, sets);
    }

    private sealed class Cluster
    {
        public double Bound { get; set; }

        public Solution? Best { get; set; }

        public int Turns { get; set; }

        public bool IsSettled { get; set; }
    }
}
