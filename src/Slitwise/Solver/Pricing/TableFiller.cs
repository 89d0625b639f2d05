using System.Runtime.InteropServices;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Pricing;

/// <summary>The dynamic program that fills a <see cref="Table"/>, from its last entry to its first.</summary>
/// <remarks>
/// With F_e(w) the most that entries e, e + 1, ... are worth in w cells, and layers left aside:
/// <code>
/// the end       F_n(w) = what w unused cells are worth, or -infinity if they may not be left
/// a strip       F_e(w) = max over 0 &lt;= a &lt;= most of  a v + F_{e+1}(w - a cells)
/// an opening    F_e(w) = max(F_after(w), u + F_{e+1}(w - cells))
/// assortments   F_e(w) = max(F_{e+1}(w), max over picks p of  value_p + F_{e+1}(w - cells_p))
/// a group       F_e(w) = max(F_{e+1}(w), max over options o of  value_o + F_e(w - cells_o))
/// </code>
/// A mergeable group is taken once, so its options build on F_{e+1}.
/// </remarks>
internal readonly unsafe struct TableFiller(Source source, Prices prices, long cell)
{
    private bool IsExact => cell == source.Root.Grid;

    /// <summary>Returns the cells written, with those for the tables below it.</summary>
    /// <param name="table">A table that has its place, and whose inner tables are filled.</param>
    /// <param name="listsOptions">False keeps the options that the inner tables have.</param>
    public long Fill(Table table, bool listsOptions)
    {
        var isRoot = table.Stage.Group < 0;
        var roomNeverHurts = FillEnd(table, isRoot);

        // Room that is left over is worth nothing only on a stock roll that keeps no remnant.
        var rate = isRoot && !source.KeepsRemnants ? 0 : double.PositiveInfinity;
        var written = 0L;
        for (var e = table.Count - 1; e >= 0; e--)
        {
            ref var entry = ref table.Entries[e];
            entry.RateAfter = rate;
            rate = Math.Max(rate, RateOf(entry));
            written += table.Stride;
            switch (entry.Kind)
            {
                case EntryKind.Opening when entry.Value > 0:
                    written += FillRewardedOpening(table, e);
                    break;
                case EntryKind.Opening:
                    table.TakeOnce(table.Block(e), table.Block(entry.After), table.Block(e + 1), entry.Cells, 1, 1, entry.Value);
                    break;
                case EntryKind.Assorted:
                    written += FillAssorted(table, e);
                    break;
                case EntryKind.Nested:
                    if (listsOptions)
                    {
                        ListOptions(entry.Table!, table, entry.TakesWorthless);
                    }

                    written += FillNested(table, e, roomNeverHurts) + entry.Table!.Effort;
                    break;
                default:
                    var pieces = entry.Kind == EntryKind.Strip ? 1 : 0;
                    table.TakeUpTo(table.Block(e), table.Block(e + 1), entry.Most, entry.Cells, pieces, 0, entry.Value);
                    break;
            }
        }

        return written;
    }

    /// <summary>The most that an entry is worth for each tick; infinite where that is not known.</summary>
    private static double RateOf(in Entry entry)
    {
        if (entry.Strip is not null)
        {
            return entry.Value / entry.Span;
        }

        return entry is { Kind: EntryKind.Opening, Value: <= 0 } ? 0 : double.PositiveInfinity;
    }

    /// <summary>An intermediate that is worth something in itself must not be taken empty, so it comes with its first strip.</summary>
    private static long FillRewardedOpening(Table table, int e)
    {
        ref var opening = ref table.Entries[e];
        var block = table.Block(e);
        var kept = table.Block(opening.After);
        var written = 0L;
        for (var first = e + 1; first < opening.After; first++)
        {
            ref var strip = ref table.Entries[first];
            var rest = table.Block(strip.Most == 1 ? first + 1 : first);
            table.TakeOnce(block, kept, rest, opening.Cells + strip.Cells, 1, 1, opening.Value + strip.Value);
            kept = block;
            written += table.Stride;
        }

        return written;
    }

    /// <summary>Values the room that is left at the end. Returns whether more room is never worse.</summary>
    private bool FillEnd(Table table, bool isRoot)
    {
        var end = table.Block(table.Count);
        var row = new Span<double>(end, table.Length);

        // A group's table is by the exact width of the content, so it may leave no cell.
        var mayBeLeft = isRoot ? AmountsThatMayBeLeft(table) : 1;
        row[..mayBeLeft].Clear();
        row[mayBeLeft..].Fill(double.NegativeInfinity);
        if (isRoot && source.KeepsRemnants)
        {
            CreditRemnants(row, table.Stage);
        }

        for (var layer = 1; layer < table.Layers; layer++)
        {
            row.CopyTo(new Span<double>(end + (layer * table.Length), table.Length));
        }

        return isRoot && mayBeLeft == table.Length;
    }

    /// <summary>A stock roll may leave 0, 1, ... cells unused, up to one less than this.</summary>
    private int AmountsThatMayBeLeft(Table table)
    {
        var stage = table.Stage;
        var trimAllowed = stage.LimitsTrim && !stage.ChildStretches ? stage.MaxTrim - stage.EdgeTrim : Ticks.Unlimited;
        var slack = Math.Min(prices.MostSlack, trimAllowed);
        if (slack < 0)
        {
            return 0;
        }

        // Each rounded piece, and the roll itself, can make the table see up to a cell more left over than there is.
        var roundedAway = 0;
        if (!IsExact)
        {
            roundedAway = stage.Children.Length == 0 ? Math.Min(stage.MaxPieces, stage.PiecesThatFit) + 1 : table.Length;
        }

        return (int)Math.Min(table.Length, (slack / cell) + 1 + roundedAway);
    }

    /// <summary>Credits each number of unused cells with the widest remnant that it can stand for.</summary>
    private void CreditRemnants(Span<double> row, CutStage stage)
    {
        var beyondCells = IsExact ? source.Room % cell : cell - 1;
        for (var cells = 0; cells < row.Length; cells++)
        {
            var remnant = (cells * cell) + beyondCells - stage.Kerf;
            if (remnant >= source.LeastRemnant)
            {
                row[cells] = prices.CostWeight * source.RemnantCreditPerTick * remnant;
            }
        }
    }

    private long FillAssorted(Table table, int e)
    {
        ref var entry = ref table.Entries[e];
        var block = table.Block(e);
        var next = table.Block(e + 1);
        table.Copy(next, block);
        var picks = CollectionsMarshal.AsSpan(table.Picks)[entry.FirstPick..entry.EndPick];
        foreach (var (assortment, value) in picks)
        {
            table.TakeOnce(block, block, next, (int)(assortment.Span / cell), assortment.Count, assortment.Count, value);
        }

        return (long)picks.Length * table.InPlaceEffort;
    }

    private long FillNested(Table table, int e, bool roomNeverHurts)
    {
        var inner = table.Entries[e].Table!;
        var options = inner.Options;
        var block = table.Block(e);
        var next = table.Block(e + 1);
        table.Copy(next, block);

        var written = 0L;
        var bestNarrower = 0.0;
        var bestOfSpan = double.NegativeInfinity;
        for (var o = 0; o < options.Count; o++)
        {
            var span = options[o].SpanCells;
            bestOfSpan = Math.Max(bestOfSpan, options[o].Value);
            if (o + 1 < options.Count && options[o + 1].SpanCells == span)
            {
                continue;
            }

            // Where room never hurts, an option is dominated by a narrower one that is worth as much.
            if (bestOfSpan > (roomNeverHurts ? bestNarrower : double.NegativeInfinity))
            {
                bestNarrower = bestOfSpan;
                written += table.InPlaceEffort;
                if (inner.Stage.Mergeable)
                {
                    table.TakeOnce(block, block, next, span, 1, 1, bestOfSpan);
                }
                else
                {
                    table.TakeFreely(block, span, bestOfSpan);
                }
            }

            bestOfSpan = double.NegativeInfinity;
        }

        if (roomNeverHurts && prices.Restricted && options.Count > 0 && !inner.Stage.Mergeable)
        {
            written += new MergedGroupBound(table, prices, cell).Tighten(e);
        }

        return written;
    }

    /// <summary>
    /// Lists a group's intermediates by the cells of their content. Each is taken at the least width that those cells can stand
    /// for, where it is cheapest and takes least room, and with the reward of the fullest content that they can stand for.
    /// </summary>
    private void ListOptions(Table inner, Table parent, bool worthless)
    {
        var stage = inner.Stage;
        var best = inner.EmptyRow;
        var mostPadding = MostPadding(stage);
        var mayRoundToNothing = !IsExact && cell > stage.NarrowestSpan / 2;
        inner.Options.Clear();
        for (var cells = mayRoundToNothing ? 0 : 1; cells < inner.Length; cells++)
        {
            if (double.IsNegativeInfinity(best[cells]))
            {
                continue;
            }

            var need = (cells * cell) + stage.EdgeTrim - stage.Kerf;
            var width = Math.Max(need, stage.MinWidth);
            var fullest = (cells + RoundedPieces(stage, cells)) * cell;
            var own = prices.Of(stage, width) + prices.OfFill(stage, fullest);
            var span = (width + parent.Stage.Kerf) / cell;
            if (width - need <= mostPadding && span < parent.Length && (worthless || own + best[cells] > 0))
            {
                inner.Options.Add(new Option(cells, (int)span, own, own + best[cells]));
            }
        }
    }

    private long MostPadding(CutStage stage)
    {
        if (!IsExact || stage.ChildStretches)
        {
            return Ticks.Unlimited;
        }

        return stage.Pad ? stage.MaxTrim - stage.EdgeTrim : 0;
    }

    /// <summary>The most pieces in so many cells that are each up to a cell wider than they are counted.</summary>
    private long RoundedPieces(CutStage stage, int cells)
    {
        if (IsExact)
        {
            return 0;
        }

        return stage.NarrowestSpan < cell ? stage.PiecesThatFit : cells / (stage.NarrowestSpan / cell);
    }
}
