using Slitwise.Tests.Verification;
using static Slitwise.Tests.Verification.Mill;

namespace Slitwise.Tests.Finishing;

public class PlanFinisherTests
{
    private static readonly Run One = Mill.Run with { Count = 1 };

    [Theory]
    [InlineData(414.0003, PlanStatus.Optimal, 414)]
    [InlineData(413.9996, PlanStatus.Optimal, 413.9996)]
    [InlineData(413.9995, PlanStatus.Feasible, 413.9995)]
    [InlineData(double.NegativeInfinity, PlanStatus.Feasible, 0)]
    public void The_bound_decides_the_status(double bound, PlanStatus status, double stated)
    {
        var plan = PlanFinisher.Finish(Mill.Job, [Mill.Run], bound);
        Assert.Equal((status, 414m, (decimal)stated), (plan.Status, plan.Cost, plan.LowerBound));
        Assert.Empty(Verifier.Check(Mill.Job, plan));
    }

    [Fact]
    public void A_false_claim_or_a_broken_rule_never_leaves()
    {
        Assert.Throws<InvalidOperationException>(() => PlanFinisher.Finish(Mill.Job, [Mill.Run], 414.001));
        Assert.Throws<InvalidOperationException>(() => PlanFinisher.Finish(Mill.Job, [Mill.Run], double.PositiveInfinity));
        Assert.Throws<InvalidOperationException>(() => PlanFinisher.Finish(Mill.Job, [Mill.Run], 0, provenInfeasible: true));
        Assert.Throws<InvalidOperationException>(() => PlanFinisher.Finish(Mill.Job, [Mill.Run, One], 0));
        Assert.Throws<InvalidOperationException>(() => PlanFinisher.Finish(Mill.Job, [One with { Stock = "?" }], 0));
        Assert.Throws<InvalidOperationException>(() => PlanFinisher.Finish(Mill.Job with { Locked = [One] }, [], 0));
    }

    [Theory]
    [InlineData(false, PlanStatus.Unknown)]
    [InlineData(true, PlanStatus.Infeasible)]
    public void A_partial_plan_lists_what_is_missing(bool proven, PlanStatus status)
    {
        var plan = PlanFinisher.Finish(Mill.Job, [One], proven ? double.PositiveInfinity : 414, proven);
        Assert.Equal(status, plan.Status);
        Assert.Equal([("A", 2m), ("B", 2m)], plan.Shortfalls.Select(shortfall => (shortfall.Order, shortfall.Missing)));
    }

    [Fact]
    public void The_trivial_bound_allows_for_fillers() =>
        Assert.Equal(-600, PlanFinisher.Finish(With(A with { Max = 10, FillerValue = 100 }), [Mill.Run], double.NegativeInfinity).LowerBound);

    [Fact]
    public void Equal_runs_are_merged_before_the_least_run_is_judged_and_get_their_parts()
    {
        var job = With(B with { MaxCoilWeight = 70 }) with { MinRun = 2 };
        var run = Assert.Single(PlanFinisher.Finish(job, [One, Cutting(1, Piece.Strip("A"), Intermediate(34), Piece.Strip("A"))], 0).Runs);
        Assert.Equal((2m, 2), (run.Count, run.Pieces.Count));
        Assert.Equal(3, run.Pieces.Single(piece => piece.Group is not null).Pieces[0].Parts);
    }

    [Fact]
    public void A_locked_run_stays_apart_and_as_it_is_and_its_twin_follows_its_knives()
    {
        var job = Mill.Job with { Locked = [Cutting(1, Piece.Strip("A"), Intermediate(34), Piece.Strip("A"))] };
        var plan = PlanFinisher.Finish(job, [One, One], 0);
        Assert.Equal([true, false], plan.Runs.Select(run => run.Locked));
        Assert.All(plan.Runs, run => Assert.Equal(["A", null, "A"], run.Pieces.Select(piece => piece.Order)));
    }

    [Fact]
    public void A_knapsack_gets_its_value_and_status()
    {
        Assert.Equal((PlanStatus.Optimal, 63m, 63m), Summary(One, 62.99999));
        Assert.Equal((PlanStatus.Feasible, 63m, 70m), Summary(One, 70));
        Assert.Equal((PlanStatus.Feasible, 63m, 100m), Summary(One, double.PositiveInfinity));
        Assert.Equal((PlanStatus.Optimal, 0m, 0m), Summary(null, 0));
        Assert.Throws<InvalidOperationException>(() => Summary(One, 62));
        Assert.Throws<InvalidOperationException>(() => Summary(Mill.Run, 200));

        static (PlanStatus, decimal, decimal) Summary(Run? run, double bound)
        {
            var plan = PlanFinisher.FinishKnapsack(Mill.Job, run, bound);
            return (plan.Status, plan.Value, plan.UpperBound);
        }
    }

    [Fact]
    public void Runs_made_by_hand_keep_their_sequence_and_are_whole_only_if_they_hold()
    {
        Run[] runs = [Cutting(1, Piece.Strip("A", 2)), Cutting(2, Intermediate(34)), Cutting(1, Piece.Strip("A", 2))];
        var plan = Plans.FromRuns(With(A with { MaxCoilWeight = 100 }), runs);
        Assert.Equal((PlanStatus.Feasible, 814m), (plan.Status, plan.Cost));
        Assert.Equal([2, 1, 2], plan.Runs.Select(run => run.Pieces[0].Parts));
        Assert.Equal(PlanStatus.Unknown, Plans.FromRuns(With(Coil with { Available = 3 }), runs).Status);
    }
}
