using Slitwise.Tests.Oracle;

namespace Slitwise.Tests.Planning;

/// <summary>Jobs at the edge of the tolerance on amounts, and jobs whose costs differ by many orders of magnitude.</summary>
public class ToleranceTests
{
    private static readonly Stock Coil = new() { Id = "coil", Width = 900, Weight = 1000 };
    private static readonly Order TwoThirds = new() { Id = "A", Width = 600, Quantity = 666.667m, Unit = OrderUnit.Weight };

    public static TheoryData<string> Edges => ["stock", "max", "dear", "exact"];

    [Theory]
    [MemberData(nameof(Edges))]
    public void An_order_that_one_coil_meets_within_the_tolerance_takes_one_coil(string edge)
    {
        var job = edge switch
        {
            "stock" => new Job { Stock = [Coil with { Available = 1, Divisible = true }], Orders = [TwoThirds] },
            "max" => new Job
            {
                MinRun = 1,
                Stock = [Coil with { Divisible = true }],
                Orders = [TwoThirds with { Width = 300, Quantity = 300, Max = 333.3333m }],
            },
            "dear" =>
                new Job { MinRun = 1, Stock = [Coil, Coil with { Id = "spot", Cost = 5000, Divisible = true }], Orders = [TwoThirds] },
            _ => new Job
            {
                Stock = [Coil with { Weight = 999.999m, Available = 1 }],
                Orders = [TwoThirds with { Width = 900, Quantity = 1000 }],
            },
        };
        var plan = Planner.Solve(job, Jobs.Patient);
        var improved = Planner.Improve(
            job, Plans.FromRuns(job, [new Run { Stock = "coil", Count = 1, Pieces = [Piece.Strip("A")] }]), Jobs.Patient);

        Assert.Equal((PlanStatus.Optimal, 1000m), (plan.Status, Math.Round(plan.Cost, 2)));
        Assert.Equal((PlanStatus.Optimal, true), (improved.Status, improved.Cost <= 1000));
    }

    [Fact]
    public void Amounts_on_divisible_stock_are_exact_where_they_can_be()
    {
        var job = new Job { Stock = [Coil with { Divisible = true }], Orders = [TwoThirds with { Width = 450, Quantity = 2500 }] };
        var plan = Planner.Solve(job, Jobs.Patient);
        Assert.Equal((PlanStatus.Optimal, 2500m, 2.5m), (plan.Status, plan.Cost, Assert.Single(plan.Runs).Count));
    }

    [Theory]
    [InlineData(2_000_001, PlanStatus.Optimal)]
    [InlineData(2_000_003, PlanStatus.Infeasible)]
    public void Pieces_have_the_same_tolerance(int quantity, PlanStatus status)
    {
        var job = Jobs.Classic(100, (100, quantity));
        Assert.Equal(status, Planner.Solve(job with { Stock = [job.Stock[0] with { Available = 2_000_000 }] }, Jobs.Patient).Status);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void An_option_at_a_cost_of_a_billion_changes_no_optimum(bool asGroup)
    {
        for (var seed = 0; seed < 8; seed++)
        {
            var random = new Random(seed);
            var job = Jobs.Classic(1450, [.. Enumerable.Range(0, 4).Select(_ => ((decimal)random.Next(300, 700), random.Next(1, 7)))]);
            job = job with { Stock = [job.Stock[0] with { Cost = 1.39m }, new Stock { Id = "narrow", Width = 1250, Cost = 1.27m }] };
            var dear = asGroup
                ? job with
                {
                    Groups = [new Group { Id = "dear", Cost = 999_999_999, Optional = true }],
                    Orders = [.. job.Orders.Select(order => order with { Group = "dear" })],
                }
                : job with { Stock = [.. job.Stock, new Stock { Id = "spot", Width = 1000, Cost = 999_999_999 }] };
            var plan = Planner.Solve(dear, Jobs.Patient);
            Assert.Equal((seed, PlanStatus.Optimal, Math.Round(BruteForce.Best(job)!.Value, 6)), (seed, plan.Status, plan.Cost));
        }
    }

    [Fact]
    public void A_last_resort_is_used_when_nothing_else_is_left()
    {
        var job = Jobs.Classic(100, (60, 3));
        job = job with { Stock = [job.Stock[0] with { Available = 2 }, new Stock { Id = "spot", Width = 100, Cost = 999_999_999 }] };
        var plan = Planner.Solve(job, Jobs.Patient);
        Assert.Equal((PlanStatus.Optimal, 1_000_000_001m), (plan.Status, plan.Cost));
    }
}
