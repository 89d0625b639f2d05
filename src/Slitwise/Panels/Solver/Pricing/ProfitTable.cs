using System.Runtime.CompilerServices;
using Slitwise.Solver.Pricing;

namespace Slitwise.Panels.Solver;

/// <summary>Buffers that all pricers of a thread share. A table in one is good only until the worker's step ends.</summary>
internal enum Scratch
{
    Blocks,
    Strips,
    Stacks,
}

/// <summary>
/// The dynamic program of a bounded knapsack. A row extends an earlier row by one kind of piece, and holds the best profit
/// for each room: <c>row[c] = max over k of parent[c - k size] + k profit</c>. Row 0 has no pieces.
/// Where the number of pieces is limited too, a row has one layer for each number.
/// </summary>
/// <param name="effort">Charged for the work.</param>
/// <param name="scratch">The buffer of the thread that it borrows at each reset; null to keep its cells to itself.</param>
internal sealed unsafe class ProfitTable(EffortCounter effort, Scratch? scratch = null)
{
    /// <summary>A greater limit on pieces is ignored, which can only raise the profits.</summary>
    private const int MostCountedPieces = 24;

    private const int CellsPerEffort = 8;
    private const int EffortOfAPass = 10;

    [ThreadStatic]
    private static double[]?[]? buffers;

    private readonly List<Row> rows = [];
    private double[] cells = [];
    private double[]? own;
    private int width;
    private int layers;

    public int RowCount => rows.Count;

    /// <summary>The layers needed for a limit on pieces, where at most <paramref name="fitting"/> fit anyway.</summary>
    public static int LayersFor(int limit, long fitting) => limit < fitting && limit <= MostCountedPieces ? limit + 1 : 1;

    /// <summary>Starts again with row 0 alone, and space for so many more.</summary>
    public void Reset(int room, int mostRows, int layerCount = 1)
    {
        width = room + 1;
        layers = layerCount;
        var needed = (mostRows + 1) * layers * width;
        buffers ??= new double[]?[Enum.GetValues<Scratch>().Length];
        ref var buffer = ref scratch is { } slot ? ref buffers[(int)slot] : ref own;
        if (buffer is null || buffer.Length < needed)
        {
            buffer = GC.AllocateUninitializedArray<double>(scratch is null ? needed : needed + (needed / 2));
        }

        cells = buffer;
        Array.Clear(cells, 0, layers * width);
        rows.Clear();
        rows.Add(default);
    }

    /// <summary>Forgets all rows from this one on.</summary>
    public void Truncate(int rowCount) => rows.RemoveRange(rowCount, rows.Count - rowCount);

    /// <summary>Returns a row that adds up to <paramref name="limit"/> pieces to a parent, or the parent if they are worthless.</summary>
    public int Add(int parent, int size, double profit, int limit, int tag)
    {
        if (profit <= 0 || limit <= 0 || size >= width)
        {
            return parent;
        }

        rows.Add(new Row(parent, size, profit, limit, tag));
        Extend(rows.Count - 1, parent, size, profit, limit);
        return rows.Count - 1;
    }

    /// <summary>Adds pieces to row 0 itself. Such a table cannot be traced.</summary>
    public void AddInPlace(int size, double profit, int limit) => Extend(0, 0, size, profit, limit);

    /// <summary>The best profit of a row within a room and a number of pieces.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Best(int row, int room, int pieces = int.MaxValue) =>
        cells[(((row * layers) + Math.Min(pieces, layers - 1)) * width) + room];

    /// <summary>Lists, by their tags, the pieces that give <see cref="Best"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Trace(int row, int room, int pieces, List<Lot<int>> chosen)
    {
        pieces = layers > 1 ? pieces : int.MaxValue;
        effort.Add(2 * row);
        for (var profit = Best(row, room, pieces); profit > 0; row = rows[row].Parent)
        {
            var piece = rows[row];
            var best = Best(piece.Parent, room, pieces);
            if (best >= profit)
            {
                continue;
            }

            var taken = 0;
            for (var count = 1; count <= Math.Min(piece.Limit, pieces) && count * piece.Size <= room; count++)
            {
                var total = (count * piece.Profit) + Best(piece.Parent, room - (count * piece.Size), pieces - count);
                if (total > best)
                {
                    best = total;
                    taken = count;
                }
            }

            if (taken > 0)
            {
                chosen.Add(new(piece.Tag, taken));
            }

            room -= taken * piece.Size;
            pieces -= taken;
            profit = Best(piece.Parent, room, pieces);
        }
    }

    // Copies are added in bundles of 1, 2, 4, ..., from which every number up to the limit can be made.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Extend(int row, int parent, int size, double profit, int limit)
    {
        var fitting = size == 0 ? limit : (width - 1) / size;
        limit = Math.Min(Math.Min(limit, fitting), layers > 1 ? layers - 1 : limit);
        fixed (double* table = cells)
        {
            var target = table + (row * layers * width);
            var source = table + (parent * layers * width);
            if (layers == 1 && limit == fitting && limit > 2 && size >= Kernel.Lanes)
            {
                Copy(target, source, width);
                Kernel.Rising(target + size, target, width - size, profit);
                effort.Add(EffortOfAPass + (2 * width / CellsPerEffort));
                return;
            }

            for (var bundle = 1; limit > 0; bundle = Math.Min(2 * bundle, limit))
            {
                AddBundle(target, source, bundle, bundle * size, bundle * profit);
                source = target;
                limit -= bundle;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddBundle(double* target, double* source, int pieces, int size, double profit)
    {
        var counted = layers > 1 ? pieces : 0;
        for (var layer = layers - 1; layer >= counted; layer--)
        {
            var start = layer * width;
            Kernel.Falling(target + start + size, source + start + size, source + start - (counted * width), width - size, profit);
            Copy(target + start, source + start, size);
        }

        Copy(target, source, counted * width);
        effort.Add(layers * (EffortOfAPass + (width / CellsPerEffort)));
    }

    private static void Copy(double* target, double* source, int count)
    {
        if (target != source)
        {
            new Span<double>(source, count).CopyTo(new Span<double>(target, count));
        }
    }

    private readonly record struct Row(int Parent, int Size, double Profit, int Limit, int Tag);
}
