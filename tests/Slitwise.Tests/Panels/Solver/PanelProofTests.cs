using System.Collections.Concurrent;
using Slitwise.Panels;

namespace Slitwise.Tests.Panels;

/// <summary>Holds plans and proofs against brute force. With the heuristics off, a bound that is too high cuts off the best plan.</summary>
public class PanelProofTests
{
    private static readonly int Seeds = int.Parse(Environment.GetEnvironmentVariable("SLITWISE_PANEL_SEEDS") ?? "60", provider: null);
    private static readonly ConcurrentDictionary<int, (decimal Area, decimal? Cost)> Plans = [];
    private static readonly ConcurrentDictionary<int, decimal> Values = [];

    [Theory]
    [InlineData("")]
    [InlineData("ruin and recreate,dive,neighbourhood,ties")]
    public void Tiny_jobs_get_the_least_cost_or_else_the_most_area(string off)
    {
        for (var seed = 0; seed < Seeds; seed++)
        {
            var job = RandomPanelJobs.Tiny(seed);
            var (area, cost) = Plans.GetOrAdd(seed, _ => PanelBruteForce.BestPlan(job));
            var plan = PanelPlanner.Solve(job, Without(off));

            var missing = plan.Shortfalls.Sum(shortfall => shortfall.Missing * job.Parts.Single(part => part.Id == shortfall.Part).Area);
            var made = job.Parts.Sum(part => part.Least * part.Area) - missing;
            Assert.Equal((seed, cost is null ? PlanStatus.Infeasible : PlanStatus.Optimal), (seed, plan.Status));
            Assert.Equal((seed, cost ?? plan.Cost), (seed, plan.Cost));
            Assert.True(area - made <= 1e-6m * area, $"seed {seed} makes {made} of a possible {area}");
        }
    }

    [Theory]
    [InlineData("")]
    [InlineData("ruin and recreate,branch and price")]
    [InlineData("ruin and recreate,dive,knapsack")]
    public void Tiny_knapsacks_get_the_greatest_value(string off)
    {
        for (var seed = 0; seed < Seeds; seed++)
        {
            var job = RandomPanelJobs.Tiny(seed);
            var value = Values.GetOrAdd(seed, _ => PanelBruteForce.BestValue(job));
            var plan = PanelPlanner.Knapsack(job, Without(off));

            Assert.Equal((seed, PlanStatus.Optimal), (seed, plan.Status));
            Assert.True(plan.Value <= value && value - plan.Value <= 1e-6m * value, $"seed {seed} has {plan.Value} of a possible {value}");
        }
    }

    [Fact]
    public void The_two_exact_searches_agree_on_knapsacks_beyond_brute_force()
    {
        foreach (var seed in Enumerable.Range(0, Seeds / 3))
        {
            var job = RandomPanelJobs.Medium(seed);
            var byTables = PanelPlanner.Knapsack(job, Without("ruin and recreate,branch and price"));
            var byTree = PanelPlanner.Knapsack(job, Without(job.Saw.Stages == 2 ? "ruin and recreate,knapsack" : ""));

            Assert.Equal((seed, PlanStatus.Optimal, PlanStatus.Optimal), (seed, byTables.Status, byTree.Status));
            Assert.InRange(byTree.Value, byTables.Value * 0.999999m, byTables.Value * 1.000001m);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Sheets_that_were_cut_without_waste_are_put_together_again(int seed)
    {
        var plan = PanelPlanner.Solve(RandomPanelJobs.Planted(seed, sheets: 8), Without("ties"));

        Assert.Equal((PlanStatus.Optimal, 8m), (plan.Status, plan.Cost));
    }

    // The limit is never reached: each solve ends with a proof.
    private static SolveOptions Without(string techniques) =>
        new() { Threads = 1, TimeLimit = TimeSpan.FromMinutes(2), Switches = new Switches(techniques.Split(',')) };
}
