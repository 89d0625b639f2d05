namespace Slitwise.Tests.Daily;

public class ReplanningTests
{
    // Two rolls are standing, each with one strip. One roll could hold both, which would save 100 of the 200 that they cost.
    private static readonly Job Wasteful = new()
    {
        Stock = [new() { Id = "R", Width = 100 }],
        Orders = [Order("A", 60), Order("B", 40), Order("C", 100)],
    };

    private static readonly Plan Standing = Plans.FromRuns(Wasteful, [RunOf("C"), RunOf("A"), RunOf("B")]);

    [Theory]
    [InlineData(0.49, 200, 1)]
    [InlineData(0.51, 300, 3)]
    public void Runs_are_changed_only_where_that_saves_more_than_the_margin(double margin, int cost, int kept)
    {
        var plan = Replanning.Replan(Wasteful, Standing, (decimal)margin, Yard.Patient);

        var changes = PlanChanges.Between(Standing, plan);
        Assert.Equal((cost, kept, 3 - kept), (plan.Cost, changes.Kept.Count, changes.Dropped.Count));
        Assert.Equal(200, plan.LowerBound);
        Assert.Equal(cost == 200 ? PlanStatus.Optimal : PlanStatus.Feasible, plan.Status);
        Assert.Equal(2, plan.Revision);
    }

    [Fact]
    public void A_new_order_that_no_spare_roll_can_take_changes_as_few_runs_as_it_must()
    {
        var job = Wasteful with { Stock = [Wasteful.Stock[0] with { Available = 3 }], Orders = [.. Wasteful.Orders, Order("N", 55)] };

        var plan = Replanning.Replan(job, Standing, margin: 1, Yard.Patient);

        Assert.True(plan.IsWhole);
        Assert.Equal([1, 2, 4], plan.Runs.Select(run => run.Number!.Value));
    }

    [Fact]
    public void A_number_that_was_given_up_is_never_used_again()
    {
        var without = Wasteful with { Orders = [.. Wasteful.Orders.Where(order => order.Id != "B")] };
        var second = Replanning.Replan(without, Standing, margin: 1, Yard.Patient);

        var third = Replanning.Replan(without with { Orders = [.. without.Orders, Order("N", 90)] }, second, margin: 1, Yard.Patient);

        Assert.Equal([1, 2, 4], third.Runs.Select(run => run.Number!.Value));
    }

    [Fact]
    public void A_run_that_is_planned_again_gets_its_pieces_back_in_their_printed_order()
    {
        var shuffled = Yard.Plan.Runs.Reverse().Select(run => run with { Pieces = [.. run.Pieces.Reverse()] }).ToList();

        var plan = RunNumbers.After(Yard.Job, Yard.Plan with { Runs = shuffled }, Yard.Plan);

        Assert.Equal(Yard.Labels(Yard.Job, Yard.Plan).OrderBy(label => label.Key),
            Yard.Labels(Yard.Job, plan).OrderBy(label => label.Key));
        Assert.Equal([2, 1], PlanFigures.Of(Yard.Job, plan).Orders[0].Runs);
    }

    [Fact]
    public void A_locked_run_keeps_its_number_in_a_plain_solve()
    {
        var job = Wasteful with { Locked = [RunOf("B") with { Number = 7 }] };

        var layout = PlanLayout.Of(job, Planner.Solve(job, Yard.Patient));

        Assert.Equal("7.1", layout.Runs.Single(run => run.Run.Locked).Roll.Pieces[0].Label);
    }

    [Fact]
    public void Each_run_that_no_longer_fits_is_named_once_and_the_later_of_two_gives_way()
    {
        var job = Wasteful with
        {
            Stock = [Wasteful.Stock[0] with { Available = 2 }],
            Locked = [RunOf("A"), RunOf("X"), RunOf("B"), RunOf("C")],
        };

        Assert.Equal([1, 3], RunFit.Misfits(job, job.Locked).Select(misfit => misfit.Index));
        Assert.Empty(JobValidator.Faults(RunFit.Release(job)));
    }

    private static Order Order(string id, decimal width) => new() { Id = id, Width = width, Quantity = 1 };

    private static Run RunOf(string order) => new() { Stock = "R", Count = 1, Pieces = [Piece.Strip(order)] };
}
