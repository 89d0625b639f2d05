using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver;

/// <summary>Searches some incumbents at once for the least cost without setups, until each is closed or time is up.</summary>
internal static class MaterialSearch
{
    public static void Run(IReadOnlyList<Incumbent> incumbents, SolveOptions options)
    {
        var (improvers, provers) = (new List<Worker>(), new List<Worker>());
        foreach (var incumbent in incumbents)
        {
            if (Array.Exists(incumbent.Problem.Demands, demand => demand is { Needed: true, ShortCost: 0 } && (demand.LeastYield == 0 || demand.Most < demand.Least)))
            {
                incumbent.Raise(double.PositiveInfinity);
                continue;
            }

            if (!Array.Exists(incumbent.Problem.Demands, demand => demand.Needed || demand.FillerValue > 0) || !Array.Exists(incumbent.Problem.Sources, incumbent.Problem.HasRolls))
            {
                incumbent.Offer(Solution.Of(incumbent.Problem, []));
                incumbent.Raise(double.PositiveInfinity);
                continue;
            }

            var (share, workers) = (Math.Sqrt(incumbent.Problem.Demands.Length), new Workers(incumbent, crowded: options.Threads < 2 * incumbents.Count));
            for (var i = 0; i < Math.Clamp((options.Threads / incumbents.Count) - 1, 1, 7); i++)
            {
                var counter = new EffortCounter();
                improvers.Add(new Worker(workers.Improve(counter, options.Seed + (7919 * i)), counter, () => incumbent.Deadline.Passed, () => (counter.Total - (incumbent.Best is null ? 0.97 * Math.Min(counter.Total, 3e6 * incumbent.Problem.Demands.Length) : 0)) / share));
            }

            var treeCounter = new EffortCounter();
            provers.Add(new Worker(workers.Prove(treeCounter, options.Seed), treeCounter, () => incumbent.Deadline.Passed, () => treeCounter.Total / share));
        }

        if (provers.Count > 0)
        {
            WorkScheduler.Run([.. improvers, .. provers], options.Threads);
        }
    }
}
