namespace Slitwise.Finishing;

/// <summary>Orders one slitter's batches so that many knives stay and few orders stand open.</summary>
/// <remarks>Greedy sequences are improved by moving and reversing short stretches. Effort is counted, never timed.</remarks>
internal sealed class SequenceSearch
{
    private const int MostEffort = 300_000, EffortPerBatch = 3_000, MostStarts = 6, LongestStretch = 16;

    private readonly Batch[] batches;
    private readonly List<int>[] withOrder, withWidth;

    // For each order, how many of its batches lie before the stretch being judged.
    private readonly int[] done;
    private readonly int effort;
    private long effortLeft;
    private int knifeWeight;

    private SequenceSearch(Batch[] batches, int widthCount, int orderCount)
    {
        this.batches = batches;
        withOrder = Holders(orderCount, batch => batch.Orders);
        withWidth = Holders(widthCount, batch => batch.Widths);
        done = new int[orderCount];
        effortLeft = effort = Math.Min(MostEffort, EffortPerBatch * batches.Length);
    }

    public static Batch[] Best(Batch[] batches, int widthCount, int orderCount) =>
        batches.Length <= 2 ? batches : new SequenceSearch(batches, widthCount, orderCount).Best();

    private Batch[] Best()
    {
        var (best, leastCost) = (batches, long.MaxValue);
        var starts = Math.Min(MostStarts, batches.Length);
        for (var start = 0; start < starts && (start == 0 || effortLeft > effort / 2); start++)
        {
            var sequence = Greedy(start == 0 ? -1 : start * batches.Length / starts, out var mostOpen);

            // Open orders cost their square, which presses hardest on the peak. There, one knife weighs as much as one order.
            knifeWeight = start == 0 ? 2 * mostOpen : knifeWeight;
            while (effortLeft > 0 && Improve(sequence))
            {
            }

            Array.Clear(done);
            if (Cost(sequence, 0, sequence.Length - 1, 0) is var cost && cost < leastCost)
            {
                (best, leastCost) = (sequence, cost);
            }
        }

        return best;
    }

    private List<int>[] Holders(int count, Func<Batch, int[]> held)
    {
        var holders = new List<int>[count];
        for (var i = 0; i < batches.Length; i++)
        {
            foreach (var number in held(batches[i]))
            {
                (holders[number] ??= []).Add(i);
            }
        }

        return holders;
    }

    // Takes next the batch that opens the fewest orders, closes the most and keeps the most knives.
    private Batch[] Greedy(int first, out int mostOpen)
    {
        const int Opens = 2, Closes = 1, Keeps = 1, MostCompared = 64, Placed = int.MaxValue / 2;
        var sequence = new Batch[batches.Length];
        var burden = new int[batches.Length];
        for (var i = 0; i < batches.Length; i++)
        {
            foreach (var order in batches[i].Orders)
            {
                burden[i] += withOrder[order].Count == 1 ? Opens - Closes : Opens;
            }
        }

        Array.Clear(done);
        var open = mostOpen = 0;
        var judgedAt = new int[batches.Length];
        for (var position = 0; position < sequence.Length; position++)
        {
            var next = position == 0 && first >= 0 ? first : Lightest(burden);
            var (least, compared) = (burden[next], 0);
            foreach (var width in position == 0 ? [] : sequence[position - 1].Widths)
            {
                for (var k = 0; k < withWidth[width].Count && compared < MostCompared; k++)
                {
                    var i = withWidth[width][k];

                    // Only a batch that could win by keeping all its knives is compared.
                    if (judgedAt[i] < position && burden[i] - (Keeps * batches[i].Knives) < least)
                    {
                        (judgedAt[i], compared) = (position, compared + 1);
                        var net = burden[i] - (Keeps * sequence[position - 1].SharedKnives(batches[i]));
                        (next, least) = net < least ? (i, net) : (next, least);
                    }
                }
            }

            (sequence[position], burden[next]) = (batches[next], Placed);
            mostOpen = Math.Max(mostOpen, Cut(batches[next], ref open));
            foreach (var order in batches[next].Orders)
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

    private static int Lightest(int[] burden)
    {
        var (lightest, least) = (0, burden[0]);
        for (var i = 0; i < burden.Length; i++)
        {
            if (burden[i] < least)
            {
                (lightest, least) = (i, burden[i]);
            }
        }

        return lightest;
    }

    private bool Improve(Batch[] sequence)
    {
        // A pass costs about the square of the longest stretch for each batch, so long sequences get short stretches.
        var longest = Math.Clamp((int)Math.Sqrt(effort / (20.0 * sequence.Length)), 3, LongestStretch);
        var (improved, open) = (false, 0);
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

    // Tries the stretch reversed, with its first batch last, and with its last batch first.
    private bool Rearrange(Batch[] sequence, int from, int to, int open)
    {
        var now = Cost(sequence, from, to, open);
        for (var move = 0; move < (to - from > 1 ? 3 : 1); move++)
        {
            var (keptFrom, keptTo) = (move == 1 ? from + 1 : from, move == 2 ? to - 1 : to);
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

    private static void Reverse(Batch[] sequence, int from, int to) => Array.Reverse(sequence, from, to - from + 1);

    private long Cost(Batch[] sequence, int from, int to, int open)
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

    /// <summary>Marks the batch as done, and returns how many orders stood open while it was cut.</summary>
    private int Cut(Batch batch, ref int open)
    {
        var closed = 0;
        foreach (var order in batch.Orders)
        {
            open += done[order]++ == 0 ? 1 : 0;
            closed += done[order] == withOrder[order].Count ? 1 : 0;
        }

        open -= closed;
        return open + closed;
    }
}
