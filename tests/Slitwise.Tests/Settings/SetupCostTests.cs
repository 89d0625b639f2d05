using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Bounds;
using Slitwise.Tests.Oracle;
using Slitwise.Tests.Planning;

namespace Slitwise.Tests.Settings;

public class SetupCostTests
{
    public static TheoryData<TinyRules> Rules => [.. TinyJobs.EachRule.Where(rule => rule != TinyRules.Priorities)];

    [Theory]
    [MemberData(nameof(Rules))]
    public void Setups_are_optimised_and_proven_with_each_rule(TinyRules rule)
    {
        AssertProven(TinyJobs.Generate(0, TinyRules.SetupCost | rule));
        AssertProven(TinyJobs.Generate(1, TinyRules.SetupCost | rule));
    }

    [Fact]
    public void Setups_are_optimised_and_proven_with_mixed_rules()
    {
        for (var seed = 0; seed < 10; seed++)
        {
            var groups = seed % 2 == 0 ? TinyRules.Groups : TinyRules.None;
            AssertProven(TinyJobs.Generate(seed, TinyJobs.Mix(seed, 2 + (seed % 5)) | TinyRules.SetupCost | groups));
        }
    }

    [Fact]
    public void Setups_lead_to_totals_that_rolls_alone_cannot_add_up_to()
    {
        // Two rolls of 20 on one setting cost 46, between the totals of 40 and 50; one of each stock on two cost 52.
        var job = Jobs.Classic(10, (6, 2), (4, 2)) with
        {
            FirstCut = new Cut { SetupCost = 6 },
            Stock = [new Stock { Id = "narrow", Width = 10, Cost = 20 }, new Stock { Id = "wide", Width = 12, Cost = 30 }],
        };
        var plan = Planner.Solve(job, Jobs.Patient);
        Assert.Equal((PlanStatus.Optimal, 46, 46), (plan.Status, plan.Cost, plan.LowerBound));
    }

    [Fact]
    public void Surplus_that_saves_a_setting_is_made_and_paid_for()
    {
        var job = Jobs.Classic(10, (6, 3), (4, 2)) with { FirstCut = new Cut { SetupCost = 5 } };
        Assert.Equal(3 + 5 + 2, Planner.Solve(WithSurplusAt(2), Jobs.Patient).Cost);
        Assert.Equal(3 + 10, Planner.Solve(WithSurplusAt(6), Jobs.Patient).Cost);

        Job WithSurplusAt(decimal cost) => job with { Orders = [job.Orders[0], job.Orders[1] with { Max = 3, SurplusCost = cost }] };
    }

    [Fact]
    public void A_best_plan_with_widths_off_the_grid_is_not_ruled_out()
    {
        // Two intermediates of 10.5 fill the cheap roll; on whole widths only the dear one can be filled.
        var job = new Job
        {
            FirstCut = new Cut { SetupCost = 1, MaxTrim = 0, MaxDistinctWidths = 1 },
            Groups = [new Group { Id = "pass", MaxWidth = 11, SetupCost = 1 }],
            Stock = [new Stock { Id = "cheap", Width = 21, Cost = 10 }, new Stock { Id = "dear", Width = 22, Cost = 20 }],
            Orders = [new Order { Id = "A", Width = 9, Quantity = 2, Group = "pass" }],
        };
        var plan = Planner.Solve(job, Jobs.Patient);
        Assert.Equal((PlanStatus.Optimal, 12), (plan.Status, plan.Cost));
    }

    [Fact]
    public void Every_width_needs_a_place_in_a_setting_unless_a_locked_run_has_it()
    {
        var job = Jobs.Classic(100, (10, 4), (11, 4), (12, 4), (13, 4), (14, 4));
        job = job with { FirstCut = new Cut { SetupCost = 7, MaxDistinctWidths = 2 } };
        Assert.Equal((3, 21.0), SetupFloor.Of(ProblemCompiler.Compile(job)));
        var locked = new Run { Stock = "roll", Count = 1, Pieces = [Piece.Strip("o0")] };
        Assert.Equal((2, 14.0), SetupFloor.Of(ProblemCompiler.Compile(job with { Locked = [locked] })));
    }

    [Fact]
    public void A_partial_plan_pays_for_few_settings_and_is_proven()
    {
        // Four rolls make all but the order that is too wide, on one setting; without care for setups they may take several.
        var job = Jobs.Classic(100, (50, 4), (30, 4), (20, 4), (120, 1)) with { FirstCut = new Cut { SetupCost = 5 } };
        var plan = Planner.Solve(job, Jobs.Patient);
        Assert.Equal((PlanStatus.Infeasible, 4 + 5, true), (plan.Status, plan.Cost, plan.Partial?.Proven));
    }

    [Fact]
    public void A_short_order_is_left_out_where_its_setting_costs_more_than_its_shortage()
    {
        // Three rolls cannot make four wide strips. The third saves a shortage of 3 for 1 in material, but needs a setting of 5.
        var job = Jobs.Classic(100, (90, 2), (80, 2)) with
        {
            FirstCut = new Cut { SetupCost = 5 },
            Stock = [new Stock { Id = "roll", Width = 100, Cost = 1, Available = 3 }],
        };
        job = job with { Orders = [job.Orders[0] with { ShortCost = 50 }, job.Orders[1] with { ShortCost = 3 }] };
        var plan = Planner.Solve(job, Jobs.Patient);
        Assert.Equal((2 + 5, 2 + 5 + 6, true), (plan.Cost, plan.Partial?.Total, plan.Partial?.Proven));
    }

    private static void AssertProven(Job job)
    {
        var plan = Planner.Solve(job, Jobs.Patient);
        var best = BruteForce.Best(job);
        Assert.True(plan.Status == (best is null ? PlanStatus.Infeasible : PlanStatus.Optimal), $"{job.Name}: {plan.Status}");
        var error = Math.Abs(plan.Cost - (best ?? plan.Cost));
        Assert.True(error <= 1e-5m * Math.Max(1, Math.Abs(plan.Cost)), $"{job.Name}: {plan.Cost}, not {best}");

        // The proof may have come from elsewhere, so the bounds are also checked by themselves.
        if (best is not null && job.Locked.Count == 0)
        {
            var bounds = SetupJobs.Bounds(job, material: -1e6, (double)best);
            Assert.All(bounds, bound => Assert.True(bound <= (double)best + 1e-4, $"{job.Name}: a bound of {bound} on {best}"));
        }
    }
}
