using Slitwise.Tests.Oracle;

namespace Slitwise.Tests.Planning;

/// <summary>The planner against brute force. Setup costs have tests of their own.</summary>
public class OptimalityTests
{
    public static TheoryData<TinyRules> Rules => [TinyRules.None, .. TinyJobs.EachRule.Where(rule => rule != TinyRules.SetupCost)];

    [Theory]
    [MemberData(nameof(Rules))]
    public void Each_rule_is_optimised_and_proven(TinyRules rule)
    {
        for (var seed = 0; seed < 4; seed++)
        {
            AssertProven(TinyJobs.Generate(seed, rule));
        }
    }

    // The seeds past 20 mix padding with costs by width, remnants, or orders that can be made without end.
    [Theory]
    [InlineData(0, 20)]
    [InlineData(24, 1)]
    [InlineData(29, 1)]
    [InlineData(67, 1)]
    [InlineData(140, 1)]
    [InlineData(170, 1)]
    [InlineData(192, 1)]
    public void Mixed_rules_are_optimised_and_proven(int first, int count)
    {
        for (var seed = first; seed < first + count; seed++)
        {
            AssertProven(TinyJobs.Generate(seed, TinyJobs.Mix(seed, 5) & ~TinyRules.SetupCost));
        }
    }

    // Some stock has fewer rolls than a run must have, while a branch asks for more rolls.
    [Theory]
    [InlineData(3029)]
    [InlineData(3179)]
    [InlineData(3585)]
    public void Stock_too_scarce_for_a_run_does_not_hold_up_the_proof(int seed) =>
        AssertProven(TinyJobs.Generate(seed, (TinyJobs.Mix(seed, 2) & ~TinyRules.SetupCost) | TinyRules.Groups | TinyRules.Units | TinyRules.LimitedStock));

    [Fact]
    public void A_strip_of_no_price_is_still_cut_for_the_remnant_beside_it() =>
        AssertProven(TinyJobs.Generate(5276, (TinyJobs.Mix(5276, 3) & ~TinyRules.SetupCost) | TinyRules.MinRun));

    [Fact]
    public void When_stock_is_short_the_leading_orders_are_met()
    {
        var partial = 0;
        for (var seed = 0; seed < 15; seed++)
        {
            var job = TinyJobs.Generate(seed, TinyRules.Priorities | (seed % 3 == 0 ? TinyRules.Groups : 0));
            var (plan, ranked, met) = (Planner.Solve(job, Jobs.Patient), BruteForce.Ranked(job), BruteForce.LeadingOrdersMet(job));

            // Orders of equal rank may trade places, so only those strictly ahead of the first unmet one are owed.
            var owed = ranked.Take(met).Where(order => met == ranked.Count || (order.Priority, order.Due) != (ranked[met].Priority, ranked[met].Due));
            Assert.DoesNotContain(plan.Shortfalls, shortfall => owed.Any(order => order.Id == shortfall.Order));
            partial += plan.IsWhole ? 0 : 1;
        }

        Assert.InRange(partial, 5, 15);
    }

    private static void AssertProven(Job job)
    {
        var (plan, best) = (Planner.Solve(job, Jobs.Patient), BruteForce.Best(job));
        Assert.True(plan.Status == (best is null ? PlanStatus.Infeasible : PlanStatus.Optimal), $"{job.Name}: {plan.Status}");
        Assert.True(best is null || Math.Abs(plan.Cost - best.Value) <= 1e-5m * Math.Max(1, Math.Abs(plan.Cost)), $"{job.Name}: {plan.Cost}, not {best}");
    }
}
