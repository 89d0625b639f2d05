using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Heuristics;
using Slitwise.Solver.Heuristics.Annealing;
using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;
using Slitwise.Solver.Pricing;

namespace Slitwise.Tests.Planning;

public class PlannerTests
{
    [Fact]
    public void Haesslers_order_book_takes_33_rolls()
    {
        var plan = Planner.Solve(Jobs.Haessler(), Jobs.Patient with { Threads = 2 });
        Assert.Equal((PlanStatus.Optimal, 33m), (plan.Status, plan.Cost));
    }

    [Fact]
    public void A_job_whose_relaxation_rounds_up_too_low_is_still_proven()
    {
        // The strips come to 259 of 264, and the relaxation to under 2 rolls; but no two rolls hold them.
        var plan = Planner.Solve(Jobs.Classic(132, (44, 2), (33, 3), (12, 6)), Jobs.Patient);
        Assert.Equal((PlanStatus.Optimal, 3m), (plan.Status, plan.Cost));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Rolls_that_were_cut_into_single_strips_are_put_together_again(int seed)
    {
        var random = new Random(seed);
        var strips = Enumerable.Range(0, 15).SelectMany(_ =>
        {
            var (a, b) = (random.Next(380, 490), random.Next(250, 260) + (random.Next(20) / 10m));
            return new[] { (a, 1), (b, 1), (1000 - a - b, 1) };
        });
        var plan = Planner.Solve(Jobs.Classic(1000, [.. strips]), Jobs.Patient);
        Assert.Equal((PlanStatus.Optimal, 15m), (plan.Status, plan.Cost));
    }

    [Fact]
    public void The_same_seed_on_one_thread_gives_the_same_plan()
    {
        var options = Jobs.Patient with { Seed = 5 };
        Assert.Equivalent(Planner.Solve(Jobs.Haessler(), options), Planner.Solve(Jobs.Haessler(), options), strict: true);
    }

    [Fact]
    public void Cancelling_returns_the_best_plan_so_far_and_progress_is_true()
    {
        using var stop = new CancellationTokenSource();
        var seen = new List<SolveProgress>();
        var plan = Planner.Solve(Jobs.Coated(1, 60), Jobs.Patient, new Listener(progress =>
        {
            seen.Add(progress);
            if (progress is { Cost: not null, LowerBound: > 0 })
            {
                stop.Cancel();
            }
        }), stop.Token);

        Assert.Equal(PlanStatus.Feasible, plan.Status);
        Assert.All(seen, progress => Assert.True(progress.LowerBound <= plan.Cost && !(progress.Cost < plan.Cost)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void The_greedy_plan_of_three_phases_is_whole(int seed)
    {
        using var incumbent = new Incumbent(ProblemCompiler.Compile(Jobs.Coated(seed, 40)), Deadline.Never);
        Greedy.Offer(incumbent, new Knapsack(new EffortCounter()), new Random(seed), Deadline.Never);
        Assert.NotNull(incumbent.Best);
    }

    [Fact]
    public void Annealing_comes_close_to_a_planted_plan_for_a_yard()
    {
        var (job, planted) = Jobs.Yard(1, 8);
        using var incumbent = new Incumbent(ProblemCompiler.Compile(job), Deadline.Never);
        Greedy.Offer(incumbent, new Knapsack(new EffortCounter()), new Random(1), Deadline.Never);
        var annealer = new Annealer(incumbent, new EffortCounter(), new Random(1));
        Assert.NotEmpty(annealer.Run(annealer.RollsOf(incumbent.Partial), 0, 300_000).ToList());

        var runs = Runs.Of(incumbent.Problem, incumbent.Best!.Batches);
        Assert.Empty(Verifier.Check(job, Plans.FromRuns(job, runs)));
        Assert.InRange(Verifier.Cost(job, runs), planted * 0.9999m, planted * 1.02m);
    }

    [Fact]
    public void Improving_never_returns_a_worse_plan_even_with_no_time()
    {
        var job = Jobs.Haessler();
        var start = Planner.Solve(job, Jobs.Patient);
        Assert.Equal(start.Cost, Planner.Improve(job, start, new SolveOptions { TimeLimit = TimeSpan.Zero }).Cost);
    }

    [Fact]
    public void Improving_refuses_a_plan_that_breaks_a_rule()
    {
        var job = Jobs.Classic(100, (60, 2));
        var start = Plans.FromRuns(job, [new Run { Stock = "roll", Count = 1, Pieces = [Piece.Strip("o0", 2)] }]);
        Assert.Throws<InvalidJobException>(() => Planner.Improve(job, start));
    }

    [Fact]
    public void An_order_that_fits_no_roll_is_short_and_the_rest_is_planned()
    {
        var plan = Planner.Solve(Jobs.Classic(100, (101, 1), (50, 4)), Jobs.Patient);
        Assert.Equal((PlanStatus.Infeasible, 2m, "o0"), (plan.Status, plan.Cost, Assert.Single(plan.Shortfalls).Order));
    }

    [Fact]
    public void Huge_quantities_are_planned_and_proven()
    {
        var plan = Planner.Solve(Jobs.Classic(100, (45, 97_000_000), (36, 610_000_000), (31, 395_000_000), (14, 211_000_000)), Jobs.Patient);

        // Chvátal's example, whose relaxation is 452.25 rolls, a million times over. Each order may lack a millionth.
        Assert.Equal(PlanStatus.Optimal, plan.Status);
        Assert.InRange(plan.Cost, 452_249_547m, 452_250_000m);
    }

    [Fact]
    public void A_dive_is_no_longer_for_a_thousand_times_the_quantities()
    {
        int Steps(int times)
        {
            var job = Jobs.Coated(1, 20);
            job = job with
            {
                Orders = [.. job.Orders.Select(order => order with { Quantity = order.Quantity * times })],
                Stock = [.. job.Stock.Select(stock => stock with { Available = stock.Available * times })],
            };
            var (problem, counter) = (ProblemCompiler.Compile(job), new EffortCounter());
            using var incumbent = new Incumbent(problem, Deadline.Never);
            var expressions = new RowExpressions(problem);
            using var relaxation = new ColumnGenerator(problem, expressions, new Knapsack(counter), counter);
            var steps = new Dive(relaxation, expressions, incumbent, counter, new Random(1)).Run(null, 4, 0, 0).Take(2000).Count();
            Assert.NotNull(incumbent.Best);
            return steps;
        }

        Assert.InRange(Steps(1000), 1, 3 * Steps(1));
    }

    [Fact]
    public void A_large_order_book_is_planned_in_sections_close_to_its_width()
    {
        var random = new Random(1);
        var job = Jobs.Classic(1000, [.. Enumerable.Range(0, 400).Select(_ => ((decimal)random.Next(150, 450), random.Next(1, 6)))]);
        using var incumbent = new Incumbent(ProblemCompiler.Compile(job), Deadline.Never);
        Assert.True(Sections.Suits(incumbent.Problem));
        var sections = new Sections(incumbent, new Knapsack(new EffortCounter()), new EffortCounter(), random);
        Assert.Equal(4, sections.FirstPass().Count());
        var greedy = incumbent.Best!.Cost;
        Assert.NotEmpty(sections.SecondPass().ToList());
        Assert.True(incumbent.Best.Cost < greedy);
        Assert.InRange(incumbent.Best!.Cost / (double)job.Orders.Sum(order => order.Width * order.Quantity / 1000), 1, 1.015);
    }

    private sealed class Listener(Action<SolveProgress> report) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => report(value);
    }
}
