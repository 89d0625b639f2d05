using System.Diagnostics;
using Slitwise.Formats;

namespace Slitwise.Benchmarks;

/// <summary>Plans some jobs on one thread, with every technique and then without one, to show what that one is worth.</summary>
internal static class TechniqueBenchmark
{
    /// <param name="technique">Its name in the search's log.</param>
    /// <param name="seconds">For each job.</param>
    /// <param name="paths">Job files.</param>
    public static void Run(string technique, double seconds, string[] paths)
    {
        var jobs = Array.ConvertAll(paths, path => JobJson.Read(File.ReadAllBytes(path)));
        var options = new SolveOptions { TimeLimit = TimeSpan.FromSeconds(seconds), Threads = 1 };

        // Compiles the solver's code, which would otherwise be charged to the first run.
        Planner.Solve(jobs[0], options with { TimeLimit = options.TimeLimit / 2 });
        var with = Measure(jobs, options);
        var without = Measure(jobs, options with { Switches = new Switches([technique]) });
        Console.WriteLine($"{technique}\t{jobs.Length} jobs\twith: {with}\twithout: {without}");
    }

    private static string Measure(Job[] jobs, SolveOptions options)
    {
        var clock = Stopwatch.StartNew();
        var plans = Array.ConvertAll(jobs, job => Planner.Solve(job, options));
        var proven = plans.Count(plan => plan.Status == PlanStatus.Optimal || plan.Partial is { Proven: true });
        var gap = plans.Average(plan => plan.Partial?.Gap ?? (plan.Cost - plan.LowerBound) / Math.Max(1, Math.Abs(plan.LowerBound)));
        return FormattableString.Invariant($"{proven} proven, gap {100 * gap:0.00}%, {clock.Elapsed.TotalSeconds:0.0} s");
    }
}
