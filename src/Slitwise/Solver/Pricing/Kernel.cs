using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Slitwise.Solver.Pricing;

/// <summary>The knapsack's inner loop, <c>best[w] = max(kept[w], from[w] + value)</c>, on the widest vectors at hand.</summary>
/// <remarks>Indices are native integers, since an <c>int</c> would be widened for every address.</remarks>
internal static unsafe class Kernel
{
    private const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;

    /// <summary>The most cells that one step reads before it writes.</summary>
    public const int Lanes = 8;

    // Shuffles of two vectors: the upper half of the first and the lower of the second; and in each half, likewise by cells.
    private const byte UpperThenLower = 0x21;
    private const byte OddThenEven = 0b0101;

    /// <summary>By how many cells an address is past alignment.</summary>
    private interface IOffset
    {
        static abstract int Cells { get; }

        /// <summary>The four cells that start so far into the lower of two neighbouring vectors.</summary>
        static abstract Vector256<double> Join(Vector256<double> low, Vector256<double> high);
    }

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
            i = (Avx.IsSupported ? PastAlignment(from + i, 4) : 0) switch
            {
                1 => FallingByFours<OneAhead>(best, kept, from, i, add),
                2 => FallingByFours<TwoAhead>(best, kept, from, i, add),
                3 => FallingByFours<ThreeAhead>(best, kept, from, i, add),
                _ => FallingByFours<InStep>(best, kept, from, i, add),
            };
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

    /// <summary>
    /// Steps from the vector at an index down, four vectors at a time, and returns the next index. Loads are what limits the
    /// loop, and one across two cache lines counts twice; so each is aligned, and neighbours are shuffled into the vector wanted.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nint FallingByFours<TOffset>(double* best, double* kept, double* from, nint index, Vector256<double> add)
        where TOffset : struct, IOffset
    {
        if (index < 12)
        {
            return index;
        }

        var lowest = best + 12;
        var to = best + index;
        var stays = kept + index;
        var aligned = from + index - TOffset.Cells;
        var above = TOffset.Cells > 0 ? Vector256.Load(aligned + 4) : default;
        for (; to >= lowest; to -= 16, stays -= 16, aligned -= 16)
        {
            var first = Vector256.Load(aligned);
            var second = Vector256.Load(aligned - 4);
            var third = Vector256.Load(aligned - 8);
            var fourth = Vector256.Load(aligned - 12);
            Vector256.MaxNative(TOffset.Join(first, above) + add, Vector256.Load(stays)).Store(to);
            Vector256.MaxNative(TOffset.Join(second, first) + add, Vector256.Load(stays - 4)).Store(to - 4);
            Vector256.MaxNative(TOffset.Join(third, second) + add, Vector256.Load(stays - 8)).Store(to - 8);
            Vector256.MaxNative(TOffset.Join(fourth, third) + add, Vector256.Load(stays - 12)).Store(to - 12);
            above = fourth;
        }

        return (nint)(to - best);
    }

    /// <summary>The cells by which an address lies past the last that is aligned for a vector of so many lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nint PastAlignment(double* cell, int lanes) => (nint)((nuint)cell / sizeof(double)) & (lanes - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Step(double* best, double* kept, double* from, Vector256<double> add) =>
        Vector256.MaxNative(Vector256.Load(from) + add, Vector256.Load(kept)).Store(best);

    private readonly struct InStep : IOffset
    {
        public static int Cells => 0;

        public static Vector256<double> Join(Vector256<double> low, Vector256<double> high) => low;
    }

    private readonly struct OneAhead : IOffset
    {
        public static int Cells => 1;

        public static Vector256<double> Join(Vector256<double> low, Vector256<double> high) =>
            Avx.Shuffle(low, TwoAhead.Join(low, high), OddThenEven);
    }

    private readonly struct TwoAhead : IOffset
    {
        public static int Cells => 2;

        public static Vector256<double> Join(Vector256<double> low, Vector256<double> high) => Avx.Permute2x128(low, high, UpperThenLower);
    }

    private readonly struct ThreeAhead : IOffset
    {
        public static int Cells => 3;

        public static Vector256<double> Join(Vector256<double> low, Vector256<double> high) =>
            Avx.Shuffle(TwoAhead.Join(low, high), high, OddThenEven);
    }
}
