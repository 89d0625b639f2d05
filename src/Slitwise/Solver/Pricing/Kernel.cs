using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Slitwise.Solver.Pricing;

/// <summary>The knapsack's inner loop, <c>best[w] = max(kept[w], from[w] + value)</c>, on the widest vectors at hand.</summary>
/// <remarks>Indices are native integers, since an <c>int</c> would be widened for every address.</remarks>
internal static unsafe class Kernel
{
    private const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;

    /// <summary>The most cells that one step reads before it writes.</summary>
    public const int Lanes = 8;

    /// <summary>From the last cell to the first, so that <paramref name="from"/> may trail the cells written.</summary>
    [MethodImpl(Hot)]
    public static void Falling(double* best, double* kept, double* from, nint count, double value)
    {
        // A store across two cache lines costs as much as two, so the loops store to aligned cells. The two ends are whole
        // vectors that overlap those cells; they are worked out first, from cells not yet written, and stored last.
        if (Vector512.IsHardwareAccelerated && count >= 8)
        {
            var add = Vector512.Create(value);
            var last = count - 8;
            var bottom = Vector512.MaxNative(Vector512.Load(from) + add, Vector512.Load(kept));
            var top = Vector512.MaxNative(Vector512.Load(from + last) + add, Vector512.Load(kept + last));
            for (var i = last - PastAlignment(best + last, 8); i > 0; i -= 8)
            {
                Vector512.MaxNative(Vector512.Load(from + i) + add, Vector512.Load(kept + i)).Store(best + i);
            }

            top.Store(best + last);
            bottom.Store(best);
        }
        else if (Vector256.IsHardwareAccelerated && count >= 4)
        {
            var add = Vector256.Create(value);
            var last = count - 4;
            var bottom = Vector256.MaxNative(Vector256.Load(from) + add, Vector256.Load(kept));
            var top = Vector256.MaxNative(Vector256.Load(from + last) + add, Vector256.Load(kept + last));
            var i = last - PastAlignment(best + last, 4);
            for (; i >= 12; i -= 16)
            {
                Step(best + i, kept + i, from + i, add);
                Step(best + i - 4, kept + i - 4, from + i - 4, add);
                Step(best + i - 8, kept + i - 8, from + i - 8, add);
                Step(best + i - 12, kept + i - 12, from + i - 12, add);
            }

            for (; i > 0; i -= 4)
            {
                Step(best + i, kept + i, from + i, add);
            }

            top.Store(best + last);
            bottom.Store(best);
        }
        else
        {
            for (var add = Vector128.Create(value); Vector128.IsHardwareAccelerated && count >= 2;)
            {
                count -= 2;
                Vector128.MaxNative(Vector128.Load(kept + count), Vector128.Load(from + count) + add).Store(best + count);
            }

            FallingScalar(best, kept, from, count, value);
        }
    }

    /// <summary>
    /// From the first cell to the last, so that a <paramref name="from"/> that trails <paramref name="best"/> by at
    /// least <see cref="Lanes"/> is read as updated, and a piece repeats.
    /// </summary>
    [MethodImpl(Hot)]
    public static void Rising(double* best, double* from, nint count, double value)
    {
        nint i = 0;
        if (Vector512.IsHardwareAccelerated)
        {
            for (var add = Vector512.Create(value); i + 8 <= count; i += 8)
            {
                Vector512.MaxNative(Vector512.Load(best + i), Vector512.Load(from + i) + add).Store(best + i);
            }
        }

        if (Vector256.IsHardwareAccelerated)
        {
            var add = Vector256.Create(value);
            for (; i + 16 <= count; i += 16)
            {
                Step(best + i, best + i, from + i, add);
                Step(best + i + 4, best + i + 4, from + i + 4, add);
                Step(best + i + 8, best + i + 8, from + i + 8, add);
                Step(best + i + 12, best + i + 12, from + i + 12, add);
            }

            for (; i + 4 <= count; i += 4)
            {
                Step(best + i, best + i, from + i, add);
            }
        }
        else if (Vector128.IsHardwareAccelerated)
        {
            for (var add = Vector128.Create(value); i + 2 <= count; i += 2)
            {
                Vector128.MaxNative(Vector128.Load(best + i), Vector128.Load(from + i) + add).Store(best + i);
            }
        }

        RisingScalar(best + i, from + i, count - i, value);
    }

    /// <summary>The portable form of <see cref="Falling"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void FallingScalar(double* best, double* kept, double* from, nint count, double value)
    {
        for (var i = count - 1; i >= 0; i--)
        {
            best[i] = double.MaxNative(kept[i], from[i] + value);
        }
    }

    /// <summary>The portable form of <see cref="Rising"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void RisingScalar(double* best, double* from, nint count, double value)
    {
        for (nint i = 0; i < count; i++)
        {
            best[i] = double.MaxNative(best[i], from[i] + value);
        }
    }

    /// <summary><c>best[w] = min(best[w], other[w])</c>: the tighter of two bounds.</summary>
    [MethodImpl(Hot)]
    public static void Tighten(double* best, double* other, nint count)
    {
        nint i = 0;
        for (; Vector256.IsHardwareAccelerated && i + 4 <= count; i += 4)
        {
            Vector256.MinNative(Vector256.Load(best + i), Vector256.Load(other + i)).Store(best + i);
        }

        for (; i < count; i++)
        {
            best[i] = double.MinNative(best[i], other[i]);
        }
    }

    /// <summary>The cells by which an address lies past the last that is aligned for a vector of so many lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nint PastAlignment(double* cell, int lanes) => (nint)((nuint)cell / sizeof(double)) & (lanes - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Step(double* best, double* kept, double* from, Vector256<double> add) =>
        Vector256.MaxNative(Vector256.Load(from) + add, Vector256.Load(kept)).Store(best);
}
