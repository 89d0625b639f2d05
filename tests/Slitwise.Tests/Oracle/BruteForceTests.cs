using static Slitwise.Tests.Verification.Mill;

namespace Slitwise.Tests.Oracle;

public class BruteForceTests
{
    private const int Seeds = 8;

    public static TheoryData<TinyRules> EachRule => [.. TinyJobs.EachRule];

    public static TheoryData<TinyMillRules> EachMillRule => [.. TinyMillJobs.EachRule];

    [Theory]
    [MemberData(nameof(EachRule))]
    public void A_rule_changes_some_optima_and_the_optimal_plans_verify(TinyRules rule)
    {
        var changed = false;
        for (var seed = 0; seed < Seeds && (seed < 2 || !changed); seed++)
        {
            var best = Verified(TinyJobs.Generate(seed, rule));
            changed = changed || best != BruteForce.Best(TinyJobs.Generate(seed, TinyJobs.Prerequisites(rule)));
        }

        Assert.True(changed);
    }

    [Fact]
    public void Jobs_of_mixed_rules_are_mostly_feasible_and_their_plans_verify() =>
        Assert.InRange(Enumerable.Range(0, 25).Count(seed => Verified(TinyJobs.Generate(seed, TinyJobs.Mix(seed, 4) & ~TinyRules.SetupCost)) is not null), 15, 25);

    [Theory]
    [MemberData(nameof(EachMillRule))]
    public void A_mill_rule_changes_some_optima_and_the_optimal_plans_verify(TinyMillRules rule)
    {
        var changed = false;
        for (var seed = 0; seed < Seeds && (seed < 2 || !changed); seed++)
        {
            var best = Verified(TinyMillJobs.Generate(seed, rule));
            changed = changed || best != BruteForce.Best(TinyMillJobs.Without(seed, rule));
        }

        Assert.True(changed);
    }

    [Fact]
    public void Jobs_of_mixed_mill_rules_are_mostly_feasible_and_their_plans_verify() =>
        Assert.InRange(Enumerable.Range(0, 25).Count(seed => Verified(TinyMillJobs.Mixed(seed)) is not null), 15, 25);

    [Fact]
    public void Padding_is_found_where_it_shares_a_knife_setting()
    {
        // Intermediates of 6 and 7 could be cut with two settings, or both at 7 with one.
        var job = new Job
        {
            FirstCut = new Cut { SetupCost = 100 },
            Groups = [new Group { Id = "pass" }],
            Stock = [Coil with { Width = 8, Cost = 1 }],
            Orders = [B with { Width = 6, Quantity = 1 }, B with { Id = "C", Width = 7, Quantity = 1 }],
        };
        Assert.Equal(102, BruteForce.Best(job));
        Assert.Equal(202, BruteForce.Best(job with { Groups = [job.Groups[0] with { Pad = false }] }));
        Assert.Null(BruteForce.Best(job with { Stock = [job.Stock[0] with { Available = 1 }] }));
    }

    [Fact]
    public void The_best_knapsack_keeps_to_the_orders_upper_limits()
    {
        var job = new Job { Stock = [Coil with { Width = 10 }], Orders = [A with { Width = 3, Quantity = 2, Value = 5 }, A with { Id = "C", Width = 4, Value = 4 }] };
        Assert.Equal(14, BruteForce.BestKnapsack(job));
        Assert.Equal(15, BruteForce.BestKnapsack(job with { Orders = [job.Orders[0] with { AnySurplus = true }, job.Orders[1]] }));
    }

    [Fact]
    public void Orders_are_met_by_rank_until_the_stock_runs_out()
    {
        var job = new Job { Stock = [Coil with { Available = 1 }], Orders = [A with { Quantity = 6 }, A with { Id = "C", Priority = 1 }] };
        Assert.Equal(1, BruteForce.LeadingOrdersMet(job));
        Assert.Equal(0, BruteForce.LeadingOrdersMet(job with { Orders = [job.Orders[0] with { Priority = 2 }, job.Orders[1]] }));
    }

    private static decimal? Verified(Job job)
    {
        JobValidator.Validate(job);
        var value = BruteForce.BestKnapsack(job);
        Assert.Equal(value, PlanFinisher.FinishKnapsack(job, BruteForce.BestKnapsackRun(job), (double)value).Value);
        if (BruteForce.BestRuns(job) is not { } runs)
        {
            return null;
        }

        var plan = PlanFinisher.Finish(job, runs, double.NegativeInfinity);
        var figures = PlanFigures.Of(job, plan);
        Assert.True(plan.IsWhole, job.Name);
        Assert.Empty(Verifier.Check(job, plan));
        Assert.Equal((double)figures.Input, (double)(figures.Finished + figures.EdgeTrim + figures.OtherTrim + figures.Remnants), 1e-6);
        return plan.Cost;
    }
}
