using System.Runtime.InteropServices;
using Slitwise.Solver.KnifeSettings.Plans;
using static Slitwise.Solver.KnifeSettings.Plans.SettingsParameters.Recombination;

namespace Slitwise.Solver.KnifeSettings.Subproblems;

/// <summary>Draws knife settings of one cut that are likely to recombine: those with widths in common, or runs of equal length.</summary>
internal sealed class RelatedSettings(EffortCounter counter, Random random)
{
    private const long EffortPerDraw = 60;

    private readonly HashSet<long> widths = [];
    private readonly Dictionary<(int Cut, long Width), List<Setting>> byWidth = [];
    private readonly Dictionary<int, List<Setting>> byCut = [];
    private ScoredPlan? indexed;

    /// <summary>The first and others, up to so many in all.</summary>
    public List<Setting> Pick(ScoredPlan plan, Setting first, int count)
    {
        Index(plan);
        List<Setting> picked = [first];
        var draws = 1 + random.Next(MostDraws);
        widths.Clear();
        widths.UnionWith(first.Widths);

        // Draws may hit only what is picked already, so there are a few more rounds than settings.
        for (var rounds = 3 * count; picked.Count < Math.Min(count, byCut[first.Cut].Count) && rounds > 0; rounds--)
        {
            if (BestOf(draws, picked) is { } next)
            {
                picked.Add(next);
                widths.UnionWith(next.Widths);
            }
        }

        counter.Add(EffortPerDraw * draws * count);
        return picked;
    }

    private static void Add<TKey>(Dictionary<TKey, List<Setting>> lists, TKey key, Setting setting)
        where TKey : notnull
    {
        ref var list = ref CollectionsMarshal.GetValueRefOrAddDefault(lists, key, out _);
        list ??= [];
        list.Add(setting);
    }

    private Setting? BestOf(int draws, List<Setting> picked)
    {
        Setting? best = null;
        var bestAppeal = double.NegativeInfinity;
        for (var draw = 0; draw < draws; draw++)
        {
            var member = picked[random.Next(picked.Count)];
            var pool = random.Next(2) == 0 ? byWidth[(member.Cut, member.Widths[random.Next(member.Widths.Length)])] : byCut[member.Cut];
            var other = pool[random.Next(pool.Count)];
            var appeal = random.NextDouble() - (AppealOfShortRun * Math.Log(other.Rolls));
            appeal += other.Rolls == member.Rolls ? AppealOfEqualRun : 0;
            foreach (var width in other.Widths)
            {
                appeal -= widths.Contains(width) ? 0 : 1;
            }

            if (appeal > bestAppeal && !picked.Contains(other))
            {
                best = other;
                bestAppeal = appeal;
            }
        }

        return best;
    }

    private void Index(ScoredPlan plan)
    {
        if (indexed == plan)
        {
            return;
        }

        indexed = plan;
        byWidth.Clear();
        byCut.Clear();
        foreach (var setting in plan.Settings)
        {
            Add(byCut, setting.Cut, setting);
            foreach (var width in setting.Widths)
            {
                Add(byWidth, (setting.Cut, width), setting);
            }
        }

        counter.Add(plan.Effort / 2);
    }
}
