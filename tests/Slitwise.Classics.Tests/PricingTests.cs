namespace Slitwise.Classics.Tests;

/// <summary>The knapsack methods as the pricing of a planner.</summary>
public class PricingTests
{
    private static readonly Lazy<(Job Job, decimal? Least)[]> Cases =
        new(() => [.. Enumerable.Range(0, 30).Select(seed => Jobs.Random(seed)).Select(job => (job, BruteForce.LeastCost(job)))]);

    // A roll takes two intermediates of 40 and one of 20.
    private static readonly Job Uneven = new()
    {
        Groups = [new() { Id = "g", MaxWidth = 40 }],
        Stock = [Jobs.Roll(100) with { Cost = 1, Length = 1, Divisible = true }],
        Orders = [Jobs.Pieces("a", 10, 40, "g") with { Unit = OrderUnit.Length }],
    };

    public static TheoryData<string> Knapsacks => [.. Methods.Knapsack.Select(method => method.Name)];

    [Theory]
    [MemberData(nameof(Knapsacks))]
    public void Any_knapsack_method_prices_for_hoto_and_marques_alike_with_true_bounds(string knapsack)
    {
        var pricing = ("pricing", (double)PricedColumns.Pricing.Choices.ToList().IndexOf(knapsack));
        foreach (var (job, least) in Cases.Value)
        {
            var plan = job.Solve("hoto", pricing);
            Assert.Empty(Verifier.Check(job, plan));
            Assert.False(plan.LowerBound > least + 1e-6m);
            Assert.Contains($"Columns made by the knapsack method {knapsack}.", plan.Notes);
        }

        Assert.Equal(Jobs.Mixed.Solve("hoto", pricing).Notes, Jobs.Mixed.Solve("marques", pricing).Notes);
    }

    [Theory]
    [InlineData("homogeneous", 3)]
    [InlineData("exact", 2)]
    [InlineData("hoto", 2)]
    [InlineData("zak", 2)]
    [InlineData("k-best", 2)]
    public void The_chosen_method_decides_which_columns_there_are(string knapsack, double relaxation)
    {
        // A strip of 30 shares its intermediate only with one of 20.
        var job = new Job
        {
            FirstCut = new() { MaxPieces = 2 },
            Groups = [new() { Id = "g", MaxWidth = 50, MaxPieces = 2 }],
            Stock = [Jobs.Roll(100) with { Cost = 1, Length = 1, Divisible = true }],
            Orders = [Uneven.Orders[0] with { Width = 30, Quantity = 4 }, Uneven.Orders[0] with { Id = "b", Width = 20, Quantity = 4 }],
        };
        var fill = KnapsackCatalogue.All.Single(method => method.About.Name == knapsack).Fill;
        var trial = job.Trial();

        var relaxed = new Common.ColumnGeneration(trial, (sack, deadline) => fill(sack, trial, deadline))
            .Solve(new(trial.Shop), Deadline.Never);

        Assert.Equal(relaxation, relaxed.Runs.Sum(run => run.Rolls), 6);
    }

    [Theory]
    [InlineData(1, 10, 5)] // Decomposition knows only the intermediate of 40, and leaves 20 idle.
    [InlineData(2, 10, 4)]
    [InlineData(3, 1, 5)]
    [InlineData(3, 3, 4)] // The third best intermediate is that of 20.
    [InlineData(0, 1, 4)]
    public void Each_of_marques_heuristics_gives_the_relaxation_that_its_rolls_allow(int heuristic, int k, double rolls)
    {
        var trial = Uneven.Trial(("heuristic", heuristic), ("k", k));

        var columns = new Common.ColumnGeneration(trial, (sack, deadline) => Marques.RestrictedColumns.Price(trial, sack, deadline));

        Assert.Equal(rolls, columns.Solve(new(trial.Shop), Deadline.Never).Runs.Sum(run => run.Rolls), 6);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Each_of_marques_heuristics_plans_by_itself(int heuristic)
    {
        var optimal = 0;
        foreach (var (job, least) in Cases.Value.Where(each => each.Job.Groups.All(group => group.Pad) && each.Least is not null))
        {
            var plan = job.Solve("marques", ("heuristic", heuristic), ("first-fit", 0));
            Assert.Empty(Verifier.Check(job, plan));
            Assert.True(plan.IsWhole && plan.Cost >= least);
            optimal += plan.Cost == least ? 1 : 0;
        }

        Assert.True(optimal >= 10, $"{optimal} optimal");
    }

    [Fact]
    public void Columns_inside_columns_plan_and_prove()
    {
        var plan = Jobs.Mixed.Solve("marques-nested");

        Assert.Equal((PlanStatus.Optimal, 10), (plan.Status, plan.Cost));
        Assert.Equal(10, plan.Share!.OwnRolls);
    }

    [Fact]
    public void A_pricing_that_cannot_take_nested_groups_is_refused()
    {
        var job = Jobs.Random(0, nested: true);

        var fault = Assert.Single(Assert.Throws<InvalidJobException>(() => job.Solve("hoto", ("pricing", 2))).Faults);

        Assert.Equal("parameters.pricing: homogeneous cannot take groups inside groups", fault.ToString());
    }
}
