namespace Slitwise.Finishing;

/// <summary>Orders one slitter's settings so that many knives stay and few orders stand open.</summary>
/// <remarks>Greedy sequences are improved by moving and reversing short stretches. Effort is counted, never timed.</remarks>
internal sealed class SequenceSearch
{
    // Effort is counted in orders looked at.
    private const int MostEffort = 300_000;
    private const int EffortPerSetting = 3_000;
    private const int MostStarts = 6;
    private const int LongestStretch = 16;

    private readonly SettingRuns[] settings;
    private readonly List<int>[] withOrder, withWidth;

    // For each order, how many of its settings lie before the stretch being judged.
    private readonly int[] done;
    private readonly int effort;
    private long effortLeft;
    private int knifeWeight;

    private SequenceSearch(SettingRuns[] settings, int widthCount, int orderCount)
    {
        this.settings = settings;
        withOrder = Holders(orderCount, setting => setting.Orders);
        withWidth = Holders(widthCount, setting => setting.Widths);
        done = new int[orderCount];
        effortLeft = effort = Math.Min(MostEffort, EffortPerSetting * settings.Length);
    }

    public static SettingRuns[] Best(SettingRuns[] settings, int widthCount, int orderCount) =>
        settings.Length <= 2 ? settings : new SequenceSearch(settings, widthCount, orderCount).Best();

    private SettingRuns[] Best()
    {
        var best = settings;
        var leastCost = long.MaxValue;
        var starts = Math.Min(MostStarts, settings.Length);
        for (var start = 0; start < starts && (start == 0 || effortLeft > effort / 2); start++)
        {
            var sequence = Greedy(start == 0 ? -1 : start * settings.Length / starts, out var mostOpen);

            // Open orders cost their square, which presses hardest on the peak. There, one knife weighs as much as one order.
            knifeWeight = start == 0 ? 2 * mostOpen : knifeWeight;
            while (effortLeft > 0 && Improve(sequence))
            {
            }

            Array.Clear(done);
            if (Cost(sequence, 0, sequence.Length - 1, 0) is var cost && cost < leastCost)
            {
                best = sequence;
                leastCost = cost;
            }
        }

        return best;
    }

    private List<int>[] Holders(int count, Func<SettingRuns, int[]> held)
    {
        var holders = new List<int>[count];
        for (var i = 0; i < settings.Length; i++)
        {
            foreach (var number in held(settings[i]))
            {
                (holders[number] ??= []).Add(i);
            }
        }

        return holders;
    }

    // Takes next the setting that opens the fewest orders, closes the most and keeps the most knives.
    private SettingRuns[] Greedy(int first, out int mostOpen)
    {
        const int Opens = 2, Closes = 1, Keeps = 1, MostCompared = 64, Placed = int.MaxValue / 2;
        var sequence = new SettingRuns[settings.Length];
        var burden = new int[settings.Length];
        for (var i = 0; i < settings.Length; i++)
        {
            foreach (var order in settings[i].Orders)
            {
                burden[i] += withOrder[order].Count == 1 ? Opens - Closes : Opens;
            }
        }

        Array.Clear(done);
        var open = mostOpen = 0;
        var judgedAt = new int[settings.Length];
        for (var position = 0; position < sequence.Length; position++)
        {
            var next = position == 0 && first >= 0 ? first : Lightest(burden);
            var least = burden[next];
            var compared = 0;
            foreach (var width in position == 0 ? [] : sequence[position - 1].Widths)
            {
                for (var k = 0; k < withWidth[width].Count && compared < MostCompared; k++)
                {
                    var i = withWidth[width][k];

                    // Only a setting that could win by keeping all its knives is compared.
                    if (judgedAt[i] < position && burden[i] - (Keeps * settings[i].Knives) < least)
                    {
                        judgedAt[i] = position;
                        compared++;
                        var net = burden[i] - (Keeps * sequence[position - 1].SharedKnives(settings[i]));
                        if (net < least)
                        {
                            next = i;
                            least = net;
                        }
                    }
                }
            }

            sequence[position] = settings[next];
            burden[next] = Placed;
            mostOpen = Math.Max(mostOpen, Cut(settings[next], ref open));
            foreach (var order in settings[next].Orders)
            {
                var relief = (done[order] == 1 ? Opens : 0) + (done[order] == withOrder[order].Count - 1 ? Closes : 0);
                for (var i = 0; relief > 0 && i < withOrder[order].Count; i++)
                {
                    burden[withOrder[order][i]] -= relief;
                }
            }
        }

        return sequence;
    }

    private static int Lightest(int[] burden) => Array.IndexOf(burden, burden.Min());

    private bool Improve(SettingRuns[] sequence)
    {
        // A pass costs about the square of the longest stretch for each setting, so long sequences get short stretches.
        var longest = Math.Clamp((int)Math.Sqrt(effort / (20.0 * sequence.Length)), 3, LongestStretch);
        var improved = false;
        var open = 0;
        Array.Clear(done);
        for (var from = 0; from < sequence.Length && effortLeft > 0; from++)
        {
            for (var to = from + 1; to < Math.Min(sequence.Length, from + longest); to++)
            {
                improved |= Rearrange(sequence, from, to, open);
            }

            Cut(sequence[from], ref open);
        }

        return improved;
    }

    // Tries the stretch reversed, with its first setting last, and with its last setting first.
    private bool Rearrange(SettingRuns[] sequence, int from, int to, int open)
    {
        var now = Cost(sequence, from, to, open);
        for (var move = 0; move < (to - from > 1 ? 3 : 1); move++)
        {
            // Reversing a part and then the whole leaves that part the right way round.
            var keptFrom = move == 1 ? from + 1 : from;
            var keptTo = move == 2 ? to - 1 : to;
            Reverse(sequence, keptFrom, move == 0 ? from : keptTo);
            Reverse(sequence, from, to);
            if (Cost(sequence, from, to, open) < now)
            {
                return true;
            }

            Reverse(sequence, from, to);
            Reverse(sequence, keptFrom, move == 0 ? from : keptTo);
        }

        return false;
    }

    private static void Reverse(SettingRuns[] sequence, int from, int to) => Array.Reverse(sequence, from, to - from + 1);

    private long Cost(SettingRuns[] sequence, int from, int to, int open)
    {
        long cost = 0;
        for (var i = from; i <= to; i++)
        {
            long standing = Cut(sequence[i], ref open);
            cost += standing * standing;
        }

        for (var i = from; i <= to; i++)
        {
            effortLeft -= sequence[i].Orders.Length;
            foreach (var order in sequence[i].Orders)
            {
                done[order]--;
            }
        }

        for (var i = Math.Max(1, from); i <= Math.Min(to + 1, sequence.Length - 1); i++)
        {
            cost -= (long)knifeWeight * sequence[i - 1].SharedKnives(sequence[i]);
        }

        return cost;
    }

    /// <summary>Marks the setting as done, and returns how many orders stood open while it was cut.</summary>
    private int Cut(SettingRuns setting, ref int open)
    {
        var closed = 0;
        foreach (var order in setting.Orders)
        {
            open += done[order]++ == 0 ? 1 : 0;
            closed += done[order] == withOrder[order].Count ? 1 : 0;
        }

        open -= closed;
        return open + closed;
    }
}
