using System.Runtime.InteropServices;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Pricing;

/// <summary>
/// Walks the patterns of one roll depth first, best bound first, keeping every rule exactly and pruning by the tables.
/// An intermediate is chosen by its width in cells and then filled to exactly that width.
/// </summary>
internal sealed unsafe class PatternSearch
{
    private const int Deepest = 1500, Closing = Frame.Closing;

    private readonly MoveStack moves = new();
    private readonly SurchargeTracker surcharges = new();
    private Frame[] frames = new Frame[64];
    private TableBuilder builder = null!;
    private Source source = null!;
    private Prices prices = null!;
    private List<Pattern> found = null!;
    private HashSet<ulong>? listed;
    private Deadline deadline;
    private long cell, effortLimit, nextClockCheck;
    private int mostListed;

    /// <summary>Patterns worth no more than this are passed over. It rises to the best value found, unless listing.</summary>
    public double Floor { get; private set; }

    /// <summary>Of the last pattern found.</summary>
    public double Value { get; private set; }

    /// <summary>A pattern that is no more than this better than the last is not worth finding.</summary>
    public double Slack { get; set; }

    /// <summary>The most that a pattern could be worth which the search gave up on.</summary>
    public double Unexplored { get; private set; }

    /// <summary>Table cells looked at.</summary>
    public long Effort { get; private set; }

    /// <summary>How often the knife limit ended a branch that the tables thought promising.</summary>
    public int OutOfKnives { get; private set; }

    /// <summary>The slack, and enough besides to pass over ties, which are many.</summary>
    public double Margin(double value) => Slack + (1e-9 * Math.Abs(value));

    /// <summary>Adds ever better patterns to <paramref name="patterns"/> or, given a number to list, all above the floor.</summary>
    public void Run(TableBuilder tables, Source roll, Prices worth, double floor, long effort, Deadline until, List<Pattern> patterns, int list = 0)
    {
        (builder, source, prices, found, cell, deadline) = (tables, roll, worth, patterns, tables.Cell, until);
        (Floor, Unexplored, Effort, OutOfKnives, effortLimit, nextClockCheck) = (floor, double.NegativeInfinity, 0, 0, effort, 1 << 18);
        (listed, mostListed) = (list > 0 ? [] : null, list);
        surcharges.Reset(worth);
        frames[0] = new Frame { Table = tables.Root, Room = roll.Room, LastOption = -1, First = -1, Entry = Closing };
        if (roll.Room >= 0)
        {
            Visit(0);
        }
    }

    private void Visit(int at)
    {
        var bottom = moves.Top;
        Gather(at);
        moves.Order(bottom);
        if (at + 1 == frames.Length)
        {
            Array.Resize(ref frames, 2 * frames.Length);
        }

        // Once trying a group again has cost as much as tabling it for what is left of its strips would, that is done.
        var mark = builder.Mark;
        var refreshAt = frames[at].LastOption >= 0 && prices.Restricted ? Effort + 100 + (frames[at].LastTable!.Effort / Knapsack.CellsPerEffort) : long.MaxValue;
        while (moves.Top > bottom)
        {
            if (Effort > refreshAt)
            {
                Refresh(ref frames[at], bottom);
                refreshAt = long.MaxValue;
            }

            var move = moves.PopBest(bottom);
            if (move.Bound <= Floor)
            {
                break;
            }

            if (at >= Deepest || OutOfEffort())
            {
                Unexplored = Math.Max(Unexplored, move.Bound);
                break;
            }

            Make(at, move);
        }

        (moves.Top, builder.Mark) = (bottom, mark);
    }

    private void Refresh(ref Frame frame, int bottom)
    {
        var stale = frame.LastTable!;
        if (!HasRunLow(stale) || builder.Refresh(stale) is not { } fresh)
        {
            return;
        }

        foreach (ref var move in moves.Above(bottom))
        {
            move = move.Entry == frame.Next ? move with { Bound = move.Bound + fresh.Options[move.Choice].Value - stale.Options[move.Choice].Value } : move;
        }

        moves.Order(bottom);
        frame.LastTable = fresh;
        Effort += 100 + (stale.Effort / Knapsack.CellsPerEffort);
    }

    private bool HasRunLow(Table table)
    {
        foreach (ref var entry in table.Entries.AsSpan(0, table.Count))
        {
            if (entry.Table is { } inner ? HasRunLow(inner) : prices.Most[entry.Demand] < entry.Most)
            {
                return true;
            }
        }

        return false;
    }

    private bool OutOfEffort()
    {
        if (Effort > nextClockCheck)
        {
            nextClockCheck = Effort + (1 << 18);
            effortLimit = deadline.Passed ? 0 : effortLimit;
        }

        return Effort > effortLimit;
    }

    private void Gather(int at)
    {
        ref var frame = ref frames[at];
        var (table, stage) = (frame.Table, frame.Table.Stage);
        var (isRoot, left) = (stage.Group < 0, frame.Room - frame.Used);
        var cells = isRoot ? (int)(left / cell) : frame.CellsLeft;
        var known = frame.Value + frame.Outside;
        var needed = Floor - known;
        if (frame.MustTakeBefore == 0 && (isRoot || (cells == 0 && frame.Pieces > 0)))
        {
            var credit = isRoot ? prices.CostWeight * source.RemnantCreditPerTick * source.RemnantOf(left, frame.Pieces) : 0;
            moves.PushAbove(Floor, known + credit, Closing, 0);
        }

        var (stride, pieceStep, intermediateStep) = ((long)table.Stride, table.PieceStep * table.Length, table.IntermediateStep * table.Length);
        var here = table.Values + (table.Layer(frame.Pieces, frame.Intermediates) * table.Length) + cells;
        var piecesLeft = stage.MaxPieces - frame.Pieces;
        var takesIntermediates = piecesLeft > 0 && frame.Intermediates < stage.MaxIntermediates;
        var (entries, most) = (table.Entries, prices.Most);
        var end = frame.MustTakeBefore > 0 ? frame.MustTakeBefore : table.Count;
        var effort = 8;
        for (var e = frame.Next; e < end && here[e * stride] > needed; e++)
        {
            ref var entry = ref entries[e];
            effort += 2;
            if (piecesLeft == 0 && entry.Kind != EntryKind.Inside)
            {
                OutOfKnives++;
                break;
            }

            if (entry.Kind is EntryKind.Strip or EntryKind.Inside)
            {
                var counts = entry.Kind == EntryKind.Strip;
                if (entry.Span > left || (counts && frame.Distinct == stage.MaxDistinct && entry.Span != frame.LastSpan))
                {
                    continue;
                }

                var limit = Math.Min(Math.Min(entry.Most, most[entry.Demand]), counts ? piecesLeft : int.MaxValue);
                var next = here + ((e + 1) * stride);
                for (var count = 1; count <= limit && count * entry.Span <= left && count * entry.Cells <= cells; count++, effort++)
                {
                    next -= entry.Cells + (counts ? pieceStep : 0);
                    var gain = (count * entry.Value) + double.MinNative(*next, entry.RateAfter * (left - (count * entry.Span) + 0.001));
                    if (gain > needed)
                    {
                        moves.PushAbove(Floor, known + gain - surcharges.Of(entry.Demand, count), e, count);
                    }
                }
            }
            else if (entry.Kind == EntryKind.Opening)
            {
                if (takesIntermediates && entry.Span <= left)
                {
                    moves.PushAbove(Floor, known + entry.Value + here[((e + 1) * stride) - intermediateStep - entry.Cells], e, 0);
                }

                e = entry.After - 1;
            }
            else if (entry.Kind == EntryKind.Assorted)
            {
                var fit = Math.Min(piecesLeft, stage.MaxIntermediates - frame.Intermediates);
                for (var p = entry.FirstPick; p < entry.EndPick && table.Picks[p] is var (assortment, value) && assortment.Span <= left; p++, effort++)
                {
                    if (assortment.Count <= fit)
                    {
                        moves.PushAbove(Floor, known + value + here[((e + 1) * stride) - (assortment.Count * intermediateStep) - (assortment.Span / cell)], e, p);
                    }
                    else
                    {
                        OutOfKnives++;
                    }
                }
            }
            else if (takesIntermediates)
            {
                // A group's intermediates are taken widest first, so that no pattern comes up in two orders.
                var options = CollectionsMarshal.AsSpan(frame.TableOf(e).Options);
                var widest = e == frame.Next && frame.LastOption >= 0 ? frame.LastOption : options.Length - 1;
                var again = here + ((entry.Stage!.Mergeable ? e + 1 : e) * stride) - intermediateStep;
                for (var o = 0; o <= widest && options[o].SpanCells <= cells; o++, effort++)
                {
                    // A tie goes to the wider, after which the narrower can still follow.
                    if (known + options[o].Value + again[-options[o].SpanCells] is var bound && bound > Floor)
                    {
                        moves.PushAbove(Floor, bound + (Math.Abs(bound) * 1e-14 * o), e, o);
                    }
                }
            }
        }

        Effort += effort + (2 * moves.Pushed);
    }

    private void Make(int at, Move move)
    {
        if (move.Entry == Closing)
        {
            Close(at, move.Bound);
            return;
        }

        ref var frame = ref frames[at];
        ref var next = ref frames[at + 1];
        ref var entry = ref frame.Table.Entries[move.Entry];
        if (entry.Kind == EntryKind.Nested)
        {
            var (option, stage) = (frame.TableOf(move.Entry).Options[move.Choice], entry.Stage!);
            next = new Frame
            {
                Table = frame.TableOf(move.Entry),
                Parent = at,
                ParentEntry = move.Entry,
                Option = move.Choice,
                CellsLeft = option.ContentCells,
                Room = stage.Room(Math.Min(stage.MaxWidth, frame.Room - frame.Used - frame.Table.Stage.Kerf)),
                Next = move.Entry == frame.Next && move.Choice == frame.LastOption ? frame.LastFirst : 0,
                Value = frame.Value,
                Cost = frame.Cost,
                Outside = move.Bound - frame.Value - option.Value + option.OwnValue,
                LastOption = -1,
                First = -1,
                Entry = move.Entry,
            };
            Visit(at + 1);
            return;
        }

        next = frame;
        (next.Entry, next.Count, next.Next, next.LastOption) = (move.Entry, move.Choice, move.Entry + 1, -1);
        next.First = frame.First < 0 ? move.Entry : frame.First;
        if (entry.Kind == EntryKind.Opening)
        {
            (next.Pieces, next.Intermediates, next.MustTakeBefore) = (frame.Pieces + 1, frame.Intermediates + 1, entry.After);
            (next.Used, next.Value, next.Cost) = (frame.Used + entry.Span, frame.Value + entry.Value, frame.Cost + entry.Stage!.Cost);
            Visit(at + 1);
            return;
        }

        if (entry.Kind == EntryKind.Assorted)
        {
            Assort(at + 1, entry.Stage!, frame.Table.Picks[move.Choice]);
            return;
        }

        var (demand, count, spent) = (entry.Demand, move.Choice, prices.Restricted ? move.Choice : 0);
        next.MustTakeBefore = 0;
        next.Used += count * entry.Span;
        next.CellsLeft -= count * entry.Cells;
        next.Value += (count * entry.Value) - surcharges.Of(demand, count);
        next.Cost += count * entry.Strip!.Cost;
        if (entry.Kind == EntryKind.Strip)
        {
            (next.Pieces, next.Distinct, next.LastSpan) = (frame.Pieces + count, frame.Distinct + (entry.Span == frame.LastSpan ? 0 : 1), entry.Span);
        }

        prices.Most[demand] -= spent;
        surcharges.Add(demand, count);
        var partners = entry.Partners ?? [];
        foreach (var partner in partners)
        {
            (next.Value, next.Cost) = (next.Value - surcharges.Of(partner.Demand, 1), next.Cost + partner.Cost);
            next.Pieces += entry.Kind == EntryKind.Strip ? 1 : 0;
            surcharges.Add(partner.Demand, 1);
        }

        if (next.Pieces <= frame.Table.Stage.MaxPieces)
        {
            Visit(at + 1);
        }

        foreach (var partner in partners)
        {
            surcharges.Add(partner.Demand, -1);
        }

        surcharges.Add(demand, -count);
        prices.Most[demand] += spent;
    }

    private void Assort(int at, CutStage group, Pick pick)
    {
        ref var frame = ref frames[at];
        var (strips, count, allowed) = (pick.Assortment.Strips, pick.Assortment.Count, true);
        (frame.Pieces, frame.Intermediates) = (frame.Pieces + count, frame.Intermediates + count);
        (frame.Used, frame.Value, frame.Cost) = (frame.Used + pick.Assortment.Span, frame.Value + pick.Value, frame.Cost + (count * group.Cost));
        for (var s = 0; s < strips.Length; s++)
        {
            allowed &= (prices.Most[group.Strips[s].Demand] -= strips[s]) >= 0;
            frame.Cost += strips[s] * group.Strips[s].Cost;
        }

        if (allowed)
        {
            Visit(at);
        }

        for (var s = 0; s < strips.Length; s++)
        {
            prices.Most[group.Strips[s].Demand] += strips[s];
        }
    }

    private void Close(int at, double bound)
    {
        ref var frame = ref frames[at];
        var stage = frame.Table.Stage;
        var need = frame.Used + stage.EdgeTrim - stage.Kerf;
        var content = frame.Used - (frame.Pieces * stage.Kerf);
        if (stage.Group < 0)
        {
            var left = frame.Room - frame.Used;
            var wasteful = !stage.ChildStretches && source.Width - content - source.RemnantOf(left, frame.Pieces) > stage.MaxTrim;
            if (frame.Pieces == 0 || (left <= prices.MostSlack && !wasteful))
            {
                Complete(at, bound);
            }

            return;
        }

        var width = Math.Max(need, stage.MinWidth);
        ref var parent = ref frames[frame.Parent];
        var span = width + parent.Table.Stage.Kerf;
        if (span > parent.Room - parent.Used || (!stage.ChildStretches && ((!stage.Pad && need < width) || width - content > stage.MaxTrim)))
        {
            return;
        }

        ref var next = ref frames[at + 1];
        next = parent;
        (next.Entry, next.Next, next.LastOption, next.LastFirst) = (Closing, frame.ParentEntry, frame.Option, frame.First);
        (next.Next, next.LastOption) = stage.Mergeable ? (frame.ParentEntry + 1, -1) : (next.Next, next.LastOption);
        (next.Pieces, next.Intermediates, next.Used) = (parent.Pieces + 1, parent.Intermediates + 1, parent.Used + span);
        (next.Value, next.Cost) = (frame.Value + prices.Of(stage, width) + prices.OfFill(stage, frame.Used), frame.Cost + stage.CostAt(width));
        next.LastTable = frame.Table;
        next.First = parent.First < 0 ? frame.ParentEntry : parent.First;
        next.CellsLeft -= frame.Table.Options[frame.Option].SpanCells;
        Visit(at + 1);
    }

    private void Complete(int at, double bound)
    {
        var ((takes, inner), certain) = (Replay.Of(frames.AsSpan(0, at + 1)), true);
        var pattern = at == 0 ? Pattern.Empty(source) : Pattern.Fit(source, takes, inner, out certain);
        Effort += 150;
        if (!certain)
        {
            Unexplored = Math.Max(Unexplored, bound);
        }

        if (pattern is null || (!pattern.IsEmpty && prices.Accepts?.Invoke(pattern) == false))
        {
            return;
        }

        var value = frames[at].Value + (prices.CostWeight * (frames[at].Cost + source.Cost - pattern.Cost));
        if (value > Floor && listed is null)
        {
            (Value, Floor) = (value, value + Margin(value));
            found.Add(pattern);
        }
        else if (value > Floor && !pattern.IsEmpty && listed!.Add(pattern.Key))
        {
            found.Add(pattern);
            effortLimit = found.Count >= mostListed ? 0 : effortLimit;
        }
    }
}
