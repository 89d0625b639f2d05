using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Plans;
using Slitwise.Tests.Planning;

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

    /// <summary>Any plan of the least material will do, so none is polished.</summary>
    public static Plan CheapestMaterial(Job job) =>
        Planner.Solve(WithSetupCost(job, 0), Jobs.Patient with { Switches = new Switches([Techniques.Ties]) });

    public static ScoredPlan? Scored(Job job, IEnumerable<Run> runs)
    {
        var problem = ProblemCompiler.Compile(job);
        return ScoredPlan.Of(problem, Runs.ToBatches(problem, runs));
    }
}
