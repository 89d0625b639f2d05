namespace Slitwise.Tests.Daily;

public class TimetableTests
{
    private static readonly DateOnly Friday = new(2026, 12, 18);

    // A coil takes 10 + 120 minutes on the first cut, and an intermediate 60 on the second.
    private static readonly Job Timed = Yard.Job with
    {
        FirstCut = Yard.Job.FirstCut with { Throughput = 5000, RollMinutes = 10, SetupMinutes = 30 },
        Groups = [Yard.Job.Groups[0] with { Throughput = 2000, SetupMinutes = 15, ProcessMinutes = 45 }],
        Orders = [.. Yard.Job.Orders.Select(order => order with { Due = Friday, Priority = order.Id == "P" ? 1 : 0 })],
    };

    [Fact]
    public void Times_follow_speeds_knife_changes_and_the_working_week()
    {
        var timetable = Timetable.Of(Timed, Yard.Plan, Friday)!;

        // Run 2 has the knives of run 1. Run 3 takes 30 + 3 × 130 minutes from minute 290, and so 230 of them fall on Monday.
        Assert.Equal(
            ["18 06:00, 18 08:40, 18 10:25", "18 08:40, 18 10:50, 18 12:35", "18 10:50, 21 09:50, 21 09:50"],
            timetable.Runs.Select(run => $"{run.Start:dd HH:mm}, {run.FirstCutDone:dd HH:mm}, {run.Done:dd HH:mm}"));
        Assert.Equal([false, false, true], timetable.Runs.Select(run => run.Late));
        Assert.Equal([("A", 0), ("B", 0), ("P", 3)], timetable.Orders.Select(order => (order.Order.Id, order.DaysLate)));
        Assert.Empty(timetable.UntimedMachines);
    }

    [Fact]
    public void A_process_does_not_stand_idle_for_a_late_intermediate_that_shares_an_early_setting()
    {
        var single =
            Yard.Plan.Runs[0] with { Stock = "S", Remnant = null, Pieces = [Piece.Intermediate("rolling", 200, 1, [Piece.Strip("B")])] };
        var plan = Yard.Plan with { Runs = [Yard.Plan.Runs[0], single, Yard.Plan.Runs[2], Yard.Plan.Runs[1]] };

        // The sheets list the second run's intermediate last, but it is there at minute 320 + 45, and takes an hour.
        Assert.Equal("18 13:05", $"{Timetable.Of(Timed, plan, Friday)!.Runs[1].Done:dd HH:mm}");
    }

    [Fact]
    public void A_rush_order_can_come_first_and_is_then_in_time()
    {
        var plan = RunSequence.UrgentFirst(Timed, Yard.Plan);

        Assert.Equal([3, 1, 2], plan.Runs.Select(run => run.Number!.Value));
        Assert.Equal(0, Timetable.Of(Timed, plan, Friday)!.Orders[2].DaysLate);
        Assert.Equal([1, 3, 2], RunSequence.Move(Timed, plan, number: 1, place: 1).Runs.Select(run => run.Number!.Value));
    }

    [Fact]
    public void The_solver_puts_urgent_orders_first_where_the_job_asks()
    {
        Order[] orders = [.. Enumerable.Range(0, 6)
            .Select(i => new Order { Id = $"O{i}", Width = 60 + i, Quantity = 1, Due = Friday.AddDays(i * 5 % 6) })];
        var job = new Job { Stock = [new() { Id = "R", Width = 100 }], Orders = orders, Schedule = new() { UrgentFirst = true } };

        Assert.Equal(["O0", "O5", "O4", "O3", "O2", "O1"], Planner.Solve(job, Yard.Patient).Runs.Select(run => run.Pieces[0].Order));
    }

    [Fact]
    public void A_machine_whose_speed_does_not_apply_is_named_and_a_job_without_times_has_no_timetable()
    {
        var byLength = Yard.Job with { FirstCut = Yard.Job.FirstCut with { Speed = 100 } };

        Assert.Equal(["", "rolling"], Timetable.Of(byLength, Yard.Plan, Friday)!.UntimedMachines);
        Assert.Null(Timetable.Of(Yard.Job, Yard.Plan, Friday));
    }

    [Fact]
    public void An_absurdly_slow_machine_stays_on_the_calendar()
    {
        var slow = Timed with { FirstCut = Timed.FirstCut with { Throughput = JobLimits.MinMeasure } };

        Assert.Equal(9999, Timetable.Of(slow, Yard.Plan, Friday)!.Runs[^1].Done.Year);
    }
}
