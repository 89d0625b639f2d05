namespace Slitwise.Panels.Solver;

/// <summary>
/// Dives from the root, and then again and again from the last dive's strips with a few of them freed. A set of strips is
/// judged by the relaxation's cost of stacking it, which falls by fractions of a sheet where a plan's cost would stand still.
/// </summary>
internal sealed class DivingSearch(SearchContext context, EffortCounter effort, Random random)
{
    private const int LeastFreed = 6;
    private const int MostFreed = 24;

    // After so many dives without a gain, the search starts again from the root.
    private const int Patience = 40;
    private const int PatienceUnderCaps = 12;
    private const int PatienceWhenLarge = 2;

    /// <summary>A gain is at least this share of a sheet.</summary>
    private const double LeastGain = 1e-4;

    /// <summary>On a large job, each new start from the root allows a step so many more rounds of pricing.</summary>
    private const int RoundsWhenLarge = 6;

    /// <summary>With more layouts each round of pricing is slow, so the first dive is hasty.</summary>
    private const int ManyLayouts = 6;

    /// <summary>Heights within this share of each other are about as likely to be freed together.</summary>
    private const double LikeHeights = 0.125;

    private readonly PanelInstance instance = context.Instance;

    /// <param name="firstRound">0 to begin with one quick dive, 1 to leave that to another worker.</param>
    public IEnumerable<bool> Steps(int firstRound)
    {
        for (var round = firstRound; context.Root is { } root; round++)
        {
            // With several layouts, each one's number of sheets must come out whole. On a small job that is best settled first.
            var needsCaps = instance.Layouts.Length > 1 && !root.Solution.IsLarge;
            var caps = needsCaps && round > 0 ? new SheetCaps(context, effort, random) : null;
            foreach (var step in caps?.Steps() ?? [])
            {
                yield return step;
            }

            var patience = root.Solution.IsLarge ? PatienceWhenLarge : needsCaps ? PatienceUnderCaps : Patience;
            var isQuick = round == 0 && patience != Patience;
            foreach (var step in caps is { Chosen: null } ? [] : DiveAndImprove(root, round, caps?.Chosen ?? [], isQuick ? 0 : patience))
            {
                yield return step;
            }

            yield return true;
        }
    }

    private IEnumerable<bool> DiveAndImprove(RootRelaxation root, int round, List<TallyLimit> caps, int patience)
    {
        using var dive = new Dive(context, effort, random, root.Columns) { RoundsWhenLarge = RoundsWhenLarge * (round + 1) };
        var capped = new Subproblem(instance);
        capped.Limits.AddRange(caps);
        var first = root.Solution.IsLarge ? root.Solution.RoundStrips(capped) : capped;
        var capsCost = caps.Sum(cap => cap.Most * instance.Layouts[cap.Tally.Layout].Sheet.Cost);
        (List<Lot<Strip>> Strips, double Cost)? best = null;
        for (var idle = 0; idle <= patience && capsCost <= Math.Max(0, context.Incumbent.Cutoff); idle++)
        {
            var start = best is { } last ? KeepMost(capped, last.Strips) : first;
            var ceiling = best is null ? double.PositiveInfinity : caps.Count == 0 ? best.Value.Cost : Math.Max(best.Value.Cost, capsCost);
            context.Log.Count("dives");
            foreach (var step in dive.Run(start, ceiling, StyleOf(root, isFirst: round == 0 && best is null)))
            {
                yield return step;
            }

            if (dive.Result is { } result)
            {
                // Strips that fit their caps and still could not be stacked gain nothing by getting cheaper.
                var fitsCaps = caps.Count > 0 && result.Cost < capsCost;
                idle = result.Cost < best?.Cost - (LeastGain * root.SheetWorth) && !fitsCaps ? 0 : idle;
                best = result;
            }

            yield return true;
        }
    }

    private DiveStyle StyleOf(RootRelaxation root, bool isFirst)
    {
        if (isFirst)
        {
            return instance.Layouts.Length > ManyLayouts ? DiveStyle.Hasty : DiveStyle.Plain;
        }

        return !root.Solution.IsLarge && random.Next(2) == 0 ? DiveStyle.HeightsFirst : DiveStyle.Plain;
    }

    /// <summary>Decides on all strips but a few: some that waste much at the root's prices, and more of about one height.</summary>
    private Subproblem KeepMost(Subproblem start, List<Lot<Strip>> strips)
    {
        var bound = context.Root!.Bound;
        var pivot = strips.Count == 0 ? 0 : strips[random.Next(strips.Count)].Of.Height;
        var count = random.Next(LeastFreed, MostFreed + 1);
        var places = Enumerable.Range(0, strips.Count);
        var byWaste = places.OrderByDescending(s => Waste(strips[s].Of) * random.NextDouble());
        var byHeight = places.OrderBy(s => (Math.Abs(strips[s].Of.Height - pivot) + (LikeHeights * pivot)) * random.NextDouble());
        var freed = byWaste.Take(count / 3).Union(byHeight).Take(count).ToHashSet();
        var node = start.Copy();
        foreach (var (s, (strip, copies)) in strips.Index())
        {
            node.Fix(strip, freed.Contains(s) ? copies - random.Next(1, 3) : copies);
        }

        return node;

        double Waste(Strip strip) =>
            (bound.SheetProfits[strip.Layout.Index] * strip.Height / strip.Layout.Height) - strip.Profit(bound.Duals.Items);
    }
}
