using System.Numerics;

namespace Slitwise.Solver.KnifeSettings.Bounds;

/// <summary>Plans a few widths exactly, settings included, by dynamic programming over the quantities cut so far.</summary>
/// <remarks>
/// With q a vector of quantities, f(q) the least cost of cutting exactly q by the contents so far, and a the next content:
/// <code>
/// g(q) = cost of a + min(g(q - a), f(q - a) + 1)    the cheapest way that ends with a roll of a; a setting costs 1
/// f(q) = min(f(q), g(q))
/// </code>
/// Quantities are the digits of one index. Contents come in the order of their last width, so that the early ones pass over few
/// states. Costs are integers, rounded down, which halves the memory and keeps the result a lower bound.
/// </remarks>
internal sealed class QuantityProgram
{
    private const int Unreachable = 1 << 29;

    /// <summary>The first digits make a block of at least so many states, which is updated by vectors.</summary>
    private const int LeastBlock = 64;

    private readonly int[] sizes;
    private readonly int[] strides;
    private readonly int[] cheapest;
    private readonly int[] running;
    private readonly int[] barred;
    private readonly int blockDigits;
    private readonly int setting;

    private QuantityProgram(PieceCount[] limits, int setting)
    {
        this.setting = setting;
        sizes = Array.ConvertAll(limits, limit => (int)limit.Most + 1);
        strides = new int[sizes.Length + 1];
        strides[0] = 1;
        for (var w = 0; w < sizes.Length; w++)
        {
            strides[w + 1] = strides[w] * sizes[w];
            blockDigits += strides[w] < LeastBlock ? 1 : 0;
        }

        cheapest = new int[strides[^1]];
        running = new int[strides[^1]];
        barred = new int[strides[blockDigits]];
        Array.Fill(cheapest, Unreachable);
        cheapest[0] = 0;
    }

    /// <summary>About how many states are updated for these contents.</summary>
    public static double Updates(List<int[]> contents, PieceCount[] limits) => contents.Sum(pieces =>
        Enumerable.Range(0, LastWidth(pieces) + 1).Aggregate(1.0, (product, w) => product * (limits[w].Most + 1 - pieces[w])));

    /// <summary>The least cost of cutting every width within its limits, or 0 if time ran out.</summary>
    public static double Solve(List<Content> contents, PieceCount[] limits, EffortCounter counter, Deadline deadline)
    {
        // No plan has more rolls than pieces, nor more settings.
        var dearest = limits.Sum(limit => limit.Most) * (1 + contents.Max(content => content.Cost));
        var scale = Math.Floor(Unreachable / 2 / dearest);
        var program = new QuantityProgram(limits, (int)scale);
        foreach (var (pieces, cost) in contents.OrderBy(content => LastWidth(content.Pieces)))
        {
            if (deadline.Passed || scale < 1)
            {
                return 0;
            }

            program.Enter(pieces, (int)(Math.Max(0, cost) * scale));
        }

        counter.Add((long)Updates(contents.ConvertAll(content => content.Pieces), limits) / 4);
        return program.LeastWithin(limits, limits.Length - 1, 0) / scale;
    }

    private static int LastWidth(int[] pieces) => pieces.AsSpan().LastIndexOfAnyExcept(0);

    private int LeastWithin(PieceCount[] limits, int width, int state)
    {
        if (width < 0)
        {
            return cheapest[state];
        }

        var least = Unreachable;
        for (var quantity = (int)limits[width].Least; quantity < sizes[width]; quantity++)
        {
            least = Math.Min(least, LeastWithin(limits, width - 1, state + (quantity * strides[width])));
        }

        return least;
    }

    private void Enter(int[] pieces, int cost)
    {
        // Within a block, a state that has fewer of a width than the content is barred.
        for (var state = 0; state < barred.Length; state++)
        {
            barred[state] = 0;
            for (var w = 0; w < blockDigits; w++)
            {
                barred[state] |= state / strides[w] % sizes[w] < pieces[w] ? Unreachable : 0;
            }
        }

        var last = Math.Max(LastWidth(pieces), blockDigits - 1);
        var offset = pieces.Select((count, w) => count * strides[w]).Sum();
        Array.Fill(running, Unreachable, 0, strides[last + 1]);
        EnterBlocks(pieces, last, 0, offset, cost);
    }

    private void EnterBlocks(int[] pieces, int width, int start, int offset, int cost)
    {
        if (width < blockDigits)
        {
            EnterBlock(start, offset, cost);
            return;
        }

        for (var quantity = pieces[width]; quantity < sizes[width]; quantity++)
        {
            EnterBlocks(pieces, width - 1, start + (quantity * strides[width]), offset, cost);
        }
    }

    private void EnterBlock(int start, int offset, int cost)
    {
        var lanes = Vector<int>.Count;
        var i = offset % barred.Length;
        for (; offset >= lanes && i + lanes <= barred.Length; i += lanes)
        {
            var from = start + i - offset;
            var before = Vector.Min(new Vector<int>(running, from), new Vector<int>(cheapest, from) + new Vector<int>(setting));
            var after = Vector.Max(before + new Vector<int>(cost), new Vector<int>(barred, i));
            after.CopyTo(running, start + i);
            Vector.Min(after, new Vector<int>(cheapest, start + i)).CopyTo(cheapest, start + i);
        }

        for (; i < barred.Length; i++)
        {
            var from = start + i - offset;
            var before = Math.Min(running[from], cheapest[from] + setting);
            running[start + i] = Math.Max(before + cost, barred[i]);
            cheapest[start + i] = Math.Min(cheapest[start + i], running[start + i]);
        }
    }
}
