using Slitwise.Solver.Heuristics;
using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Bounds;
using Slitwise.Solver.KnifeSettings.Plans;
using Slitwise.Solver.Pricing;

namespace Slitwise.Tests.Settings;

internal static class SetupJobs
{
    public static Job WithSetupCost(Job job, decimal cost) => job with
    {
        FirstCut = job.FirstCut with { SetupCost = cost },
        Slitters = [.. job.Slitters.Select(slitter => slitter with { SetupCost = cost })],
        Groups = [.. job.Groups.Select(group => group with { SetupCost = cost })],
    };

    /// <summary>All orders pass one group.</summary>
    public static Job InGroup(Job job, Group group) =>
        job with { Groups = [group], Orders = [.. job.Orders.Select(order => order with { Group = group.Id })] };

    /// <summary>A greedy plan, if that meets every order.</summary>
    public static ScoredPlan? AnyPlan(Job job)
    {
        using var incumbent = new Incumbent(ProblemCompiler.Compile(job), Deadline.Never);
        Greedy.Offer(incumbent, new Knapsack(new EffortCounter()), new Random(1), Deadline.Never);
        return ScoredPlan.Of(incumbent.Problem, incumbent.Best?.Batches);
    }

    /// <summary>Each bound that the relaxation with setups gives, as it rises.</summary>
    public static List<double> Bounds(Job job, double material, double cutoff, params string[] off)
    {
        var problem = ProblemCompiler.Compile(job) with { Switches = new Switches(off) };
        using var bound = SetupBound.Of(problem, material, cutoff + 1, new EffortCounter());
        return [.. bound?.Rise(() => cutoff + 1, Deadline.Never) ?? []];
    }

    public static ScoredPlan? Scored(Job job, IEnumerable<Run> runs)
    {
        var problem = ProblemCompiler.Compile(job);
        return ScoredPlan.Of(problem, Runs.ToBatches(problem, runs));
    }
}
