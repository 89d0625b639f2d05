using Slitwise.Panels;

namespace Slitwise.Tests.Panels;

public class PanelPlannerTests
{
    private static readonly SolveOptions Patient = new() { Threads = 1, TimeLimit = TimeSpan.FromMinutes(2) };
    private static readonly SolveOptions NoTime = new() { TimeLimit = TimeSpan.Zero };
    private static readonly PanelSheet Sheet = new() { Id = "s", Length = 100, Width = 100, Cost = 1 };

    [Fact]
    public void Among_plans_of_one_cost_the_fewest_patterns_win()
    {
        var plan = PanelPlanner.Solve(Job(Part("a", 100, 50, 6), Part("b", 100, 25, 12)), Patient);

        Assert.Equal((PlanStatus.Optimal, 6), (plan.Status, Assert.Single(plan.Runs).Count));
    }

    [Theory]
    [InlineData(11, 2)]
    [InlineData(12, 1)]
    public void A_surplus_is_cut_where_it_is_allowed_and_saves_a_pattern(int max, int patterns)
    {
        var job = Job(Part("a", 50, 50, 10) with { Max = max });
        var plan = PanelPlanner.Solve(job, Patient);

        Assert.Equal((3m, patterns), (plan.Cost, plan.Runs.Count));
    }

    [Fact]
    public void Then_the_fewest_cuts_and_the_largest_offcut()
    {
        // One strip across takes one rip and one cross cut. Along the sheet, or turned, the two parts take three cuts or four.
        var job = Job(Part("a", 30, 50, 2) with { Rotate = true }) with { Sheets = [Sheet with { Length = 120 }] };
        var figures = PanelFigures.Of(job, PanelPlanner.Solve(job, Patient).Runs);

        Assert.Equal((2, 90m * 100), (figures.CutCount, figures.LargestOffcut?.Area));
    }

    [Fact]
    public void With_too_few_sheets_the_most_area_is_made_and_the_rest_is_explained()
    {
        var job = Job(Part("big", 100, 60, 1), Part("half", 100, 50, 2), Part("huge", 101, 10, 1));
        var plan = PanelPlanner.Solve(job with { Sheets = [Sheet with { Available = 1 }] }, Patient);

        Assert.Equal(PlanStatus.Infeasible, plan.Status);
        Assert.Equal([("big", 1), ("huge", 1)], plan.Shortfalls.Select(shortfall => (shortfall.Part, shortfall.Missing)));
    }

    [Fact]
    public void A_material_with_no_sheets_leaves_the_others_planned()
    {
        var plan = PanelPlanner.Solve(Job(Part("a", 50, 50, 8), Part("b", 50, 50, 1) with { Material = "oak" }), Patient);

        Assert.Equal((PlanStatus.Infeasible, 2m, "b"), (plan.Status, plan.Cost, Assert.Single(plan.Shortfalls).Part));
    }

    [Fact]
    public void A_job_that_needs_nothing_gets_an_empty_plan()
    {
        var job = Job(Part("a", 50, 50, 0));

        Assert.Equal((PlanStatus.Optimal, 0), (PanelPlanner.Solve(job).Status, PanelPlanner.Solve(job).Runs.Count));
        Assert.Equal((PlanStatus.Optimal, null), (PanelPlanner.Knapsack(job).Status, PanelPlanner.Knapsack(job).Run));
    }

    [Fact]
    public void There_is_a_whole_plan_and_a_true_bound_even_with_no_time()
    {
        var job = RandomPanelJobs.Planted(1, sheets: 30);
        foreach (var plan in new[] { PanelPlanner.Solve(job, NoTime), PanelPlanner.Solve(job, Patient, null, new CancellationToken(true)) })
        {
            Assert.Equal((true, 30m), (plan.IsWhole, plan.LowerBound));
        }

        Assert.InRange(PanelPlanner.Knapsack(job, NoTime).UpperBound, 600_000, 600_001);
    }

    [Fact]
    public void Improving_never_returns_a_worse_plan()
    {
        var job = RandomPanelJobs.Planted(3, sheets: 4);
        var best = PanelPlanner.Solve(job, Patient);
        var kept = PanelPlanner.Improve(job, best, NoTime);
        var completed = PanelPlanner.Improve(job, best with { Runs = [best.Runs[0]] }, Patient);

        Assert.True(PanelPlanner.Solve(job, NoTime).Cost > best.Cost);
        Assert.Equal((4m, 4m, 4m), (best.Cost, kept.Cost, completed.Cost));
        Assert.Throws<InvalidJobException>(() => PanelPlanner.Improve(job, best with { Runs = [.. best.Runs, .. best.Runs] }));
    }

    [Fact]
    public void Improving_keeps_a_surplus_that_saves_a_pattern()
    {
        var job = Job(Part("a", 50, 50, 10) with { AnySurplus = true });

        Assert.Single(PanelPlanner.Improve(job, PanelPlanner.Solve(job, Patient), NoTime).Runs);
    }

    [Fact]
    public void Millions_of_parts_are_planned_as_runs()
    {
        var plan = PanelPlanner.Solve(Job(Part("a", 100, 60, 3_000_000), Part("b", 50, 40, 6_000_001)), Patient);

        Assert.Equal((PlanStatus.Optimal, 3_000_001m), (plan.Status, plan.Cost));
    }

    [Fact]
    public void One_seed_on_one_thread_gives_one_plan()
    {
        var job = RandomPanelJobs.Planted(5, sheets: 5);

        Assert.Equivalent(PanelPlanner.Solve(job, Patient).Runs, PanelPlanner.Solve(job, Patient).Runs, strict: true);
    }

    [Fact]
    public void Progress_only_improves_and_ends_at_the_plan()
    {
        var reports = new Reports();
        var plan = PanelPlanner.Solve(RandomPanelJobs.Planted(3, sheets: 4), Patient with { Threads = 2 }, reports);

        Assert.Equal(reports.Select(report => report.Cost).OrderDescending(), reports.Select(report => report.Cost));
        Assert.Equal((plan.Cost, plan.LowerBound), (reports[^1].Cost, reports[^1].LowerBound));
    }

    [Fact]
    public void A_method_for_rolls_is_refused()
    {
        var error = Assert.Throws<InvalidJobException>(() => PanelPlanner.Solve(Job(Part("a", 1, 1, 1)), Patient with { Method = "zak" }));

        Assert.Contains("rolls only", error.Message, StringComparison.Ordinal);
    }

    private static PanelJob Job(params PanelPart[] parts) => new() { Sheets = [Sheet], Parts = parts };

    private static PanelPart Part(string id, decimal length, decimal width, int quantity) =>
        new() { Id = id, Length = length, Width = width, Quantity = quantity };

    private sealed class Reports : List<SolveProgress>, IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => Add(value);
    }
}
