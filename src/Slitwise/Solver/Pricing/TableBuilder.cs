using System.Runtime.InteropServices;
using Slitwise.Solver.Instance;
using static Slitwise.Solver.Pricing.PricingParameters;

namespace Slitwise.Solver.Pricing;

/// <summary>Builds the tables of a source bottom up: each group's best intermediate at each width becomes a piece of its parent.</summary>
/// <remarks>
/// The tables are upper bounds, because every pattern is also a solution of the problem that they solve, and worth no less there:
/// <list type="bullet">
/// <item>Spans are rounded down to cells, and sum_j floor(s_j / c) &lt;= floor(sum_j s_j / c), so what fits still fits. Cells are
/// exact on a coarse grid of widths, and bound the time and memory on a fine one.</item>
/// <item>A strip's limit holds within an intermediate, but not across them.</item>
/// <item>The limit on distinct widths is left out, as is any limit that has no layers.</item>
/// <item>Surcharges, which are never negative, are left out.</item>
/// </list>
/// <see cref="PatternSearch"/> applies every rule exactly.
/// </remarks>
internal sealed unsafe class TableBuilder
{
    private readonly TablePool pool = new();
    private readonly EntryCollector collector;
    private Prices prices = null!;
    private Source source = null!;

    public TableBuilder() => collector = new EntryCollector(pool);

    /// <summary>Valid until the next <see cref="Build"/> of any builder on this thread.</summary>
    public Table Root => pool[0];

    /// <summary>Ticks in a cell.</summary>
    public long Cell { get; private set; }

    /// <inheritdoc cref="TablePool.Mark"/>
    public PoolMark Mark
    {
        get => pool.Mark;
        set => pool.Mark = value;
    }

    /// <summary>Whether layers for the first cut's knives would tighten the tables.</summary>
    public bool CanCountPieces { get; private set; }

    /// <summary>Whether narrower cells would tighten the tables, and would fit in memory.</summary>
    public bool CanRefine { get; private set; }

    public void Build(Source roll, Prices worth, TableResolution resolution)
    {
        source = roll;
        prices = worth;
        pool.Mark = default;
        collector.Collect(roll, worth);

        var size = LayWithinMemory(resolution);
        TablePool.Reserve(pool.Count > 1 ? size + SpareCells : size);
        var filler = new TableFiller(source, prices, Cell);
        for (var i = pool.Count - 1; i >= 0; i--)
        {
            pool.Place(pool[i]);
            pool[i].Effort = filler.Fill(pool[i], listsOptions: true);
        }
    }

    /// <summary>
    /// A copy of a group's table for the limits as they are now, with the same entries and options; null if there is no
    /// room. It lasts until the builder is put back to an earlier <see cref="Mark"/>.
    /// </summary>
    public Table? Refresh(Table stale)
    {
        if (!pool.HasRoomFor(stale))
        {
            return null;
        }

        var table = pool.Next();
        table.CopyFrom(stale);
        pool.Place(table);
        foreach (ref var entry in table.Entries.AsSpan(0, table.Count))
        {
            if (entry.Table is { } inner)
            {
                entry.Table = Refresh(inner) ?? inner;
            }
            else
            {
                entry.Most = Math.Min(entry.Most, prices.Most[entry.Demand]);
            }
        }

        new TableFiller(source, prices, Cell).Fill(table, listsOptions: false);
        var best = table.EmptyRow;
        foreach (ref var option in CollectionsMarshal.AsSpan(table.Options))
        {
            option = option with { Value = option.OwnValue + best[option.ContentCells] };
        }

        return table;
    }

    /// <summary>Chooses the cell, and returns the cells of all tables together.</summary>
    private long LayWithinMemory(TableResolution resolution)
    {
        var root = source.Root;
        var grids = Math.Max(1, root.Room(root.MaxWidth) / root.Grid);
        var gridsPerCell = (grids + resolution.Cells - 1) / resolution.Cells;
        CanRefine = gridsPerCell > 1;
        var size = Lay(gridsPerCell * root.Grid, resolution.CountsPieces);
        while (size > MostCells && gridsPerCell <= grids)
        {
            // A quarter wider at a time, to end close under the limit.
            gridsPerCell += Math.Max(1, gridsPerCell / 4);
            CanRefine = false;
            size = Lay(gridsPerCell * root.Grid, resolution.CountsPieces);
        }

        return size;
    }

    private long Lay(long cell, bool countsPieces)
    {
        Cell = cell;
        var piecesCanBind = TableLayout.Lay(Root, cell, countsPieces);
        CanCountPieces = piecesCanBind && !countsPieces;
        var size = Root.Size;
        for (var i = 1; i < pool.Count; i++)
        {
            TableLayout.Lay(pool[i], cell, mayCountPieces: true);
            size += pool[i].Size;
        }

        return size;
    }
}
