using System.Numerics;
using Bundle = Slitwise.Finishing.KnifeSetting.Bundle;

namespace Slitwise.Finishing;

/// <summary>Orders the pieces of a machine's successive settings from left to right, so that many knives stay where they are.</summary>
internal sealed class KnifeAlignment
{
    private const int MostBundlesSearched = 8, MostBundlesStacked = 200, MostPasses = 3;

    private readonly int[] kept = new int[1 << MostBundlesSearched], last = new int[1 << MostBundlesSearched];
    private readonly long[] reach = new long[1 << MostBundlesSearched];

    // Counted in knives looked up, for all machines together, so that the result does not depend on the clock.
    private long effortLeft = 150_000;

    public void Align(List<KnifeSetting> settings)
    {
        for (var i = 0; i < settings.Count; i++)
        {
            if (settings[i] is { Locked: false, Bundles.Length: > 1 and <= MostBundlesStacked })
            {
                Stack(settings, i);
            }
        }

        var knives = settings.ConvertAll(setting => setting.Knives());
        var improved = settings.Count > 1;
        for (var pass = 0; pass < MostPasses && improved; pass++)
        {
            improved = false;
            for (var i = 0; i < settings.Count && effortLeft > 0; i++)
            {
                if (settings[i] is { Locked: false, Bundles.Length: > 1 and <= MostBundlesSearched } setting
                    && Improve(setting, i > 0 ? knives[i - 1] : [], i + 1 < knives.Count ? knives[i + 1] : []))
                {
                    knives[i] = setting.Knives();
                    improved = true;
                }
            }
        }
    }

    // Keeps what it can of the setting before from the left, then puts first the widths that will stay longest.
    private static void Stack(List<KnifeSetting> settings, int at)
    {
        var rest = new List<Bundle>(settings[at].Bundles);
        var arranged = new List<Bundle>(rest.Count);
        foreach (var standing in at > 0 ? settings[at - 1].Bundles : [])
        {
            var same = rest.FindIndex(bundle => bundle.Pitch == standing.Pitch);
            if (same < 0)
            {
                break;
            }

            arranged.Add(rest[same]);
            rest.RemoveAt(same);
            if (arranged[^1].Count != standing.Count)
            {
                break;
            }
        }

        var stays = new List<int>(rest.Count);
        foreach (var bundle in rest)
        {
            stays.Add(Stay(settings, at, bundle));
        }

        while (rest.Count > 0)
        {
            var longest = 0;
            for (var i = 1; i < rest.Count; i++)
            {
                longest = stays[i] > stays[longest] ? i : longest;
            }

            arranged.Add(rest[longest]);
            rest.RemoveAt(longest);
            stays.RemoveAt(longest);
        }

        settings[at].Bundles = [.. arranged];
    }

    // Two for each following setting with this very bundle, and one for a last that has only its width.
    private static int Stay(List<KnifeSetting> settings, int at, Bundle bundle)
    {
        const int Horizon = 16;
        var stay = 0;
        for (var next = at + 1; next < Math.Min(settings.Count, at + Horizon) && settings[next].Bundles.Length <= MostBundlesStacked; next++)
        {
            var same = Array.Find(settings[next].Bundles, other => other.Pitch == bundle.Pitch);
            if (same?.Count != bundle.Count)
            {
                return stay + (same is null ? 0 : 1);
            }

            stay += 2;
        }

        return stay;
    }

    private static int Holds(long[] knives, long position)
    {
        int low = 0, high = knives.Length;
        while (low < high)
        {
            var middle = (low + high) >> 1;
            (low, high) = knives[middle] < position ? (middle + 1, high) : (low, middle);
        }

        return low < knives.Length && knives[low] == position ? 1 : 0;
    }

    // The best order between two fixed neighbours. Where a bundle starts depends only on which bundles lie to its
    // left, so the search runs over subsets.
    private bool Improve(KnifeSetting setting, long[] before, long[] after)
    {
        var bundles = setting.Bundles;
        var all = (1 << bundles.Length) - 1;
        (kept[0], reach[0]) = (0, setting.Origin);
        for (var set = 1; set <= all; set++)
        {
            var lowest = bundles[BitOperations.TrailingZeroCount(set)];
            reach[set] = reach[set & (set - 1)] + (lowest.Pitch * lowest.Count);
            kept[set] = -1;
            var atEnd = Holds(before, reach[set]) + Holds(after, reach[set]);
            for (var i = 0; i < bundles.Length; i++)
            {
                var others = set & ~(1 << i);
                if (others != set && kept[others] + atEnd + Within(bundles[i], reach[others], before, after) is var total && total >= kept[set])
                {
                    (kept[set], last[set]) = (total, i);
                }
            }
        }

        var now = 0;
        foreach (var knife in setting.Knives())
        {
            now += Holds(before, knife) + Holds(after, knife);
        }

        if (kept[all] <= now)
        {
            return false;
        }

        setting.Bundles = new Bundle[bundles.Length];
        for (int set = all, i = bundles.Length - 1; set != 0; set &= ~(1 << last[set]), i--)
        {
            setting.Bundles[i] = bundles[last[set]];
        }

        return true;
    }

    private int Within(Bundle bundle, long start, long[] before, long[] after)
    {
        var standing = 0;
        effortLeft -= bundle.Count;
        for (var i = 1; i < bundle.Count; i++)
        {
            standing += Holds(before, start + (i * bundle.Pitch)) + Holds(after, start + (i * bundle.Pitch));
        }

        return standing;
    }
}
