using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Compact;
using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;
using Slitwise.Solver.Pricing;
using Slitwise.Solver.Shortage;

namespace Slitwise.Tests.Proofs;

/// <summary>Each bound says something, and holds for every plan.</summary>
public class BoundTests
{
    [Theory]
    [InlineData("pieces")]
    [InlineData("groups")]
    [InlineData("yard")]
    [InlineData("rest")]
    public void The_dual_bound_holds_for_any_duals_and_meets_the_relaxation_at_the_best(string kind)
    {
        var random = new Random(1);
        foreach (var root in SolvedRoot.Each(kind, 12))
        {
            Assert.Equal(root.Master.Objective, root.Relaxation.Bound, 1e-5 * root.Optimum);
            Assert.InRange(MaterialBound.Of(root.Problem), 0.3 * root.Optimum, root.Master.Objective + 1e-6);
            var pricer = new Pricer(root.Master, new Knapsack(root.Counter));
            for (var i = 0; i < 10; i++)
            {
                var spread = root.Master.Scale / (1 + i);
                double[] duals = [.. root.Master.Rows.Select(row => row.Dual + (spread * (random.NextDouble() - 0.4)))];
                Assert.True(pricer.Price(duals, 1, long.MaxValue, exact: true, Deadline.Never).Bound <= root.Master.Objective + 1e-6);
            }
        }
    }

    [Fact]
    public void No_plan_has_fewer_intermediates_than_a_groups_floor_and_some_floors_above_one_are_reached()
    {
        var reached = 0;
        foreach (var root in SolvedRoot.Each("groups"))
        {
            var floor = new GroupFloors(root.Problem).Of(0, root.Problem);
            var fewest = root.Plans.Min(plan => SolvedRoot.Total(plan, root.Expressions.OfGroup(0)));
            Assert.True(floor <= fewest);
            reached += floor == fewest && floor > 1 ? 1 : 0;
        }

        Assert.NotEqual(0, reached);
    }

    [Theory]
    [InlineData("singles")]
    [InlineData("groups")]
    public void Enumeration_lists_every_pattern_of_every_best_plan_and_not_all_patterns(string kind)
    {
        var leftOut = 0;
        foreach (var root in SolvedRoot.Each(kind, 12))
        {
            Assert.Equal(RelaxationStatus.Solved, root.Solve(null, root.Optimum + 1e-6));
            var listed = root.Relaxation.List(10_000, long.MaxValue, Deadline.Never)!.Select(pattern => pattern.Key).ToHashSet();
            var best = root.Plans.Where(plan => plan.Cost < root.Optimum + 1e-6);
            Assert.All(best.SelectMany(plan => plan.Batches), batch => Assert.Contains(batch.Pattern.Key, listed));
            leftOut += root.Plans.SelectMany(plan => plan.Batches).Count(batch => !listed.Contains(batch.Pattern.Key));
        }

        Assert.NotEqual(0, leftOut);
    }

    [Fact]
    public void No_plan_makes_more_than_an_orders_reach_and_some_plan_makes_that()
    {
        var outOfReach = 0;
        for (var seed = 0; seed < 20; seed++)
        {
            var job = SmallJobs.Of("yard", seed);
            var problem = ProblemCompiler.Compile(job with { Orders = [job.Orders[0] with { Max = job.Orders[0].Quantity + 15 }] });
            var anyAmount = problem with { Demands = [problem.Demands[0] with { ShortCost = 1 }] };
            var most = AllPlans.Of(anyAmount, SmallJobs.MostRolls).Max(plan => plan.Made[0]);
            Assert.Equal(Math.Min(most, problem.Demands[0].Least), Reach.Of(problem)[0], 9);
            outOfReach += problem.Demands[0].IsShort(most) ? 1 : 0;
        }

        Assert.InRange(outOfReach, 1, 19);
    }

    [Fact]
    public void Raising_orders_to_a_least_run_and_fixing_the_runs_lose_no_plan()
    {
        var raised = 0;
        foreach (var root in SolvedRoot.Each("least-run", 15))
        {
            var tightened = LeastRuns.Tighten(root.Problem);
            Assert.All(root.Plans, plan => Assert.NotNull(Solution.Of(tightened, plan.Batches)));
            raised += tightened.Demands.SequenceEqual(root.Problem.Demands) ? 0 : 1;
            var inFixedRuns = ProblemCompiler.Compile(root.Problem.Job, inFixedRuns: true);
            Assert.Equal(root.Optimum, AllPlans.Of(inFixedRuns, 2).Min(plan => plan.Cost), 9);
        }

        Assert.NotEqual(0, raised);
    }

    [Theory]
    [InlineData("yard")]
    [InlineData("groups")]
    public void The_compact_model_alone_finds_and_proves_the_optimum(string kind)
    {
        for (var seed = 0; seed < 6; seed++)
        {
            var job = SmallJobs.Of(kind, seed);
            var problem = ProblemCompiler.Compile(
                job with { Stock = [.. job.Stock.Select(stock => stock with { Available = stock.Available ?? 4 })] });
            using var incumbent = new Incumbent(problem, Deadline.Never);
            Assert.True(CompactModel.Suits(problem));
            Assert.NotEmpty(CompactSearch.Run(incumbent, new EffortCounter()).ToList());

            var optimum = AllPlans.Of(problem, SmallJobs.MostRolls).Min(plan => (double?)Math.Round(plan.Cost, 6));
            Assert.Equal((true, optimum), (incumbent.Closed, incumbent.Best is { } best ? Math.Round(best.Cost, 6) : null));
        }
    }
}
