using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Slitwise.Solver.Instance;
using static Slitwise.Solver.Pricing.PricingParameters;

namespace Slitwise.Solver.Pricing;

/// <summary>Lists the moves from one node of a <see cref="PatternSearch"/>, each with a bound on the patterns below it.</summary>
/// <remarks>
/// <code>bound = value so far + bound on what follows outside this roll + value of the move + F_next(cells left after it)</code>
/// F is the table, which is a relaxation (see <see cref="TableBuilder"/>). F_e falls as e rises, so once it cannot lift a pattern
/// above the floor, no later entry can.
/// </remarks>
internal unsafe ref struct MoveGenerator
{
    /// <summary>In ticks. It keeps an infinite rate from being multiplied by no room at all.</summary>
    private const double SomeRoom = 0.001;

    /// <summary>A share of a bound that is too small to prune by, but orders equal bounds.</summary>
    private const double TieBreak = 1e-14;

    private readonly ref readonly Frame frame;
    private readonly MoveStack moves;
    private readonly Table table;
    private readonly double floor;

    /// <summary>The part of every bound that does not depend on the move.</summary>
    private readonly double known;
    private readonly long roomLeft;
    private readonly int cellsLeft;
    private readonly int piecesLeft;

    /// <summary>The cell for this node in the first entry's block, and the steps from it to other blocks and layers.</summary>
    private readonly double* here;
    private readonly long stride;
    private readonly int intermediateStep;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MoveGenerator(in Frame frame, MoveStack moves, double floor, long cell)
    {
        this.frame = ref frame;
        this.moves = moves;
        this.floor = floor;
        table = frame.Table;
        known = frame.Value + frame.Outside;
        roomLeft = frame.Room - frame.Used;
        cellsLeft = table.Stage.Group < 0 ? (int)(roomLeft / cell) : frame.CellsLeft;
        piecesLeft = table.Stage.MaxPieces - frame.Pieces;
        here = table.Values + (table.Layer(frame.Pieces, frame.Intermediates) * table.Length) + cellsLeft;
        stride = table.Stride;
        intermediateStep = table.IntermediateStep * table.Length;
    }

    /// <summary>How often the knife limit ruled out what the tables thought promising.</summary>
    public int OutOfKnives { get; private set; }

    /// <summary>Pushes the moves whose bounds pass the floor, and returns the steps that it took.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Push(Source source, Prices prices, SurchargeTracker surcharges, long cell)
    {
        var bottom = moves.Top;
        PushClosing(source, prices);

        var takesIntermediates = piecesLeft > 0 && frame.Intermediates < table.Stage.MaxIntermediates;
        var end = frame.MustTakeBefore > 0 ? frame.MustTakeBefore : table.Count;
        var entries = table.Entries;
        var needed = floor - known;
        var steps = StepsPerNode;
        for (var e = frame.Next; e < end && here[e * stride] > needed; e++)
        {
            ref var entry = ref entries[e];
            steps += StepsPerEntry;
            if (piecesLeft == 0 && entry.Kind != EntryKind.Inside)
            {
                OutOfKnives++;
                break;
            }

            if (entry.Kind is EntryKind.Strip or EntryKind.Inside)
            {
                steps += PushStrips(entry, e, prices.Most[entry.Demand], surcharges);
            }
            else if (entry.Kind == EntryKind.Opening)
            {
                if (takesIntermediates && entry.Span <= roomLeft)
                {
                    var rest = here[((e + 1) * stride) - intermediateStep - entry.Cells];
                    moves.PushAbove(floor, known + entry.Value + rest, e, 0);
                }

                e = entry.After - 1;
            }
            else if (entry.Kind == EntryKind.Assorted)
            {
                steps += PushAssortments(entry, e, cell);
            }
            else if (takesIntermediates)
            {
                steps += PushIntermediates(entry, e);
            }
        }

        return steps + (StepsPerEntry * (moves.Top - bottom));
    }

    /// <summary>A stock roll may be closed at any time, an intermediate once its cells are used up, an opening not while empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly void PushClosing(Source source, Prices prices)
    {
        if (frame.MustTakeBefore > 0)
        {
            return;
        }

        if (table.Stage.Group < 0)
        {
            var credit = prices.CostWeight * source.RemnantCreditPerTick * source.RemnantOf(roomLeft, frame.Pieces);
            moves.PushAbove(floor, known + credit, Frame.Closing, 0);
        }
        else if (cellsLeft == 0 && frame.Pieces > 0)
        {
            moves.PushAbove(floor, known, Frame.Closing, 0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int PushStrips(in Entry entry, int e, int stripsAllowed, SurchargeTracker surcharges)
    {
        // A strip inside an opening is a piece of the intermediate, not of this roll.
        var isPiece = entry.Kind == EntryKind.Strip;
        var isWidthTooMany = isPiece && frame.Distinct == table.Stage.MaxDistinct && entry.Span != frame.LastSpan;
        if (entry.Span > roomLeft || isWidthTooMany)
        {
            return 0;
        }

        var most = Math.Min(Math.Min(entry.Most, stripsAllowed), isPiece ? piecesLeft : int.MaxValue);
        var step = entry.Cells + (isPiece ? table.PieceStep * table.Length : 0);
        var rest = here + ((e + 1) * stride);
        var needed = floor - known;
        var count = 1;
        for (; count <= most && count * entry.Span <= roomLeft && count * entry.Cells <= cellsLeft; count++)
        {
            rest -= step;

            // The rest is also worth at most its exact room at the best rate, which rounding to cells does not loosen.
            var restByRate = entry.RateAfter * (roomLeft - (count * entry.Span) + SomeRoom);
            var gain = (count * entry.Value) + double.MinNative(*rest, restByRate);
            if (gain > needed)
            {
                moves.PushAbove(floor, known + gain - surcharges.Of(entry.Demand, count), e, count);
            }
        }

        return count - 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PushAssortments(in Entry entry, int e, long cell)
    {
        var intermediatesLeft = Math.Min(piecesLeft, table.Stage.MaxIntermediates - frame.Intermediates);
        var p = entry.FirstPick;
        for (; p < entry.EndPick; p++)
        {
            var (assortment, value) = table.Picks[p];
            if (assortment.Span > roomLeft)
            {
                break;
            }

            if (assortment.Count > intermediatesLeft)
            {
                OutOfKnives++;
                continue;
            }

            var rest = here[((e + 1) * stride) - (assortment.Count * intermediateStep) - (assortment.Span / cell)];
            moves.PushAbove(floor, known + value + rest, e, p);
        }

        return p - entry.FirstPick;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int PushIntermediates(in Entry entry, int e)
    {
        // A group's intermediates are taken widest first, so that no pattern comes up in two orders.
        var options = CollectionsMarshal.AsSpan(frame.TableOf(e).Options);
        var widest = frame.Repeats(e) ? frame.LastOption : options.Length - 1;
        var nextEntry = entry.Stage!.Mergeable ? e + 1 : e;
        var rest = here + (nextEntry * stride) - intermediateStep;
        var o = 0;
        for (; o <= widest && options[o].SpanCells <= cellsLeft; o++)
        {
            var bound = known + options[o].Value + rest[-options[o].SpanCells];
            if (bound > floor)
            {
                // A tie goes to the wider, after which the narrower can still follow.
                moves.PushAbove(floor, bound + (Math.Abs(bound) * TieBreak * o), e, o);
            }
        }

        return o;
    }
}
