namespace Slitwise.Classics.Tests;

public class EveryMethodTests
{
    private static readonly Lazy<(Job Job, decimal? Least)[]> Cases =
        new(() => [.. Enumerable.Range(0, 150)
            .Select(seed => Jobs.Random(seed, nested: seed % 5 == 0))
            .Select(job => (job, BruteForce.LeastCost(job)))]);

    public static TheoryData<string> Planning => [.. Methods.Planning.Select(method => method.Name)];

    public static TheoryData<string> OnWholeRolls =>
        [.. Methods.Planning.Where(m => m.Takes.HasFlag(JobFeatures.WholeRolls)).Select(m => m.Name)];

    public static TheoryData<string> OnDivisibleStock =>
        [.. Methods.Planning.Where(m => m.Takes.HasFlag(JobFeatures.DivisibleStock)).Select(m => m.Name)];

    [Theory]
    [MemberData(nameof(OnWholeRolls))]
    public void Plans_hold_and_bounds_are_true(string method)
    {
        var met = 0;
        foreach (var (job, least) in Cases.Value.Take(method == "pereira" ? 60 : int.MaxValue))
        {
            if (Attempt(job, method) is { } plan)
            {
                Assert.Empty(Verifier.Check(job, plan));
                Assert.False(plan.LowerBound > least + 1e-6m);
                Assert.False(plan.Status == PlanStatus.Infeasible && least is not null);
                Assert.True(!plan.IsWhole || plan.Cost >= least);

                // Only an unpadded group can strand an order, below its least width.
                Assert.True(plan.IsWhole || least is null || job.Groups.Any(group => !group.Pad));
                met += plan.IsWhole ? 1 : 0;
            }
        }

        Assert.True(met > 30, $"{met} whole plans");
    }

    [Theory]
    [MemberData(nameof(OnDivisibleStock))]
    public void Fractional_runs_hold_and_never_beat_hotos_bound(string method)
    {
        var met = 0;
        foreach (var (pieces, _) in Cases.Value)
        {
            var job = pieces with
            {
                Stock =
                [
                    pieces.Stock[0] with { Divisible = true, Length = 70, Available = 0.7m, Cost = 10 },
                    Jobs.Roll(27, "spare") with { Divisible = true, Length = 90, Cost = 30 },
                ],
                Orders = [.. pieces.Orders.Select(o =>
                    o with { Unit = OrderUnit.Length, Quantity = o.Quantity * 101, Max = o.AnySurplus ? null : o.Quantity * 101 })],
            };
            if (Attempt(job, method) is { IsWhole: true } plan)
            {
                Assert.Empty(Verifier.Check(job, plan));
                Assert.True(plan.Cost * 1.00001m >= job.Solve("hoto").LowerBound);
                met++;
            }
        }

        Assert.True(met > 30, $"{met} whole plans");
    }

    [Theory]
    [MemberData(nameof(Planning))]
    public void A_cancelled_method_says_so_and_returns_what_holds(string method)
    {
        var job = Suited(method);
        var plan = Methods.Solve(job, Jobs.Options(method), null, new CancellationToken(canceled: true));
        Assert.Empty(Verifier.Check(job, plan));
        Assert.Contains("The time limit cut the method short.", plan.Notes);
        Assert.Equal((0, true), (plan.Share!.OwnRolls, plan.Share.CutShort));
    }

    [Theory]
    [MemberData(nameof(Planning))]
    public void An_order_that_fits_no_roll_is_infeasible_and_the_rest_is_made(string method)
    {
        var job = Suited(method);
        var plan = (job with { Orders = [.. job.Orders, job.Orders[0] with { Id = "wide", Width = 101 }] }).Solve(method);
        Assert.Equal((PlanStatus.Infeasible, method), (plan.Status, plan.Method));
        Assert.Equal("wide", Assert.Single(plan.Shortfalls).Order);
    }

    [Theory]
    [MemberData(nameof(OnWholeRolls))]
    public void Grades_stock_on_hand_and_weight_windows_are_kept(string method)
    {
        var job = new Job
        {
            Stock =
            [
                Jobs.Roll(100, "soft") with { Grade = "A", Weight = 1000, Available = 3 },
                Jobs.Roll(100, "hard") with { Grade = "B", Weight = 1000, Available = 3 },
            ],
            Orders =
            [
                Jobs.Pieces("one grade", 50, 2400) with { Unit = OrderUnit.Weight, Max = 2600, MixGrades = false },
                Jobs.Pieces("hard only", 25, 2) with { Grades = ["B"] },
            ],
        };
        var plan = job.Solve(method);
        Assert.Empty(Verifier.Check(job, plan));
        Assert.Single(plan.Runs.Where(run => run.Pieces.Any(piece => piece.Order == "one grade")).DistinctBy(run => run.Stock));
    }

    private static Job Suited(string method) => method switch
    {
        "haessler-1979" => Jobs.MixedFilm,
        "gilmore-gomory" => Jobs.Mixed with { Groups = [Jobs.Mixed.Groups[0] with { Optional = true }] },
        _ => Jobs.Mixed,
    };

    private static Plan? Attempt(Job job, string method)
    {
        try
        {
            return job.Solve(method);
        }
        catch (InvalidJobException)
        {
            return null;
        }
    }
}
