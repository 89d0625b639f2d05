using System.Numerics;

namespace Slitwise.Finishing;

/// <summary>Orders the pieces of a machine's successive settings from left to right, so that many knives stay where they are.</summary>
internal sealed class KnifeAlignment
{
    // The most widths of a setting whose best order is searched for, and of one that is ordered greedily.
    private const int MostWidthsSearched = 8;
    private const int MostWidthsStacked = 200;
    private const int MostPasses = 3;

    // For each set of widths at the left: the most knives kept, the width that then comes last, and where the set ends.
    private readonly int[] kept = new int[1 << MostWidthsSearched];
    private readonly int[] last = new int[1 << MostWidthsSearched];
    private readonly long[] reach = new long[1 << MostWidthsSearched];

    // Counted in knives looked up, for all machines together, so that the result does not depend on the clock.
    private long effortLeft = 150_000;

    public void Align(List<KnifeSetting> settings)
    {
        for (var i = 0; i < settings.Count; i++)
        {
            if (settings[i] is { Locked: false, Pieces.Length: > 1 and <= MostWidthsStacked })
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
                if (settings[i] is { Locked: false, Pieces.Length: > 1 and <= MostWidthsSearched } setting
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
        var rest = new List<EqualPieces>(settings[at].Pieces);
        var arranged = new List<EqualPieces>(rest.Count);
        foreach (var standing in at > 0 ? settings[at - 1].Pieces : [])
        {
            var same = rest.FindIndex(equal => equal.Pitch == standing.Pitch);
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
        foreach (var equal in rest)
        {
            stays.Add(Stay(settings, at, equal));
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

        settings[at].Pieces = [.. arranged];
    }

    // Two for each following setting with these very pieces, and one for a last that has only its width.
    private static int Stay(List<KnifeSetting> settings, int at, EqualPieces equal)
    {
        const int Horizon = 16;
        var stay = 0;
        var end = Math.Min(settings.Count, at + Horizon);
        for (var next = at + 1; next < end && settings[next].Pieces.Length <= MostWidthsStacked; next++)
        {
            var same = Array.Find(settings[next].Pieces, other => other.Pitch == equal.Pitch);
            if (same?.Count != equal.Count)
            {
                return stay + (same is null ? 0 : 1);
            }

            stay += 2;
        }

        return stay;
    }

    private static int Holds(long[] knives, long position) => Array.BinarySearch(knives, position) >= 0 ? 1 : 0;

    // The best order between two fixed neighbours. Where a width starts depends only on which widths lie to its
    // left, so the search runs over subsets.
    private bool Improve(KnifeSetting setting, long[] before, long[] after)
    {
        var pieces = setting.Pieces;
        var all = (1 << pieces.Length) - 1;
        kept[0] = 0;
        reach[0] = setting.Origin;
        for (var set = 1; set <= all; set++)
        {
            var lowest = pieces[BitOperations.TrailingZeroCount(set)];
            reach[set] = reach[set & (set - 1)] + (lowest.Pitch * lowest.Count);
            kept[set] = -1;
            var atEnd = Holds(before, reach[set]) + Holds(after, reach[set]);
            for (var i = 0; i < pieces.Length; i++)
            {
                var others = set & ~(1 << i);
                if (others == set)
                {
                    continue;
                }

                var total = kept[others] + atEnd + Within(pieces[i], reach[others], before, after);
                if (total >= kept[set])
                {
                    kept[set] = total;
                    last[set] = i;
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

        setting.Pieces = new EqualPieces[pieces.Length];
        for (int set = all, i = pieces.Length - 1; set != 0; set &= ~(1 << last[set]), i--)
        {
            setting.Pieces[i] = pieces[last[set]];
        }

        return true;
    }

    private int Within(EqualPieces equal, long start, long[] before, long[] after)
    {
        var standing = 0;
        effortLeft -= equal.Count;
        for (var i = 1; i < equal.Count; i++)
        {
            standing += Holds(before, start + (i * equal.Pitch)) + Holds(after, start + (i * equal.Pitch));
        }

        return standing;
    }
}
