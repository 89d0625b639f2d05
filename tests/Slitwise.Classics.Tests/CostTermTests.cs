namespace Slitwise.Classics.Tests;

/// <summary>The terms of the papers' objectives beyond the rolls: rewinding, setups, and rolling that varies by coil.</summary>
public class CostTermTests
{
    [Theory]
    [InlineData(4, 2)]
    [InlineData(12, 1)]
    [InlineData(16, 0)]
    public void Haessler_splits_a_short_run_for_the_rewinder_and_the_plan_pays_for_it(int strips, int subRolls)
    {
        var job = new Job
        {
            Groups = [new() { Id = "g", MaxWidth = 60, EdgeTrim = 2, Cost = 7, Optional = true }],
            Stock = [Jobs.Roll(100)],
            Orders = [Jobs.Pieces("a", 24, strips, "g")],
        };

        var plan = job.Solve("haessler-1971");

        var run = Assert.Single(plan.Runs);
        Assert.Equal(subRolls, run.Pieces.Where(piece => piece.Group is not null).Sum(piece => piece.Count));
        Assert.Equal(strips / 4 * (100 + (7 * subRolls)), plan.Cost);
    }

    [Fact]
    public void Haesslers_objective_chooses_among_his_plans()
    {
        decimal CostOf(Plan plan) => (decimal)plan.NoteMessages.Single(note => note.Code == "note.haesslers-cost").Arguments["cost"];
        var bettered = 0;
        foreach (var random in Enumerable.Range(0, 10).Select(seed => new Random(seed)))
        {
            Order[] orders = [.. Enumerable.Range(0, 8).Select(i => Jobs.Pieces($"o{i}", random.Next(150, 400), random.Next(5, 40)))];
            var job = new Job { Stock = [Jobs.Roll(1000)], Orders = orders };
            var first = CostOf(job.Solve("haessler-1971", ("tries", 1)));
            var chosen = CostOf(job.Solve("haessler-1971"));
            Assert.True(chosen <= first);
            bettered += chosen < first ? 1 : 0;
        }

        Assert.NotEqual(0, bettered);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Carvalhos_setup_terms_trade_rolls_for_fewer_settings(bool onFirstCut)
    {
        // Seven strips: two rolls of three and one of one are two settings; three rolls of three are one, with surplus.
        var job = new Job
        {
            FirstCut = new() { MaxPieces = 1, SetupCost = onFirstCut ? 500 : 0 },
            Groups = [new() { Id = "g", SetupCost = onFirstCut ? 0 : 500 }],
            Stock = [Jobs.Roll(100)],
            Orders = [Jobs.Pieces("a", 30, 7, "g") with { Max = 9 }],
        };

        Assert.Equal(300 + 1000, job.Solve("carvalho", ("setup-nodes", 0)).Cost);
        Assert.Equal(300 + 500, job.Solve("carvalho").Cost);
    }

    [Theory]
    [InlineData("hoto")]
    [InlineData("pereira")]
    public void A_coil_that_is_dearer_to_buy_is_taken_where_it_is_cheaper_to_roll(string method)
    {
        var job = new Job
        {
            Stock =
            [
                Jobs.Roll(100, "long") with { Cost = 10, Length = 900, Weight = 100 },
                Jobs.Roll(100, "heavy") with { Cost = 11, Length = 100, Weight = 900 },
                Jobs.Roll(100, "small") with { Cost = 12, Length = 100, Weight = 100 },
            ],
            Orders = [Jobs.Pieces("a", 50, 2, "g")],
        };
        string Taken(decimal perLength, decimal perWeight) => Assert.Single(
            (job with { Groups = [new() { Id = "g", CostPerLength = perLength, CostPerWeight = perWeight }] }).Solve(method).Runs).Stock;

        Assert.Equal(["long", "heavy", "small"], [Taken(0, 0), Taken(1, 0), Taken(1, 1)]);
    }

    [Theory]
    [InlineData("hoto")]
    [InlineData("pereira")]
    [InlineData("marques-nested")]
    public void Bounds_hold_under_rolling_costs_that_vary(string method)
    {
        foreach (var job in Enumerable.Range(0, 15).Select(seed => Jobs.WithRollingCosts(Jobs.Random(seed))))
        {
            var plan = job.Solve(method);
            Assert.Empty(Verifier.Check(job, plan));
            Assert.False(plan.LowerBound > BruteForce.LeastCost(job) + 1e-6m);
        }
    }

    [Fact]
    public void Hotos_knapsack_stays_exact_under_rolling_costs_that_vary() => Assert.All(
        Enumerable.Range(0, 100).Select(seed => Jobs.WithRollingCosts(Jobs.Random(seed, nested: seed % 2 == 0, unlimited: true))),
        job => Assert.Equal(BruteForce.BestValue(job), job.Fill("hoto").Value, 6));
}
