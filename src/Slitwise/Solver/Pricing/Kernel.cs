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
        if (Vector512.IsHardwareAccelerated)
        {
            for (var add = Vector512.Create(value); count >= 8;)
            {
                count -= 8;
                Vector512.MaxNative(Vector512.Load(kept + count), Vector512.Load(from + count) + add).Store(best + count);
            }
        }

        if (Vector256.IsHardwareAccelerated)
        {
            var add = Vector256.Create(value);
            while (count >= 16)
            {
                count -= 16;
                Step(best + count + 12, kept + count + 12, from + count + 12, add);
                Step(best + count + 8, kept + count + 8, from + count + 8, add);
                Step(best + count + 4, kept + count + 4, from + count + 4, add);
                Step(best + count, kept + count, from + count, add);
            }

            while (count >= 4)
            {
                count -= 4;
                Step(best + count, kept + count, from + count, add);
            }
        }
        else if (Vector128.IsHardwareAccelerated)
        {
            for (var add = Vector128.Create(value); count >= 2;)
            {
                count -= 2;
                Vector128.MaxNative(Vector128.Load(kept + count), Vector128.Load(from + count) + add).Store(best + count);
            }
        }

        FallingScalar(best, kept, from, count, value);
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Step(double* best, double* kept, double* from, Vector256<double> add) =>
        Vector256.MaxNative(Vector256.Load(from) + add, Vector256.Load(kept)).Store(best);
}
