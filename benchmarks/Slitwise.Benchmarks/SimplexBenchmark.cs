using System.Diagnostics;
using Slitwise.Solver.Lp;
using Slitwise.Solver.Lp.Dense;

namespace Slitwise.Benchmarks;

/// <summary>Gives both engines the same run of column generation: add patterns, solve again, now and then change a demand.</summary>
internal static class SimplexBenchmark
{
    public static void Run()
    {
        Time(new DenseProgram(), 100);
        foreach (var rows in (int[])[30, 100, 300, 600])
        {
            var dense = Time(new DenseProgram(), rows);
            var highs = Time(new LinearModel(), rows);
            if (Math.Abs(dense.Objective - highs.Objective) > 1e-6 * highs.Objective)
            {
                throw new InvalidOperationException("The two engines disagree.");
            }

            var ratio = highs.Seconds / dense.Seconds;
            Console.WriteLine($"{rows} rows: dense {dense.Seconds * 1e3:F0} ms, HiGHS {highs.Seconds * 1e3:F0} ms, ratio {ratio:F1}");
        }
    }

    private static (double Seconds, double Objective) Time(ILinearProgram program, int rows)
    {
        using var owned = program;
        var random = new Random(1);
        var start = Stopwatch.GetTimestamp();
        for (var row = 0; row < rows; row++)
        {
            program.AddRow(random.Next(1, 30), LinearModel.Infinity, [], []);
            program.AddColumn(1, LinearModel.Infinity, [row], [1]);
        }

        for (var round = 0; round < 200; round++)
        {
            for (var added = 0; added < Math.Max(1, rows / 50); added++)
            {
                var strips = Enumerable.Range(0, 6).Select(_ => random.Next(rows)).CountBy(row => row).ToArray();
                int[] entered = [.. strips.Select(strip => strip.Key)];
                program.AddColumn(1, LinearModel.Infinity, entered, [.. strips.Select(strip => (double)strip.Value)]);
            }

            program.Solve(Deadline.Never, primal: true);
            program.SetRowBounds(random.Next(rows), random.Next(1, 30), LinearModel.Infinity);
            program.Solve(Deadline.Never, primal: false);
        }

        return (Stopwatch.GetElapsedTime(start).TotalSeconds, program.Objective);
    }
}
