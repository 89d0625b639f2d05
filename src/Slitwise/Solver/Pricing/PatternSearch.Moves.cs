using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Pricing;

// Each move writes the next frame, visits it, and puts back what it took from the limits.
internal sealed partial class PatternSearch
{
    private void Make(int depth, Move move)
    {
        if (move.Entry == Frame.Closing)
        {
            if (frames[depth].Table.Stage.Group < 0)
            {
                CloseRoll(depth, move.Bound);
            }
            else
            {
                CloseIntermediate(depth);
            }

            return;
        }

        ref var entry = ref frames[depth].Table.Entries[move.Entry];
        if (entry.Kind == EntryKind.Nested)
        {
            EnterIntermediate(depth, move, entry.Stage!);
            return;
        }

        ref var next = ref frames[depth + 1];
        next = frames[depth];
        next.Advance(move);
        switch (entry.Kind)
        {
            case EntryKind.Opening:
                TakeOpening(depth + 1, entry);
                break;
            case EntryKind.Assorted:
                TakeAssortment(depth + 1, entry.Stage!, next.Table.Picks[move.Choice]);
                break;
            default:
                TakeStrips(depth + 1, entry, move.Choice);
                break;
        }
    }

    /// <summary>An intermediate is chosen by the cells of its content, and then filled to exactly that width.</summary>
    private void EnterIntermediate(int depth, Move move, CutStage group)
    {
        ref var frame = ref frames[depth];
        var table = frame.TableOf(move.Entry);
        var option = table.Options[move.Choice];
        var widest = Math.Min(group.MaxWidth, frame.Room - frame.Used - frame.Table.Stage.Kerf);

        // Intermediates of one width are taken in the order of their first entries, again so that none comes up twice.
        var isLikeTheLast = move.Entry == frame.Next && move.Choice == frame.LastOption;
        frames[depth + 1] = new Frame
        {
            Table = table,
            Parent = depth,
            ParentEntry = move.Entry,
            Option = move.Choice,
            CellsLeft = option.ContentCells,
            Room = group.Room(widest),
            Next = isLikeTheLast ? frame.LastFirst : 0,
            Value = frame.Value,
            Cost = frame.Cost,
            Outside = move.Bound - frame.Value - option.Value + option.OwnValue,
            LastOption = Frame.None,
            First = Frame.None,
            Entry = move.Entry,
        };
        Visit(depth + 1);
    }

    private void TakeOpening(int depth, in Entry opening)
    {
        ref var frame = ref frames[depth];
        frame.AddIntermediates(1, opening.Span);
        frame.MustTakeBefore = opening.After;
        frame.Value += opening.Value;
        frame.Cost += opening.Stage!.Cost;
        Visit(depth);
    }

    private void TakeStrips(int depth, in Entry entry, int count)
    {
        ref var frame = ref frames[depth];
        var isPiece = entry.Kind == EntryKind.Strip;
        frame.MustTakeBefore = 0;
        frame.Used += count * entry.Span;
        frame.CellsLeft -= count * entry.Cells;
        frame.Value += (count * entry.Value) - surcharges.Of(entry.Demand, count);
        frame.Cost += count * entry.Strip!.Cost;
        if (isPiece)
        {
            frame.Pieces += count;
            frame.Distinct += entry.Span == frame.LastSpan ? 0 : 1;
            frame.LastSpan = entry.Span;
        }

        var spent = prices.Restricted ? count : 0;
        prices.Most[entry.Demand] -= spent;
        surcharges.Add(entry.Demand, count);
        var partners = entry.Partners ?? [];
        foreach (var partner in partners)
        {
            frame.Value -= surcharges.Of(partner.Demand, 1);
            frame.Cost += partner.Cost;
            frame.Pieces += isPiece ? 1 : 0;
            surcharges.Add(partner.Demand, 1);
        }

        if (frame.Pieces <= frame.Table.Stage.MaxPieces)
        {
            Visit(depth);
        }

        foreach (var partner in partners)
        {
            surcharges.Add(partner.Demand, -1);
        }

        surcharges.Add(entry.Demand, -count);
        prices.Most[entry.Demand] += spent;
    }

    private void TakeAssortment(int depth, CutStage group, Pick pick)
    {
        ref var frame = ref frames[depth];
        var assortment = pick.Assortment;
        frame.AddIntermediates(assortment.Count, assortment.Span);
        frame.Value += pick.Value;
        frame.Cost += assortment.Count * group.Cost;

        var strips = assortment.Strips;
        var allowed = true;
        for (var s = 0; s < strips.Length; s++)
        {
            var strip = group.Strips[s];
            prices.Most[strip.Demand] -= strips[s];
            allowed &= prices.Most[strip.Demand] >= 0;
            frame.Cost += strips[s] * strip.Cost;
        }

        if (allowed)
        {
            Visit(depth);
        }

        for (var s = 0; s < strips.Length; s++)
        {
            prices.Most[group.Strips[s].Demand] += strips[s];
        }
    }

    /// <summary>The tests here and in <see cref="CloseIntermediate"/> only save building patterns that would be refused.</summary>
    private void CloseRoll(int depth, double bound)
    {
        ref var frame = ref frames[depth];
        var stage = frame.Table.Stage;
        var left = frame.Room - frame.Used;
        var trim = source.Width - frame.Content - source.RemnantOf(left, frame.Pieces);
        var wasteful = !stage.ChildStretches && trim > stage.MaxTrim;
        if (frame.Pieces == 0 || (left <= prices.MostSlack && !wasteful))
        {
            Complete(depth, bound);
        }
    }

    private void CloseIntermediate(int depth)
    {
        ref var frame = ref frames[depth];
        ref var parent = ref frames[frame.Parent];
        var stage = frame.Table.Stage;
        var need = frame.Used + stage.EdgeTrim - stage.Kerf;
        var width = Math.Max(need, stage.MinWidth);
        var span = width + parent.Table.Stage.Kerf;
        var tooEmpty = (!stage.Pad && need < width) || width - frame.Content > stage.MaxTrim;
        if (span > parent.Room - parent.Used || (tooEmpty && !stage.ChildStretches))
        {
            return;
        }

        ref var next = ref frames[depth + 1];
        next = parent;
        next.Entry = Frame.Closing;
        next.First = parent.First == Frame.None ? frame.ParentEntry : parent.First;

        // A mergeable group is taken once; any other may follow again.
        next.Next = stage.Mergeable ? frame.ParentEntry + 1 : frame.ParentEntry;
        next.LastOption = stage.Mergeable ? Frame.None : frame.Option;
        next.LastFirst = frame.First;
        next.LastTable = frame.Table;

        next.AddIntermediates(1, span);
        next.CellsLeft -= frame.Table.Options[frame.Option].SpanCells;
        next.Value = frame.Value + prices.Of(stage, width) + prices.OfFill(stage, frame.Used);
        next.Cost = frame.Cost + stage.CostAt(width);
        Visit(depth + 1);
    }
}
