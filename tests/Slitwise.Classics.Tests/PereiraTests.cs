namespace Slitwise.Classics.Tests;

public class PereiraTests
{
    [Fact]
    public void A_coil_whose_strips_cannot_form_its_intermediates_is_reported_and_repaired()
    {
        // Three strips of 30 come to less than two intermediates of 50, yet need three.
        var job = new Job
        {
            Groups = [new() { Id = "g", MaxWidth = 50, EdgeTrim = 4 }],
            Stock = [Jobs.Roll(100)],
            Orders = [Jobs.Pieces("a", 30, 3, "g")],
        };
        var plan = job.Solve("pereira");
        Assert.Equal(
            [
                "Bound on every plan, from the model with nothing whole: 97.83.",
                "The model's own optimum lies between 99.99 and 100.",
                "Coils that the model chose: 1; of those, breaking a rule and needing repair: 1.",
                "Coil 1 of the model, on stock roll: the strips of group g were not shared among 2 intermediates within its width limits.",
                "The method ran to its end.",
                "Rolls made by the method itself: 1 of 2.",
                "Rolls added by first fit decreasing: 1 of 2.",
            ],
            plan.Notes);
        Assert.True(plan.IsWhole);
    }

    [Fact]
    public void An_order_of_one_grade_takes_the_grade_that_can_make_all_of_it()
    {
        var job = new Job
        {
            Stock =
            [
                Jobs.Roll(100, "cheap") with { Grade = "A", Cost = 1, Available = 1 },
                Jobs.Roll(100, "dear") with { Grade = "B", Cost = 2 },
            ],
            Orders = [Jobs.Pieces("a", 50, 4) with { MixGrades = false }],
        };
        Assert.Equal(4, job.Solve("pereira").Cost);
        Assert.Equal(3, (job with { Orders = [Jobs.Pieces("a", 50, 4)] }).Solve("pereira").Cost);
    }

    [Theory]
    [InlineData(0, "narrow")]
    [InlineData(1, "wide")]
    public void Rolling_time_is_weighed_against_the_coils(double weight, string stock)
    {
        var job = new Job
        {
            Groups = [new() { Id = "g", Cost = 10 }],
            Stock = [Jobs.Roll(50, "narrow") with { Cost = 4 }, Jobs.Roll(100, "wide") with { Cost = 9 }],
            Orders = [Jobs.Pieces("a", 50, 2, "g")],
        };
        Assert.Equal(stock, Assert.Single(job.Solve("pereira", ("rolling-weight", weight)).Runs).Stock);
    }

    [Fact]
    public void The_relaxed_model_knows_no_rolling_time_and_gives_each_order_one_grade()
    {
        var job = new Job
        {
            Groups = [new() { Id = "g", Cost = 10 }],
            Stock = [Jobs.Roll(50, "narrow") with { Cost = 4 }, Jobs.Roll(100, "wide") with { Cost = 9 }],
            Orders = [Jobs.Pieces("a", 50, 2, "g")],
        };
        var oneOfEachGrade = job with
        {
            Stock = [job.Stock[0] with { Grade = "A", Available = 1 }, job.Stock[0] with { Id = "B", Grade = "B", Cost = 5 }],
        };

        Assert.Equal("narrow", Assert.Single(job.Solve("pereira", ("relaxed", 1)).Runs).Stock);
        Assert.Equal(2, oneOfEachGrade.Solve("pereira").Runs.Count);
        Assert.Equal("B", Assert.Single(oneOfEachGrade.Solve("pereira", ("relaxed", 1)).Runs).Stock);
    }

    [Fact]
    public void The_bound_counts_each_strips_share_of_edge_trim_and_rolling()
    {
        // Eight strips fill four intermediates of 50, on two coils: 2 * 100 + 4 * 5.
        var job = new Job
        {
            Groups = [new() { Id = "g", MaxWidth = 50, EdgeTrim = 4, Cost = 5 }],
            Stock = [Jobs.Roll(100)],
            Orders = [Jobs.Pieces("a", 23, 8, "g")],
        };

        var plan = job.Solve("pereira");

        Assert.Equal((PlanStatus.Optimal, 220), (plan.Status, plan.Cost));
    }

    [Fact]
    public void A_model_too_large_to_build_is_refused() => Assert.Contains(
        "pairs of a coil and an order",
        Assert.Throws<InvalidJobException>(() => (Jobs.Mixed with { Orders = [Jobs.Pieces("a", 29, 1e9m, "g")] }).Solve("pereira")).Message,
        StringComparison.Ordinal);
}
