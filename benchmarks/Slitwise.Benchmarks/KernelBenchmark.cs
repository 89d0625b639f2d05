using System.Diagnostics;
using System.Runtime.CompilerServices;
using Slitwise.Solver.Lp.Dense;
using Slitwise.Solver.Pricing;

namespace Slitwise.Benchmarks;

/// <summary>Fills one knapsack table by the vector kernel and by the scalar one, in turns, and keeps each one's best time.</summary>
internal static unsafe class KernelBenchmark
{
    private const int Strips = 32, Turns = 300;

    public static void Run()
    {
        foreach (var cells in (int[])[456, 1200, 5000])
        {
            var vector = double.MaxValue;
            var scalar = double.MaxValue;
            for (var turn = 0; turn < Turns; turn++)
            {
                var fast = Fill(cells, &Kernel.Falling);
                var slow = Fill(cells, &Scalar);
                if (fast.Best != slow.Best)
                {
                    throw new InvalidOperationException("The two kernels disagree.");
                }

                vector = Math.Min(vector, fast.Seconds);
                scalar = Math.Min(scalar, slow.Seconds);
            }

            Console.WriteLine($"{cells} cells: vector {vector * 1e6:F1} us, scalar {scalar * 1e6:F1} us, ratio {scalar / vector:F1}");
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Scalar(double* best, double* kept, double* from, nint count, double value) =>
        Kernel.FallingScalar(best, kept, from, count, value);

    private static (double Seconds, double Best) Fill(int cells, delegate*<double*, double*, double*, nint, double, void> kernel)
    {
        var random = new Random(1);
        var widths = Enumerable.Range(0, Strips).Select(_ => random.Next(cells / 30, cells / 4)).ToArray();
        var row = Inverse.Aligned(cells, out var owner);
        var start = Stopwatch.GetTimestamp();
        for (var repeat = 0; repeat < 8; repeat++)
        {
            foreach (var width in widths)
            {
                kernel(row + width, row + width, row, cells - width, width + (width % 7));
            }
        }

        var result = (Stopwatch.GetElapsedTime(start).TotalSeconds / 8, row[cells - 1]);
        GC.KeepAlive(owner);
        return result;
    }
}
