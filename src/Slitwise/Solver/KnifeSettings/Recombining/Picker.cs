namespace Slitwise.Solver.KnifeSettings.Recombining;

/// <summary>Draws knife settings of one cut that are likely to recombine: those with widths in common, or runs of equal length.</summary>
internal sealed class Picker(EffortCounter counter, Random random)
{
    private readonly HashSet<long> widths = [];
    private readonly Dictionary<(int Cut, long Width), List<Setting>> byWidth = [];
    private readonly Dictionary<int, List<Setting>> byCut = [];
    private Draft? indexed;

    /// <summary>The first and others, up to so many in all.</summary>
    public List<Setting> Pick(Draft draft, Setting first, int count)
    {
        Index(draft);
        List<Setting> picked = [first];
        var peers = byCut[picked[0].Cut];
        var draws = 1 + random.Next(10);
        widths.Clear();
        widths.UnionWith(picked[0].Widths);
        for (var tries = 3 * count; picked.Count < Math.Min(count, peers.Count) && tries > 0; tries--)
        {
            var (best, bestAppeal) = ((Setting?)null, double.NegativeInfinity);
            for (var draw = 0; draw < draws; draw++)
            {
                var member = picked[random.Next(picked.Count)];
                var kin = random.NextDouble() < 0.5 ? byWidth[(member.Cut, member.Widths[random.Next(member.Widths.Length)])] : peers;
                var other = kin[random.Next(kin.Count)];
                var appeal = random.NextDouble() + (other.Rolls == member.Rolls ? 0.5 : 0) - (0.5 * Math.Log(other.Rolls));
                foreach (var width in other.Widths)
                {
                    appeal -= widths.Contains(width) ? 0 : 1;
                }

                (best, bestAppeal) = appeal > bestAppeal && !picked.Contains(other) ? (other, appeal) : (best, bestAppeal);
            }

            if (best is not null)
            {
                picked.Add(best);
                widths.UnionWith(best.Widths);
            }
        }

        counter.Add(60L * draws * count);
        return picked;
    }

    private static void Add<TKey>(Dictionary<TKey, List<Setting>> lists, TKey key, Setting setting)
        where TKey : notnull => (System.Runtime.InteropServices.CollectionsMarshal.GetValueRefOrAddDefault(lists, key, out _) ??= []).Add(setting);

    private void Index(Draft draft)
    {
        if (indexed == draft)
        {
            return;
        }

        indexed = draft;
        byWidth.Clear();
        byCut.Clear();
        foreach (var setting in draft.Settings)
        {
            Add(byCut, setting.Cut, setting);
            foreach (var width in setting.Widths)
            {
                Add(byWidth, (setting.Cut, width), setting);
            }
        }

        counter.Add(draft.Effort / 2);
    }
}
