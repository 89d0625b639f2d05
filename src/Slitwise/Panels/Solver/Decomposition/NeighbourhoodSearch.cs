namespace Slitwise.Panels.Solver;

/// <summary>
/// Frees some runs of the best plan, and gives their parts to a short branch and price. The runs are those that waste most at the
/// root's prices, and others that share parts with them. It frees more while the tree finishes in time, and fewer when it does not.
/// </summary>
internal sealed class NeighbourhoodSearch(SearchContext context, EffortCounter effort, Random random)
{
    private static readonly long TreeEffort = (long)(EffortCounter.PerSecond * 0.08);
    private const int EffortToPrepare = 200_000;
    private const double FirstItems = 12;
    private const double LeastItems = 4;
    private const double Growth = 1.08;

    /// <summary>Up to this many runs are freed for their waste alone.</summary>
    private const int MostWastefulRuns = 6;

    private readonly PanelInstance instance = context.Instance;

    public IEnumerable<bool> Steps()
    {
        for (var items = FirstItems; ;)
        {
            var best = context.Incumbent.Best!.Runs;
            var freed = Choose(best, (int)items);
            var kept = best.Except(freed).ToList();
            var rest = instance.After(kept);
            effort.Add(EffortToPrepare);
            var start = RunTranslator.Translate(freed, instance, rest);
            using var part = new SearchContext(rest, start, context.Incumbent.Deadline, SearchLog.Off);
            var limit = effort.Total + TreeEffort;
            var tree = new BranchAndPrice(part, effort, random).Steps();
            foreach (var step in tree.TakeWhile(_ => effort.Total < limit && !part.Incumbent.Closed))
            {
                yield return step;
            }

            if (context.Offer([.. kept, .. RunTranslator.Translate(part.Incumbent.Best!.Runs, rest, instance)]))
            {
            }

            items = Math.Clamp(part.Incumbent.Closed ? items * Growth : items / Growth, LeastItems, LeastItems + instance.Items.Length);
            yield return true;
        }
    }

    private List<Lot<SheetPattern>> Choose(IReadOnlyList<Lot<SheetPattern>> runs, int mostItems)
    {
        var duals = context.Root!.Bound.Duals;
        var others = runs.OrderByDescending(run => Waste(run) * random.NextDouble()).ToList();
        var freed = new List<Lot<SheetPattern>>();
        var items = new HashSet<int>();
        var wasteful = random.Next(1, MostWastefulRuns + 1);
        while (others.Count > 0)
        {
            var next = freed.Count < wasteful ? others[0] : others.MinBy(run => NewItems(run) + (2 * random.NextDouble()));
            if (freed.Count > 1 && items.Count + NewItems(next) > mostItems)
            {
                break;
            }

            others.Remove(next);
            freed.Add(next);
            items.UnionWith(next.Of.Yield.Select(lot => lot.Of));
        }

        return freed;

        int NewItems(Lot<SheetPattern> run) => run.Of.Yield.Count(lot => !items.Contains(lot.Of));

        double Waste(Lot<SheetPattern> run) =>
            run.Count * (duals.SheetCharge(run.Of.Layout) - run.Of.Strips.Sum(lot => lot.Count * duals.Profit(lot.Of)));
    }
}
