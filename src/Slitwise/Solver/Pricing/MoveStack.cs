using System.Runtime.CompilerServices;

namespace Slitwise.Solver.Pricing;

/// <summary>Taking an entry of a table: so many strips, or an intermediate by its option.</summary>
internal readonly record struct Move(double Bound, int Entry, int Choice);

/// <summary>The moves not yet made at each level of a search: a stack of heaps.</summary>
internal sealed class MoveStack
{
    private Move[] moves = new Move[256];

    public int Top { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PushAbove(double floor, double bound, int entry, int choice)
    {
        if (bound > floor)
        {
            if (Top == moves.Length)
            {
                Array.Resize(ref moves, 2 * Top);
            }

            moves[Top++] = new Move(bound, entry, choice);
        }
    }

    public Span<Move> Above(int bottom) => moves.AsSpan(bottom, Top - bottom);

    public void Order(int bottom)
    {
        for (var i = ((Top - bottom) / 2) - 1; i >= 0; i--)
        {
            Sink(bottom, i, moves[bottom + i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Move PopBest(int bottom)
    {
        var best = moves[bottom];
        Sink(bottom, 0, moves[--Top]);
        return best;
    }

    private void Sink(int bottom, int at, Move move)
    {
        var heap = moves.AsSpan(bottom, Top - bottom);
        for (var child = (2 * at) + 1; child < heap.Length; at = child, child = (2 * at) + 1)
        {
            child += child + 1 < heap.Length && heap[child + 1].Bound > heap[child].Bound ? 1 : 0;
            if (heap[child].Bound <= move.Bound)
            {
                break;
            }

            heap[at] = heap[child];
        }

        moves[bottom + at] = move;
    }
}
