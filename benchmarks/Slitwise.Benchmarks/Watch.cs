using System.Diagnostics;

namespace Slitwise.Benchmarks;

/// <summary>Solves a job and prints when it first had a whole plan, or one as cheap as a target, and how it ended.</summary>
internal sealed class Watch(double? target, CancellationTokenSource stop) : IProgress<SolveProgress>
{
    private double? reached;

    /// <summary>Prints the seconds to that plan, the status, the cost, the bound, the seconds in all and the peak megabytes.</summary>
    public static void Run(Job job, double seconds, double? target)
    {
        using var stop = new CancellationTokenSource();
        var watch = new Watch(target, stop);
        var start = Stopwatch.GetTimestamp();
        var plan = Planner.Solve(job, new SolveOptions { TimeLimit = TimeSpan.FromSeconds(seconds) }, watch, stop.Token);
        using var process = Process.GetCurrentProcess();
        var elapsed = $"{Stopwatch.GetElapsedTime(start).TotalSeconds:F2}";
        var megabytes = process.PeakWorkingSet64 >> 20;
        Console.WriteLine(string.Join('\t', $"{watch.reached:F3}", plan.Status, plan.Cost, plan.LowerBound, elapsed, megabytes));
    }

    public void Report(SolveProgress value)
    {
        if (value.Cost is { } cost && !((double)cost > target * (1 + 1e-6)))
        {
            reached ??= value.Elapsed.TotalSeconds;
            if (target is not null)
            {
                stop.Cancel();
            }
        }
    }
}
