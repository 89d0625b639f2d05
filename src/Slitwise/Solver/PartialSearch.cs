using Slitwise.Solver.Heuristics;
using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver;

/// <summary>
/// Plans as much as can be made of a problem that cannot be met in full. Orders are taken in tiers, by priority and
/// then by due date: each tier gets all that it can without taking from those before it.
/// </summary>
internal static class PartialSearch
{
    private const int MostStages = 8;
    private const double ShortagePerMaterial = 100;

    public static IReadOnlyList<Batch> Run(Problem problem, IReadOnlyList<IReadOnlyList<Batch>> starts, SolveOptions options, Deadline deadline)
    {
        var orders = problem.Job.Orders;
        var tiers = Enumerable.Range(0, orders.Count).Where(d => problem.Demands[d] is { Needed: true, LeastYield: > 0 })
            .GroupBy(d => (orders[d].Priority, Due: orders[d].Due ?? DateOnly.MaxValue))
            .OrderByDescending(tier => tier.Key.Priority).ThenBy(tier => tier.Key.Due).Select(tier => tier.ToArray()).ToArray();
        var stages = tiers.Chunk(Math.Max(1, (tiers.Length + MostStages - 1) / MostStages)).ToArray();

        // Later tiers stay open as fillers, since a rule such as a limit on trim may need them on a roll.
        var demands = Array.ConvertAll(problem.Demands, demand => demand with { Least = 0, FillerValue = 0, SurplusCost = 0 });
        IReadOnlyList<Batch> best = deadline.Passed ? starts.MaxBy(start => start.Count)! : [];
        for (var s = 0; s < stages.Length && !deadline.Passed; s++)
        {
            for (var t = 0; t < stages[s].Length; t++)
            {
                foreach (var d in stages[s][t])
                {
                    var urgency = Math.Pow(64, (stages[s].Length - 1.0 - t) / stages[s].Length);
                    demands[d] = demands[d] with { Least = Math.Min(problem.Demands[d].Least, demands[d].Most), ShortCost = urgency * ShortCost(problem, d) };
                }
            }

            var stage = problem with { Demands = [.. demands], CostStep = 0 };
            using var incumbent = new Incumbent(stage, deadline.Share(1.0 / (stages.Length - s)));
            foreach (var start in starts.Append(best))
            {
                incumbent.Offer(Solution.Tidy(stage, start));
            }

            Greedy.Offer(incumbent, new Pricing.Knapsack(new EffortCounter()), new Random(options.Seed), incumbent.Deadline);
            MaterialSearch.Run([incumbent], options);
            best = incumbent.Best?.Batches ?? best;
            foreach (var d in stages[s].SelectMany(tier => tier))
            {
                demands[d] = demands[d] with { Least = Math.Min(demands[d].Least, incumbent.Best?.Made[d] ?? 0), ShortCost = 0 };
            }
        }

        return best;
    }

    /// <summary>Far above what the material of a unit costs, and more than a whole roll for any one strip.</summary>
    private static double ShortCost(Problem problem, int d)
    {
        var (demand, cost) = (problem.Demands[d], 1e-6);
        var narrowest = problem.Demands.Min(other => other.Width);
        foreach (var source in problem.Sources)
        {
            if (source.YieldOf(d) is var yield and > 0)
            {
                var roll = Math.Max(1e-6, source.Cost + source.Root.Children.Sum(child => child.Tree().Sum(stage => stage.CostAt(stage.MaxWidth))));
                cost = Math.Max(cost, roll * Math.Max(ShortagePerMaterial / source.Width, 2.0 / narrowest) * demand.Width / yield);
            }
        }

        return cost * Math.Max(1, problem.MinRun);
    }
}
