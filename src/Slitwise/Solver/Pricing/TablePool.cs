using System.Runtime.CompilerServices;

namespace Slitwise.Solver.Pricing;

/// <summary>The tables and the cells that a <see cref="TablePool"/> has given out.</summary>
internal readonly record struct PoolMark(int Tables, long Cells);

/// <summary>Gives out tables and their cells as from a stack, so that pricing allocates nothing.</summary>
internal sealed unsafe class TablePool
{
    /// <summary>Shared by all pools of a thread, and pinned, since tables point into it.</summary>
    [ThreadStatic]
    private static double[]? arena;

    private readonly List<Table> tables = [];
    private long cellsTaken;

    /// <summary>The tables in use, each parent before its children.</summary>
    public int Count { get; private set; }

    /// <summary>Setting an earlier mark takes back all that was given out since.</summary>
    public PoolMark Mark
    {
        get => new(Count, cellsTaken);
        set
        {
            Count = value.Tables;
            cellsTaken = value.Cells;
        }
    }

    public Table this[int index] => tables[index];

    /// <summary>Makes room for so many cells. Tables that were placed before, by any pool of this thread, are lost.</summary>
    public static void Reserve(long cells)
    {
        if (arena is null || arena.Length < cells)
        {
            var withHeadroom = Math.Min(cells + (cells / 2), PricingParameters.MostCells);
            arena = GC.AllocateUninitializedArray<double>((int)Math.Max(cells, withHeadroom), pinned: true);
        }
    }

    public Table Next()
    {
        if (Count == tables.Count)
        {
            tables.Add(new Table());
        }

        return tables[Count++];
    }

    public bool HasRoomFor(Table table) => cellsTaken + table.Size <= arena!.Length;

    public void Place(Table table)
    {
        table.Values = (double*)Unsafe.AsPointer(ref arena![0]) + cellsTaken;
        cellsTaken += table.Size;
    }
}
