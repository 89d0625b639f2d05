using System.Numerics;
using System.Runtime.CompilerServices;

namespace Slitwise.Solver.Lp.Dense;

/// <summary>The explicit inverse of a basis: for each row of the program, one vector over the basis's positions.</summary>
internal sealed unsafe class Inverse
{
    private const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;

    /// <summary>Vectors are padded to a multiple of this: two of the widest machine vectors.</summary>
    private const int Block = 16;
    private const int CacheLine = 64;

    private double[] store = [];
    private double* cells;

    public int Size { get; private set; }

    /// <summary>A pinned array with room for so many doubles that start on a cache line.</summary>
    public static double* Aligned(int count, out double[] owner)
    {
        owner = GC.AllocateArray<double>(count + (CacheLine / sizeof(double)), pinned: true);
        return (double*)(((nint)Unsafe.AsPointer(ref owner[0]) + CacheLine - 1) & -CacheLine);
    }

    /// <summary>Vectors that are passed in must be this long, and zero beyond <see cref="Size"/>.</summary>
    public int Stride { get; private set; }

    private int Padded => (Size + Block - 1) & -Block;

    public double* this[int row] => cells + ((long)row * Stride);

    [MethodImpl(Hot)]
    public static void AddScaled(double* sum, double* vector, double factor, int count)
    {
        var scale = new Vector<double>(factor);
        for (nint i = 0; i < count; i += 2 * Vector<double>.Count)
        {
            var j = i + Vector<double>.Count;
            Vector.MultiplyAddEstimate(Vector.Load(vector + i), scale, Vector.Load(sum + i)).Store(sum + i);
            Vector.MultiplyAddEstimate(Vector.Load(vector + j), scale, Vector.Load(sum + j)).Store(sum + j);
        }
    }

    public void AddTo(double* sum, int row, double factor) => AddScaled(sum, this[row], factor, Padded);

    public void AddToRow(int row, double* vector, double factor) => AddScaled(this[row], vector, factor, Padded);

    [MethodImpl(Hot)]
    public double Dot(double* a, double* b)
    {
        var even = Vector<double>.Zero;
        var odd = Vector<double>.Zero;
        for (nint i = 0, count = Padded; i < count; i += 2 * Vector<double>.Count)
        {
            var j = i + Vector<double>.Count;
            even = Vector.MultiplyAddEstimate(Vector.Load(a + i), Vector.Load(b + i), even);
            odd = Vector.MultiplyAddEstimate(Vector.Load(a + j), Vector.Load(b + j), odd);
        }

        return Vector.Sum(even + odd);
    }

    /// <summary>The product of a row's vector with another, after which a multiple of that other is added to it.</summary>
    [MethodImpl(Hot)]
    public double DotThenAdd(int row, double* other, double factor)
    {
        var even = Vector<double>.Zero;
        var odd = Vector<double>.Zero;
        var scale = new Vector<double>(factor);
        var vector = this[row];
        for (nint i = 0, count = Padded; i < count; i += 2 * Vector<double>.Count)
        {
            var j = i + Vector<double>.Count;
            var ownEven = Vector.Load(vector + i);
            var otherEven = Vector.Load(other + i);
            var ownOdd = Vector.Load(vector + j);
            var otherOdd = Vector.Load(other + j);
            even = Vector.MultiplyAddEstimate(ownEven, otherEven, even);
            odd = Vector.MultiplyAddEstimate(ownOdd, otherOdd, odd);
            Vector.MultiplyAddEstimate(otherEven, scale, ownEven).Store(vector + i);
            Vector.MultiplyAddEstimate(otherOdd, scale, ownOdd).Store(vector + j);
        }

        return Vector.Sum(even + odd);
    }

    /// <summary>For each position, the squared length of its row of the inverse.</summary>
    [MethodImpl(Hot)]
    public void SquaredLengths(double* sums)
    {
        new Span<double>(sums, Stride).Clear();
        for (int row = 0, count = Padded; row < Size; row++)
        {
            var vector = this[row];
            for (nint i = 0; i < count; i += Vector<double>.Count)
            {
                var part = Vector.Load(vector + i);
                Vector.MultiplyAddEstimate(part, part, Vector.Load(sums + i)).Store(sums + i);
            }
        }
    }

    /// <summary>Becomes the inverse of the basis of slacks, each in its own row's position.</summary>
    public void Reset()
    {
        for (var row = 0; row < Size; row++)
        {
            new Span<double>(this[row], Stride).Clear();
            this[row][row] = -1;
        }
    }

    /// <summary>Adds a row and a position, all zero.</summary>
    public void Grow()
    {
        if (Size == Stride)
        {
            // An odd number of blocks keeps a walk across the vectors from landing on few cache sets.
            var blocks = ((Size + (Size / 2)) / Block) + 1;
            var stride = (blocks | 1) * Block;
            var start = Aligned(stride * stride, out var grown);
            for (var row = 0; row < Size; row++)
            {
                new Span<double>(this[row], Size).CopyTo(new Span<double>(start + ((long)row * stride), Size));
            }

            GC.KeepAlive(store);
            store = grown;
            Stride = stride;
            cells = start;
        }

        new Span<double>(this[Size++], Stride).Clear();
    }

    /// <summary>Keeps only these rows and positions, both in rising order and equally many.</summary>
    public void Shrink(ReadOnlySpan<int> rows, ReadOnlySpan<int> positions)
    {
        for (var row = 0; row < rows.Length; row++)
        {
            var from = this[rows[row]];
            var to = this[row];
            for (var p = 0; p < positions.Length; p++)
            {
                to[p] = from[positions[p]];
            }

            new Span<double>(to + positions.Length, Stride - positions.Length).Clear();
        }

        Size = rows.Length;
    }
}
