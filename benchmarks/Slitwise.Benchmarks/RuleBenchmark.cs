using System.Diagnostics;
using static System.FormattableString;

namespace Slitwise.Benchmarks;

/// <summary>Plans the jobs of <see cref="RuleJobs"/>, and prints how near each plan is to its own bound.</summary>
internal static class RuleBenchmark
{
    private const decimal WantedGap = 0.02m;

    /// <summary>Whether every job got a full plan within the wanted gap. With no <paramref name="rules"/>, all are planned.</summary>
    public static bool Run(double seconds, IReadOnlyList<string> rules)
    {
        var allHold = true;
        Console.WriteLine("| Rule | Status | Runs | Cost | Bound | Gap | Seconds |");
        Console.WriteLine("| --- | --- | ---: | ---: | ---: | ---: | ---: |");
        foreach (var rule in rules.Count > 0 ? rules : RuleJobs.Names)
        {
            var clock = Stopwatch.StartNew();
            var plan = Planner.Solve(RuleJobs.Of(rule)!, new SolveOptions { TimeLimit = TimeSpan.FromSeconds(seconds) });
            var gap = plan.IsWhole ? (plan.Cost - plan.LowerBound) / plan.Cost : (decimal?)null;
            allHold &= gap <= WantedGap;
            var figures = Invariant($"{plan.Cost:#,0} | {plan.LowerBound:#,0} | {gap:0.00%} | {clock.Elapsed.TotalSeconds:0.0}");
            Console.WriteLine($"| {rule} | {plan.Status} | {plan.Runs.Count} | {figures} |");
        }

        return allHold;
    }
}
