using System.Runtime.CompilerServices;
using Slitwise.Compiled;

namespace Slitwise.Knapsacks;

/// <summary>
/// Fills the tables of a source bottom up: each group's best intermediate at each width becomes a piece of its parent.
/// </summary>
/// <remarks>
/// The tables are a relaxation. Widths are rounded down to cells, which are exact on a coarse grid of widths and bound
/// the time and memory on a fine one. A strip's limit holds within an intermediate but not across them, and the limit
/// on distinct widths is left out. <see cref="Search"/> applies every rule exactly.
/// </remarks>
internal sealed unsafe class TableBuilder
{
    private const int FirstLength = 2048, MostLayers = 64;
    private const long MostCells = 12_000_000;

    [ThreadStatic]
    private static double[]? arena;

    private readonly List<Table> tables = [];
    private int used;
    private long length = FirstLength;
    private bool countsPieces, piecesCanBind;
    private Prices prices = null!;
    private Source source = null!;

    /// <summary>Valid until the next <see cref="Build"/> of any builder on this thread.</summary>
    public Table Root => tables[0];

    /// <summary>Ticks in a cell.</summary>
    public long Cell { get; private set; }

    /// <summary>The cells that the last build wrote.</summary>
    public long Effort { get; private set; }

    public bool CanCountPieces => piecesCanBind && !countsPieces;

    public bool CanRefine { get; private set; }

    private bool Exact => Cell == source.Root.Grid;

    /// <summary>From now on the first cut's table has a layer for each knife.</summary>
    public void CountPieces() => countsPieces = true;

    /// <summary>From now on cells are narrower.</summary>
    public void Refine() => length *= 4;

    /// <summary>From now on the tables are cheaper, if they can be.</summary>
    public void Blunt()
    {
        (countsPieces, length) = length > FirstLength ? (countsPieces, length / 4) : (false, length);
    }

    public void Build(Source roll, Prices worth)
    {
        (source, prices, used, Effort) = (roll, worth, 0, 0);
        var root = roll.Root;
        Collect(root, worth.TryWorthless || !root.Forgiving || worth.MostSlack < Ticks.Unlimited);

        var grids = Math.Max(1, root.Room(root.MaxWidth) / root.Grid);
        var gridsPerCell = (grids + length - 1) / length;
        CanRefine = gridsPerCell > 1;
        long size;
        while ((size = Lay(gridsPerCell * root.Grid)) > MostCells && gridsPerCell <= grids)
        {
            (gridsPerCell, CanRefine) = (gridsPerCell + Math.Max(1, gridsPerCell / 4), false);
        }

        if (arena is null || arena.Length < size)
        {
            arena = GC.AllocateUninitializedArray<double>((int)Math.Max(size, Math.Min(2 * size, MostCells)), pinned: true);
        }

        var free = (double*)Unsafe.AsPointer(ref arena[0]);
        for (var i = used - 1; i >= 0; i--)
        {
            tables[i].Values = free;
            free += Blocks(tables[i]) * tables[i].Stride;
            Fill(tables[i]);
        }
    }

    // One block for each entry, one for the end, and one to work in.
    private static long Blocks(Table table) => table.Count + 2;

    private Table? Collect(Station station, bool worthless)
    {
        if (used == tables.Count)
        {
            tables.Add(new Table());
        }

        var (first, table) = (used, tables[used++]);
        (table.Station, table.Count) = (station, 0);
        foreach (var child in station.Children)
        {
            // An intermediate that is worth something in itself needs any content at all.
            var anything = worthless || prices.Of(child, child.Narrowest) > 0;
            if (child.Mergeable)
            {
                var opening = table.Count;
                table.Add() = new Entry { Kind = EntryKind.Opening, Station = child, Span = child.EdgeTrim - child.Kerf + station.Kerf, Value = prices.Of(child, 0) };
                AddStrips(table, child, EntryKind.Inside, anything);
                table.Entries[opening].After = table.Count;
                table.Count -= table.Count == opening + 1 ? 1 : 0;
            }
            else if (Collect(child, anything) is { } inner)
            {
                table.Add() = new Entry { Kind = EntryKind.Nested, Station = child, Table = inner, Most = worthless ? 1 : 0 };
            }
        }

        AddStrips(table, station, EntryKind.Strip, worthless);
        if (table.Count == 0 && first > 0)
        {
            used = first;
            return null;
        }

        return table;
    }

    private void AddStrips(Table table, Station station, EntryKind kind, bool worthless)
    {
        var room = station.Room(station.MaxWidth);
        foreach (var strip in station.Strips)
        {
            if (prices.Joined?[strip.Demand] is { } joined)
            {
                AddJoined(table, station, kind, worthless, joined[0] == strip.Demand ? joined : []);
            }
            else if (prices.Most[strip.Demand] > 0 && prices.Of(strip) is var value && (value > 0 || worthless))
            {
                var span = strip.Width + station.Kerf;
                var most = (int)Math.Min(Math.Min(prices.Most[strip.Demand], station.MaxPieces), room / span);
                table.Add() = new Entry { Kind = kind, Strip = strip, Demand = strip.Demand, Span = span, Most = most, Value = value };
            }
        }
    }

    private void AddJoined(Table table, Station station, EntryKind kind, bool worthless, int[] demands)
    {
        var (strips, span, value) = (new Strip[demands.Length], 0L, 0.0);
        for (var i = 0; i < demands.Length; i++)
        {
            if (prices.Most[demands[i]] == 0 || station.StripOf(demands[i]) is not { } strip)
            {
                return;
            }

            (strips[i], span, value) = (strip, span + strip.Width + station.Kerf, value + prices.Of(strip));
        }

        if (span > 0 && span <= station.Room(station.MaxWidth) && (value > 0 || worthless))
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
            var (table, station) = (tables[i], tables[i].Station);
            var room = station.Room(station.MaxWidth);
            var (narrowest, narrowestGroup, groups) = (Ticks.Unlimited, Ticks.Unlimited, 0L);
            for (var e = 0; e < table.Count; e++)
            {
                ref var entry = ref table.Entries[e];
                entry.Cells = (int)(entry.Span / cell);
                if (entry.Station is { } group)
                {
                    narrowestGroup = Math.Min(narrowestGroup, group.Narrowest + station.Kerf);
                    groups += entry.Kind == EntryKind.Opening ? 1 : int.MaxValue;
                }

                narrowest = Math.Min(narrowest, entry.Kind == EntryKind.Strip ? entry.Span : narrowestGroup);
            }

            var binds = station.MaxPieces < Math.Min(room / narrowest, MostLayers);
            if (i == 0)
            {
                piecesCanBind = binds;
                binds &= countsPieces;
            }

            table.Length = (int)(room / cell) + 1;
            table.PieceLimit = binds ? station.MaxPieces : 0;
            table.IntermediateLimit = station.MaxIntermediates < Math.Min(Math.Min(groups, room / narrowestGroup), binds ? station.MaxPieces : int.MaxValue)
                && (station.MaxIntermediates + 1L) * (table.PieceLimit + 1) <= MostLayers ? station.MaxIntermediates : 0;
            size += Blocks(table) * table.Layers * table.Length;
        }

        return size;
    }

    private void Fill(Table table)
    {
        var (monotone, rate) = (FillEnd(table), table == Root && !source.KeepsRemnants ? 0 : double.PositiveInfinity);
        for (var e = table.Count - 1; e >= 0; e--)
        {
            ref var entry = ref table.Entries[e];
            double* block = table.Block(e), next = table.Block(e + 1);
            Effort += table.Stride;
            entry.RateAfter = rate;
            rate = entry.Strip is not null ? Math.Max(rate, entry.Value / entry.Span) : entry.Kind == EntryKind.Nested || entry.Value > 0 ? double.PositiveInfinity : rate;
            if (entry.Kind == EntryKind.Opening && entry.Value > 0)
            {
                FillRewardedOpening(table, e);
            }
            else if (entry.Kind == EntryKind.Opening)
            {
                table.TakeOnce(block, table.Block(entry.After), next, entry.Cells, 1, 1, entry.Value);
            }
            else if (entry.Kind == EntryKind.Nested)
            {
                FillNested(table, e, monotone);
            }
            else
            {
                table.TakeUpTo(block, next, entry.Most, entry.Cells, entry.Kind == EntryKind.Strip ? 1 : 0, 0, entry.Value);
            }
        }
    }

    /// <summary>Values the room that is left at the end. Returns whether more room is never worse.</summary>
    private bool FillEnd(Table table)
    {
        var row = new Span<double>(table.Block(table.Count), table.Length);
        var station = table.Station;
        var usable = 1L;
        if (table == Root)
        {
            var slack = Math.Min(prices.MostSlack, station.LimitsTrim && !station.ChildStretches ? station.MaxTrim - station.EdgeTrim : Ticks.Unlimited);
            var rounding = Exact ? 0 : station.Children.Length == 0 ? Math.Min(station.MaxPieces, station.PiecesThatFit) + 1 : table.Length;
            usable = slack < 0 ? 0 : Math.Min(table.Length, (slack / Cell) + 1 + rounding);
        }

        row[..(int)usable].Clear();
        row[(int)usable..].Fill(double.NegativeInfinity);
        for (var w = 0; table == Root && source.KeepsRemnants && w < row.Length; w++)
        {
            var remnant = (w * Cell) + (Exact ? source.Room % Cell : Cell - 1) - station.Kerf;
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
            Effort += table.Stride;
        }
    }

    private void FillNested(Table table, int e, bool monotone)
    {
        var inner = table.Entries[e].Table!;
        ListOptions(inner, table, worthless: table.Entries[e].Most > 0);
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

            if (bestOfSpan > best || !monotone)
            {
                best = bestOfSpan;
                table.TakeFreely(block, options[o].SpanCells, bestOfSpan);
                Effort += table.Stride / 2;
            }

            bestOfSpan = double.NegativeInfinity;
        }

        if (monotone && prices.Restricted && options.Count > 0)
        {
            TightenByLimits(table, e, inner);
        }
    }

    private void ListOptions(Table inner, Table parent, bool worthless)
    {
        var station = inner.Station;
        var row = inner.Block(0) + (inner.Layer(0, 0) * inner.Length);
        var mayBePadded = !Exact || station.ChildStretches ? Ticks.Unlimited : station.Pad ? station.MaxTrim - station.EdgeTrim : 0;
        inner.Options.Clear();
        for (var cells = Cell > station.NarrowestSpan / 2 && !Exact ? 0 : 1; cells < inner.Length; cells++)
        {
            if (double.IsNegativeInfinity(row[cells]))
            {
                continue;
            }

            var need = (cells * Cell) + station.EdgeTrim - station.Kerf;
            var width = Math.Max(need, station.MinWidth);
            var (own, span) = (prices.Of(station, width), (width + parent.Station.Kerf) / Cell);
            if (width - need <= mayBePadded && span < parent.Length && (worthless || own + row[cells] > 0))
            {
                inner.Options.Add(new Option(cells, (int)span, own, own + row[cells]));
            }
        }
    }

    /// <summary>
    /// Repeating a group's best intermediate overlooks the limits on its strips. Pouring all its strips into one
    /// intermediate of any width overlooks something else, so the lesser of the two is a better bound.
    /// </summary>
    private void TightenByLimits(Table table, int e, Table inner)
    {
        var station = inner.Station;
        var overhead = station.EdgeTrim - station.Kerf + table.Station.Kerf;
        if (overhead < 0 || !HasTightLimit(inner, table.Station.Room(table.Station.MaxWidth)) || !CostsSomething(inner, table.Station.Kerf))
        {
            return;
        }

        double* poured = table.Block(table.Count + 1), next = table.Block(e + 1), from = next;
        Pour(table, inner, poured, ref from);
        table.TakeOnce(poured, next, from, (int)(overhead / Cell), 1, 1, prices.Of(station, station.Narrowest));
        Kernel.Tighten(table.Block(e), poured, table.Stride);
    }

    private bool HasTightLimit(Table table, long room)
    {
        for (var e = 0; e < table.Count; e++)
        {
            ref var entry = ref table.Entries[e];
            if (entry.Table is { } inner ? HasTightLimit(inner, room) : prices.Most[entry.Demand] < room / entry.Span)
            {
                return true;
            }
        }

        return false;
    }

    private bool CostsSomething(Table table, long parentKerf)
    {
        var station = table.Station;
        var costs = prices.Of(station, station.Narrowest) <= 0 && station.EdgeTrim + parentKerf >= station.Kerf;
        for (var e = 0; costs && e < table.Count; e++)
        {
            costs = table.Entries[e].Table is not { } inner || CostsSomething(inner, station.Kerf);
        }

        return costs;
    }

    private void Pour(Table table, Table inner, double* poured, ref double* from)
    {
        for (var e = 0; e < inner.Count; e++)
        {
            ref var entry = ref inner.Entries[e];
            if (entry.Table is { } deeper)
            {
                Pour(table, deeper, poured, ref from);
            }
            else if (entry.Value > 0)
            {
                var most = (int)Math.Min(prices.Most[entry.Demand], table.Station.Room(table.Station.MaxWidth) / entry.Span);
                table.TakeUpTo(poured, from, most, entry.Cells, 0, 0, entry.Value);
                from = most > 0 ? poured : from;
                Effort += table.Stride;
            }
        }
    }
}
