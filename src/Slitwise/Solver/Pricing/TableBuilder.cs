using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Pricing;

/// <summary>
/// Fills the tables of a source bottom up: each group's best intermediate at each width becomes a piece of its parent.
/// </summary>
/// <remarks>
/// The tables are a relaxation. Widths are rounded down to cells, which are exact on a coarse grid of widths and bound
/// the time and memory on a fine one. A strip's limit holds within an intermediate but not across them, and the limit
/// on distinct widths is left out. <see cref="PatternSearch"/> applies every rule exactly.
/// </remarks>
internal sealed unsafe class TableBuilder
{
    private const int MostLayers = 64;
    private const long MostCells = 12_000_000, SpareCells = 1_000_000;

    [ThreadStatic]
    private static double[]? arena;

    private readonly List<Table> tables = [];
    private readonly Assortments assortments = new();
    private int used;
    private long taken, written;
    private bool countsPieces, piecesCanBind;
    private Prices prices = null!;
    private Source source = null!;

    /// <summary>Valid until the next <see cref="Build"/> of any builder on this thread.</summary>
    public Table Root => tables[0];

    /// <summary>Ticks in a cell.</summary>
    public long Cell { get; private set; }

    /// <summary>The tables and the cells in use.</summary>
    public (int Tables, long Cells) Mark
    {
        get => (used, taken);
        set => (used, taken) = value;
    }

    public bool CanCountPieces => piecesCanBind && !countsPieces;

    public bool CanRefine { get; private set; }

    private bool Exact => Cell == source.Root.Grid;

    public void Build(Source roll, Prices worth, TableResolution resolution)
    {
        (source, prices, used, countsPieces) = (roll, worth, 0, resolution.CountsPieces);
        var root = roll.Root;

        // A worthless piece may fill a roll that must be full, or earn the remnant that an uncut roll does not.
        Collect(root, worth.TryWorthless || !root.IsDownwardClosed || worth.MostSlack < Ticks.Unlimited || roll.KeepsRemnants);

        var grids = Math.Max(1, root.Room(root.MaxWidth) / root.Grid);
        var gridsPerCell = (grids + resolution.Cells - 1) / resolution.Cells;
        CanRefine = gridsPerCell > 1;
        long size;
        while ((size = Lay(gridsPerCell * root.Grid)) > MostCells && gridsPerCell <= grids)
        {
            (gridsPerCell, CanRefine) = (gridsPerCell + Math.Max(1, gridsPerCell / 4), false);
        }

        size += used > 1 ? SpareCells : 0;
        if (arena is null || arena.Length < size)
        {
            arena = GC.AllocateUninitializedArray<double>((int)Math.Max(size, Math.Min(size + (size / 2), MostCells)), pinned: true);
        }

        taken = 0;
        for (var i = used - 1; i >= 0; i--)
        {
            Place(tables[i]);
            Fill(tables[i], listsOptions: true);
        }
    }

    /// <summary>
    /// A copy of a group's table for the limits as they are now, with the same entries and options; null if there is no
    /// room. It lasts until the builder is put back to an earlier <see cref="Mark"/>.
    /// </summary>
    public Table? Refresh(Table stale)
    {
        if (taken + (Blocks(stale) * stale.Stride) > arena!.Length)
        {
            return null;
        }

        var table = Next();
        table.CopyFrom(stale);
        Place(table);
        foreach (ref var entry in table.Entries.AsSpan(0, table.Count))
        {
            entry.Table = entry.Table is null ? null : Refresh(entry.Table) ?? entry.Table;
            entry.Most = entry.Table is null ? Math.Min(entry.Most, prices.Most[entry.Demand]) : entry.Most;
        }

        Fill(table, listsOptions: false);
        var row = table.Block(0) + (table.Layer(0, 0) * table.Length);
        foreach (ref var option in CollectionsMarshal.AsSpan(table.Options))
        {
            option = option with { Value = option.OwnValue + row[option.ContentCells] };
        }

        return table;
    }

    private void Place(Table table)
    {
        table.Values = (double*)Unsafe.AsPointer(ref arena![0]) + taken;
        taken += Blocks(table) * table.Stride;
    }

    private Table Next()
    {
        if (used == tables.Count)
        {
            tables.Add(new Table());
        }

        return tables[used++];
    }

    // One block for each entry, one for the end, and one to work in.
    private static long Blocks(Table table) => table.Count + 2;

    private Table? Collect(CutStage stage, bool worthless)
    {
        var (first, table) = (used, Next());
        (table.Stage, table.Count) = (stage, 0);
        table.Picks.Clear();
        foreach (var child in stage.Children)
        {
            // An intermediate that is worth something in itself, or more for being fuller, has a use for any content at all.
            var byFill = prices.PerFill[child.Group].Reward > 0;
            var anything = worthless || byFill || prices.Of(child, child.Narrowest) > 0;
            if (child.Mergeable && !byFill)
            {
                var opening = table.Count;
                table.Add() = new Entry { Kind = EntryKind.Opening, Stage = child, Span = child.EdgeTrim - child.Kerf + stage.Kerf, Value = prices.Of(child, 0) };
                AddStrips(table, child, EntryKind.Inside, anything);
                table.Entries[opening].After = table.Count;
                table.Count -= table.Count == opening + 1 ? 1 : 0;
            }
            else if (stage == source.Root && prices is { PacksTightly: true, Restricted: true, Surcharges: [], Joined: null, MostSlack: Ticks.Unlimited }
                && !byFill && assortments.Of(stage, child) is { } all)
            {
                var firstPick = table.Picks.Count;
                all.AddPicks(child, prices, worthless, table.Picks);
                table.Add() = new Entry { Kind = EntryKind.Assorted, Stage = child, FirstPick = firstPick, EndPick = table.Picks.Count };
            }
            else if (Collect(child, anything) is { } inner)
            {
                table.Add() = new Entry { Kind = EntryKind.Nested, Stage = child, Table = inner, Most = worthless ? 1 : 0 };
            }
        }

        AddStrips(table, stage, EntryKind.Strip, worthless);
        if (table.Count == 0 && first > 0)
        {
            used = first;
            return null;
        }

        return table;
    }

    private void AddStrips(Table table, CutStage stage, EntryKind kind, bool worthless)
    {
        var room = stage.Room(stage.MaxWidth);
        foreach (var strip in stage.Strips)
        {
            if (prices.Joined?[strip.Demand] is { } joined)
            {
                AddJoined(table, stage, kind, worthless, joined[0] == strip.Demand ? joined : []);
            }
            else if (prices.Most[strip.Demand] > 0 && prices.Of(strip) is var value && (value > 0 || worthless))
            {
                var span = strip.Width + stage.Kerf;
                var most = (int)Math.Min(Math.Min(prices.Most[strip.Demand], stage.MaxPieces), room / span);
                table.Add() = new Entry { Kind = kind, Strip = strip, Demand = strip.Demand, Span = span, Most = most, Value = value };
            }
        }
    }

    private void AddJoined(Table table, CutStage stage, EntryKind kind, bool worthless, int[] demands)
    {
        var (strips, span, value) = (new Strip[demands.Length], 0L, 0.0);
        for (var i = 0; i < demands.Length; i++)
        {
            if (prices.Most[demands[i]] == 0 || stage.StripOf(demands[i]) is not { } strip)
            {
                return;
            }

            (strips[i], span, value) = (strip, span + strip.Width + stage.Kerf, value + prices.Of(strip));
        }

        if (span > 0 && span <= stage.Room(stage.MaxWidth) && (value > 0 || worthless))
        {
            table.Add() = new Entry { Kind = kind, Strip = strips[0], Partners = strips[1..], Demand = demands[0], Span = span, Most = 1, Value = value };
        }
    }

    private long Lay(long cell)
    {
        Cell = cell;
        var size = 0L;
        for (var i = 0; i < used; i++)
        {
            var (table, stage) = (tables[i], tables[i].Stage);
            var room = stage.Room(stage.MaxWidth);
            var (narrowest, narrowestGroup, groups) = (Ticks.Unlimited, Ticks.Unlimited, 0L);
            for (var e = 0; e < table.Count; e++)
            {
                ref var entry = ref table.Entries[e];
                entry.Cells = (int)(entry.Span / cell);
                if (entry.Stage is { } group)
                {
                    narrowestGroup = Math.Min(narrowestGroup, group.Narrowest + stage.Kerf);
                    groups += group.Mergeable ? 1 : int.MaxValue;
                }

                narrowest = Math.Min(narrowest, entry.Kind == EntryKind.Strip ? entry.Span : narrowestGroup);
            }

            var binds = stage.MaxPieces < Math.Min(room / narrowest, MostLayers);
            if (i == 0)
            {
                piecesCanBind = binds;
                binds &= countsPieces;
            }

            table.Length = (int)(room / cell) + 1;
            table.PieceLimit = binds ? stage.MaxPieces : 0;
            table.IntermediateLimit = stage.MaxIntermediates < Math.Min(Math.Min(groups, room / narrowestGroup), binds ? stage.MaxPieces : int.MaxValue)
                && (stage.MaxIntermediates + 1L) * (table.PieceLimit + 1) <= MostLayers ? stage.MaxIntermediates : 0;
            size += Blocks(table) * table.Layers * table.Length;
        }

        return size;
    }

    private void Fill(Table table, bool listsOptions)
    {
        var start = written;
        var (monotone, rate) = (FillEnd(table), table == Root && !source.KeepsRemnants ? 0 : double.PositiveInfinity);
        for (var e = table.Count - 1; e >= 0; e--)
        {
            ref var entry = ref table.Entries[e];
            double* block = table.Block(e), next = table.Block(e + 1);
            written += table.Stride;
            entry.RateAfter = rate;
            rate = entry.Strip is not null ? Math.Max(rate, entry.Value / entry.Span) : entry.Kind != EntryKind.Opening || entry.Value > 0 ? double.PositiveInfinity : rate;
            if (entry.Kind == EntryKind.Opening && entry.Value > 0)
            {
                FillRewardedOpening(table, e);
            }
            else if (entry.Kind == EntryKind.Opening)
            {
                table.TakeOnce(block, table.Block(entry.After), next, entry.Cells, 1, 1, entry.Value);
            }
            else if (entry.Kind == EntryKind.Assorted)
            {
                new Span<double>(next, table.Stride).CopyTo(new Span<double>(block, table.Stride));
                foreach (var (assortment, value) in CollectionsMarshal.AsSpan(table.Picks)[entry.FirstPick..entry.EndPick])
                {
                    table.TakeOnce(block, block, next, (int)(assortment.Span / Cell), assortment.Count, assortment.Count, value);
                    written += table.Stride / 2;
                }
            }
            else if (entry.Kind == EntryKind.Nested)
            {
                if (listsOptions)
                {
                    ListOptions(entry.Table!, table, worthless: entry.Most > 0);
                }

                FillNested(table, e, monotone);
                start -= listsOptions ? entry.Table!.Effort : 0;
            }
            else
            {
                table.TakeUpTo(block, next, entry.Most, entry.Cells, entry.Kind == EntryKind.Strip ? 1 : 0, 0, entry.Value);
            }
        }

        table.Effort = listsOptions ? written - start : table.Effort;
    }

    /// <summary>Values the room that is left at the end. Returns whether more room is never worse.</summary>
    private bool FillEnd(Table table)
    {
        var row = new Span<double>(table.Block(table.Count), table.Length);
        var stage = table.Stage;
        var usable = 1L;
        if (table == Root)
        {
            var slack = Math.Min(prices.MostSlack, stage.LimitsTrim && !stage.ChildStretches ? stage.MaxTrim - stage.EdgeTrim : Ticks.Unlimited);
            var rounding = Exact ? 0 : stage.Children.Length == 0 ? Math.Min(stage.MaxPieces, stage.PiecesThatFit) + 1 : table.Length;
            usable = slack < 0 ? 0 : Math.Min(table.Length, (slack / Cell) + 1 + rounding);
        }

        row[..(int)usable].Clear();
        row[(int)usable..].Fill(double.NegativeInfinity);
        for (var w = 0; table == Root && source.KeepsRemnants && w < row.Length; w++)
        {
            var remnant = (w * Cell) + (Exact ? source.Room % Cell : Cell - 1) - stage.Kerf;
            row[w] = remnant >= source.LeastRemnant ? prices.CostWeight * source.RemnantCreditPerTick * remnant : row[w];
        }

        for (var layer = 1; layer < table.Layers; layer++)
        {
            row.CopyTo(new Span<double>(table.Block(table.Count) + (layer * table.Length), table.Length));
        }

        return table == Root && usable == table.Length;
    }

    /// <summary>An intermediate that is worth something in itself must not be taken empty.</summary>
    private void FillRewardedOpening(Table table, int e)
    {
        ref var opening = ref table.Entries[e];
        var kept = table.Block(opening.After);
        for (var first = e + 1; first < opening.After; first++, kept = table.Block(e))
        {
            ref var strip = ref table.Entries[first];
            table.TakeOnce(table.Block(e), kept, table.Block(strip.Most == 1 ? first + 1 : first), opening.Cells + strip.Cells, 1, 1, opening.Value + strip.Value);
            written += table.Stride;
        }
    }

    private void FillNested(Table table, int e, bool monotone)
    {
        var inner = table.Entries[e].Table!;
        var block = table.Block(e);
        new Span<double>(table.Block(e + 1), table.Stride).CopyTo(new Span<double>(block, table.Stride));
        var (options, best, bestOfSpan) = (inner.Options, 0.0, double.NegativeInfinity);
        for (var o = 0; o < options.Count; o++)
        {
            bestOfSpan = Math.Max(bestOfSpan, options[o].Value);
            if (o + 1 < options.Count && options[o + 1].SpanCells == options[o].SpanCells)
            {
                continue;
            }

            if (bestOfSpan > (monotone ? best : double.NegativeInfinity))
            {
                best = bestOfSpan;
                written += table.Stride / 2;
                if (inner.Stage.Mergeable)
                {
                    table.TakeOnce(block, block, table.Block(e + 1), options[o].SpanCells, 1, 1, bestOfSpan);
                }
                else
                {
                    table.TakeFreely(block, options[o].SpanCells, bestOfSpan);
                }
            }

            bestOfSpan = double.NegativeInfinity;
        }

        if (monotone && prices.Restricted && options.Count > 0 && !inner.Stage.Mergeable)
        {
            written += new MergedGroupBound(table, prices, Cell).Tighten(e);
        }
    }

    private void ListOptions(Table inner, Table parent, bool worthless)
    {
        var stage = inner.Stage;
        var row = inner.Block(0) + (inner.Layer(0, 0) * inner.Length);
        var mayBePadded = !Exact || stage.ChildStretches ? Ticks.Unlimited : stage.Pad ? stage.MaxTrim - stage.EdgeTrim : 0;
        inner.Options.Clear();
        for (var cells = Cell > stage.NarrowestSpan / 2 && !Exact ? 0 : 1; cells < inner.Length; cells++)
        {
            if (double.IsNegativeInfinity(row[cells]))
            {
                continue;
            }

            var need = (cells * Cell) + stage.EdgeTrim - stage.Kerf;
            var width = Math.Max(need, stage.MinWidth);

            // Each piece may be up to a cell wider than it is counted.
            var pieces = Exact ? 0 : stage.NarrowestSpan < Cell ? stage.PiecesThatFit : cells / (stage.NarrowestSpan / Cell);
            var fill = prices.OfFill(stage, (cells + pieces) * Cell);
            var (own, span) = (prices.Of(stage, width) + fill, (width + parent.Stage.Kerf) / Cell);
            if (width - need <= mayBePadded && span < parent.Length && (worthless || own + row[cells] > 0))
            {
                inner.Options.Add(new Option(cells, (int)span, own, own + row[cells]));
            }
        }
    }
}
