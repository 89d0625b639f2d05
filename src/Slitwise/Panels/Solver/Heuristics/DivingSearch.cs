namespace Slitwise.Panels.Solver;

/// <summary>
/// Dives from the root, and then again and again from the last dive's strips with a few of them freed. A set of strips is
/// judged by the relaxation's cost of stacking it, which falls by fractions of a sheet where a plan's cost would stand still.
/// </summary>
internal sealed class DivingSearch(SearchContext context, EffortCounter effort, Random random)
{
    private const int LeastFreed = 6;
    private const int MostFreed = 24;

    /// <summary>After this many dives without gain, the search starts again from the root.</summary>
    private const int Patience = 40;

    private const int PatienceWhenLarge = 2;
    private const int FirstRoundsWhenLarge = 6;
    private const int MostHeightRoundings = 30;

    private readonly PanelInstance instance = context.Instance;
    private bool hasDived;

    public IEnumerable<bool> Steps(int firstRound)
    {
        for (var round = firstRound; context.Root is not null; round++)
        {
            // With several layouts, each one's number of sheets must come out whole. On a small job that is best settled first.
            var isLarge = context.Root!.Solution.IsLarge;
            var needsCaps = instance.Layouts.Length > 1 && !isLarge;
            List<TallyLimit>? caps = needsCaps && round > 0 ? null : [];
            using var dive = new Dive(context, effort, random, context.Root.Columns) { RoundsWhenLarge = FirstRoundsWhenLarge * (round + 1) };
            foreach (var step in caps is null ? dive.ChooseSheets(chosen => caps = chosen) : [])
            {
                yield return step;
            }

            var patience = round == 0 && (needsCaps || isLarge) ? 0 : isLarge ? PatienceWhenLarge : Patience;
            foreach (var step in caps is null ? [true] : DiveAndImprove(dive, caps, patience))
            {
                yield return step;
            }
        }
    }

    private IEnumerable<bool> DiveAndImprove(Dive dive, List<TallyLimit> caps, int patience)
    {
        var capsCost = caps.Sum(cap => cap.Most * instance.Layouts[cap.Tally.Layout].Sheet.Cost);
        (List<Lot<Strip>> Strips, double Cost)? best = null;
        for (var idle = 0; idle <= patience && capsCost <= Math.Max(0, context.Incumbent.Cutoff); idle++)
        {
            var start = new Subproblem(instance);
            start.Limits.AddRange(caps);
            foreach (var (strip, count) in best is null ? [] : Kept(best.Value.Strips))
            {
                start.Fix(strip, count);
            }

            if (best is null && context.Root!.Solution.IsLarge)
            {
                start = context.Root.Solution.RoundStrips(start);
            }

            context.Log.Count("dives");
            var roundings = hasDived && !context.Root!.Solution.IsLarge && random.NextDouble() < 0.5 ? MostHeightRoundings : 0;
            hasDived = true;
            foreach (var step in dive.Run(start, best is null ? double.PositiveInfinity : Math.Max(best.Value.Cost, capsCost), roundings))
            {
                yield return step;
            }

            if (dive.Result is { } result)
            {
                if (!(result.Cost > best?.Cost - (1e-4 * instance.CostUnit)))
                {
                    idle = patience == 0 || result.Cost < capsCost ? idle : 0;
                }

                best = result;
            }

            yield return true;
        }
    }

    /// <summary>All strips but a few: some that waste much at the root's prices, and some of about one height.</summary>
    private List<Lot<Strip>> Kept(List<Lot<Strip>> strips)
    {
        if (strips.Count == 0)
        {
            return strips;
        }

        var prices = context.Root!.Bound.Duals.Items;
        var pivot = strips[random.Next(strips.Count)].Of.Height;
        var freed = random.Next(LeastFreed, MostFreed + 1);
        var byWaste = Enumerable.Range(0, strips.Count).OrderByDescending(s => Waste(strips[s].Of) * random.NextDouble());
        var byHeight = Enumerable.Range(0, strips.Count).OrderBy(s => (Math.Abs(strips[s].Of.Height - pivot) + (pivot / 8)) * random.NextDouble());
        var kept = new List<Lot<Strip>>(strips);
        foreach (var s in byWaste.Take(freed / 3).Union(byHeight).Take(freed))
        {
            kept[s] = kept[s] with { Count = Math.Max(0, kept[s].Count - random.Next(1, 3)) };
        }

        return kept;

        double Waste(Strip strip) =>
            (context.Root.Bound.SheetProfits[strip.Layout.Index] * strip.Height / strip.Layout.Height) - strip.Profit(prices);
    }
}
