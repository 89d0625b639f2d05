using Slitwise.Tests.Oracle;

namespace Slitwise.Tests.Planning;

/// <summary>The planner against brute force, on sets, passes, defects and the like.</summary>
public class MillRuleOptimalityTests
{
    public static TheoryData<TinyMillRules> Rules => [.. TinyMillJobs.EachRule];

    [Theory]
    [MemberData(nameof(Rules))]
    public void Each_rule_is_optimised_and_proven(TinyMillRules rule)
    {
        for (var seed = 0; seed < 4; seed++)
        {
            AssertProven(TinyMillJobs.Generate(seed, rule, seed % 2 == 0 ? TinyRules.None : TinyRules.Groups));
        }
    }

    [Theory]
    [InlineData(0, 20)]
    [InlineData(64, 1)]
    public void Mixed_rules_are_optimised_and_proven(int first, int count)
    {
        for (var seed = first; seed < first + count; seed++)
        {
            AssertProven(TinyMillJobs.Mixed(seed));
        }
    }

    [Theory]
    [MemberData(nameof(Rules))]
    public void One_roll_is_filled_for_the_greatest_value(TinyMillRules rule)
    {
        for (var seed = 0; seed < 4; seed++)
        {
            var job = TinyMillJobs.Generate(seed, rule, seed % 2 == 0 ? TinyRules.None : TinyRules.Groups);
            job = rule == TinyMillRules.StockGroup ? job with { Stock = [job.Stock[^1]] } : job;
            var filled = Planner.Knapsack(job, Jobs.Patient);
            Assert.Equal((job.Name, BruteForce.BestKnapsack(job)), (job.Name, filled.Value));
        }
    }

    private static void AssertProven(Job job)
    {
        var plan = Planner.Solve(job, Jobs.Patient);
        var best = BruteForce.Best(job);
        Assert.True(plan.Status == (best is null ? PlanStatus.Infeasible : PlanStatus.Optimal), $"{job.Name}: {plan.Status}");
        Assert.True(
            best is null || Math.Abs(plan.Cost - best.Value) <= 1e-5m * Math.Max(1, Math.Abs(plan.Cost)),
            $"{job.Name}: {plan.Cost}, not {best}");
    }
}
