using Slitwise.Solver.Instance;
using Slitwise.Tests.Proofs;

namespace Slitwise.Tests.Planning;

public class PartialPlanTests
{
    /// <summary>A coil of 1,000 mm and 1,000 kg, so that a strip weighs its width and a kilogram costs 1.</summary>
    private static Stock Coil(string id, string? material = null) =>
        new() { Id = id, Width = 1000, Weight = 1000, Available = 1, Material = material };

    private static Order Kg(string id, decimal width, decimal kg, string? material = null) =>
        new() { Id = id, Width = width, Quantity = kg, Unit = OrderUnit.Weight, Material = material };

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_short_yard_gets_the_least_cost_plus_shortage_of_all_plans_with_a_proof(int threads)
    {
        var partial = 0;
        for (var seed = 0; seed < 15; seed++)
        {
            var job = SmallJobs.Of("yard", seed);
            job = job with { Stock = [.. job.Stock.Take(1 + (seed % 3))] };
            var plan = Planner.Solve(job, Jobs.Patient with { Threads = threads });
            var problem = ProblemCompiler.Compile(job);
            var anyAmount = problem with
            {
                Demands = [.. problem.Demands.Select(demand => demand with { ShortCost = 1, CanDropExcess = false })],
            };
            var all = AllPlans.Of(anyAmount, job.Stock.Count).ConvertAll(each => Plans.FromRuns(job, Runs.Of(problem, each.Batches)));
            Assert.Equal(all.Exists(each => each.IsWhole), plan.IsWhole);
            if (plan.Partial is { } figures)
            {
                var least = (double)all.Min(each => each.Cost + (100 * each.Shortfalls.Sum(shortfall => shortfall.Missing)));
                Assert.Equal((PlanStatus.Infeasible, true), (plan.Status, figures.Proven));
                Assert.Equal(least, (double)figures.Total, 1e-5 * least);
                Assert.InRange((double)figures.LowerBound, least * (1 - 1e-4), least * (1 + 1e-9));
                partial++;
            }
        }

        Assert.InRange(partial, 8, 15);
    }

    [Fact]
    public void A_material_that_can_be_met_is_met_even_where_shortage_would_be_cheaper()
    {
        // The last kilogram of A takes a second coil, at ten times its price as shortage.
        var job = new Job
        {
            Stock = [Coil("a1", "A"), Coil("a2", "A"), Coil("b", "B")],
            Orders = [Kg("A", 500, 1001, "A"), Kg("B", 500, 1200, "B")],
        };
        var plan = Planner.Solve(job, Jobs.Patient);

        Assert.Equal(("B", 200m), (Assert.Single(plan.Shortfalls).Order, plan.Shortfalls[0].Missing));
        Assert.Equal((3000m, 20_000m, true), (plan.Cost, plan.Partial!.ShortageCost, plan.Partial.Proven));
        Assert.Equal(
            [("A", PlanStatus.Optimal, 2000m, true), ("B", PlanStatus.Infeasible, 21_000m, true)],
            plan.Materials.Select(material => (material.Material, material.Status, Math.Round(material.LowerBound), material.Proven)));
    }

    [Theory]
    [InlineData(null, 0, "narrow")]
    [InlineData(500.0, 0, "wide")]
    [InlineData(500.0, 1, "narrow")]
    public void A_price_chooses_who_is_short_and_a_priority_overrules_it(double? narrowPrice, int widePriority, string expected)
    {
        var job = new Job
        {
            Stock = [Coil("c")],
            Orders =
            [
                Kg("wide", 700, 700) with { Priority = widePriority },
                Kg("narrow", 600, 600) with { ShortCost = (decimal?)narrowPrice },
            ],
        };
        var plan = Planner.Solve(job, Jobs.Patient);
        Assert.Equal((expected, true), (Assert.Single(plan.Shortfalls).Order, plan.Partial!.Proven));
    }

    [Fact]
    public void The_last_strip_of_an_order_is_worth_only_what_the_order_still_lacks()
    {
        // A second strip of A would add 10 kg that are wanted, and a strip of B 300.
        var job = new Job { Stock = [Coil("c")], Orders = [Kg("A", 450, 460), Kg("B", 300, 300)] };
        var plan = Planner.Solve(job, Jobs.Patient);
        Assert.Equal(("A", 10m, 2000m), (Assert.Single(plan.Shortfalls).Order, plan.Shortfalls[0].Missing, plan.Partial!.Total));
    }

    [Fact]
    public void The_log_tells_the_parts_who_found_each_plan_and_where_the_time_went()
    {
        var events = new List<SearchEvent>();
        var job = new Job { Stock = [Coil("a", "A"), Coil("b", "B")], Orders = [Kg("A", 300, 500, "A"), Kg("B", 500, 1200, "B")] };
        Planner.Solve(job, Jobs.Patient with { Log = events.Add });

        var starts = events.Where(entry => entry.Kind == SearchEventKind.Start).Select(entry => $"{entry.Part} {entry.Technique}");
        Assert.Equal(["A whole", "B partial", "B whole"], starts.Order());
        Assert.Contains(events, entry => entry is { Kind: SearchEventKind.Plan, Part: "A", Technique: "greedy", Cost: 1000 });
        Assert.Contains(events, entry => entry is { Kind: SearchEventKind.Proof, Part: "A", Bound: 1000 });
        Assert.Contains(events, entry => entry is { Kind: SearchEventKind.Time, Technique: "greedy" } && entry.Figures[1].Value >= 1);
    }
}
