using Slitwise.Formats;
using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings;
using Slitwise.Solver.KnifeSettings.Plans;

namespace Slitwise.Benchmarks;

/// <summary>
/// Measures each knife-setting move by switching it off. All searches of a job start from one plan of least material and get the
/// same counted effort, so only that plan depends on the clock.
/// </summary>
internal static class SettingsBenchmark
{
    private const double SecondsForMaterial = 1;

    private static readonly string[] Moves =
        ["none", Techniques.JointAnnealing, Techniques.Swaps, Techniques.Cover, Techniques.Schedule, Techniques.Repadding];

    /// <param name="seconds">The effort of each search.</param>
    /// <param name="paid">False takes the jobs' setup costs away, as in the polish of settings that cost nothing.</param>
    /// <param name="paths">Job files with setup costs.</param>
    public static void Run(double seconds, bool paid, string[] paths)
    {
        var starts = Array.ConvertAll(paths, path => Start(JobJson.Read(File.ReadAllBytes(path)), paid));
        Console.WriteLine("off\tsettings in all\tmean cost above the search with every move");
        ScoredPlan[]? withAll = null;
        foreach (var off in Moves.Except([paid ? Techniques.Repadding : Techniques.JointAnnealing]))
        {
            var plans = starts.AsParallel().AsOrdered().Select(start => Search(start, off, seconds)).ToArray();
            withAll ??= plans;
            var dearer = plans.Zip(withAll, (plan, usual) => (plan.Cost / usual.Cost) - 1).Average();
            Console.WriteLine($"{off}\t{plans.Sum(plan => plan.Score.Settings)}\t{100 * dearer:F2}%");
        }
    }

    private static ScoredPlan Start(Job job, bool paid)
    {
        var free = job with
        {
            FirstCut = job.FirstCut with { SetupCost = 0 },
            Groups = [.. job.Groups.Select(group => group with { SetupCost = 0 })],
        };
        var options = new SolveOptions { TimeLimit = TimeSpan.FromSeconds(SecondsForMaterial), Switches = new Switches([Techniques.Ties]) };
        var problem = ProblemCompiler.Compile(paid ? job : free);
        return ScoredPlan.Of(problem, Runs.ToBatches(problem, Planner.Solve(free, options).Runs))
            ?? throw new InvalidOperationException($"No whole plan was found for {job.Name}.");
    }

    private static ScoredPlan Search(ScoredPlan start, string off, double seconds)
    {
        var problem = start.Problem with { Switches = new Switches([off]) };
        var search = new LocalSearch(new ScoredPlan(problem, start.Solution), seed: 1, tradesMaterial: true);
        var effort = (long)(seconds * EffortCounter.PerSecond);
        while (search.Counter.Total < effort)
        {
            search.Step((effort - search.Counter.Total) / 2, Deadline.Never);
        }

        return search.Best;
    }
}
