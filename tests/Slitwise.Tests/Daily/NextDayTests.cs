namespace Slitwise.Tests.Daily;

public class NextDayTests
{
    private readonly CutProgress progress = Yard.Progress();

    [Fact]
    public void The_next_job_has_the_balances_the_remnants_and_the_waiting_intermediates()
    {
        progress.MarkCut("1", withIntermediates: false);
        progress.Weigh("1.1/1", 2100);
        progress.Weigh("1.3/1", 2020);
        progress.MarkCut("3/2");

        var next = NextDay.Start(Yard.Job, progress);

        Assert.Equal(
            [("A", 3900, 3100, 4700, 4100), ("B", 3800, 3420, 4180, 0), ("P", 6, 6, 6, 3)],
            next.Job.Orders.Select(order => (order.Id, (int)order.Quantity, (int)order.Least, (int)order.Most!, (int)order.Made)));
        Assert.Equal(
            [("C2", 1, 10_000, null), ("S", 4, 10_000, null), ("C1-R390", 1, 3900, null), ("1.3/1", 1, 2020, "rolling")],
            next.Job.Stock.Select(stock => (stock.Id, (int)stock.Available!, (int)stock.Weight!, stock.Group)));
        Assert.Equal(new WeightBalance(20_000, 4100 + 9900, 3900, 2020), next.Balance);
        Assert.Empty(Verifier.Check(next.Job, next.Plan!));
        Assert.True(next.Plan!.IsWhole);
    }

    [Fact]
    public void What_is_still_to_cut_keeps_the_labels_that_were_printed_for_it()
    {
        progress.MarkCut("1", withIntermediates: false);
        progress.MarkCut("3/2");

        var next = NextDay.Start(Yard.Job, progress);

        string[] gone = ["1.1/1", "1.2/1", "1.3/1", "1.4/1", "3.1/2", "3.2/2", "3.3/2"];
        var printed = Yard.Labels(Yard.Job, Yard.Plan).ExceptBy(gone, label => label.Key);
        Assert.Equal(printed.OrderBy(label => label.Key), Yard.Labels(next.Job, next.Plan!).OrderBy(label => label.Key));
    }

    [Fact]
    public void A_met_order_leaves_and_a_scrapped_strip_counts_for_nothing()
    {
        progress.MarkCut("1");
        progress.MarkCut("2");
        progress.Weigh("2.3.1/1", 0);

        var next = NextDay.Start(Yard.Job, progress);

        Assert.Equal(["A"], next.MetOrders);
        Assert.Equal([("B", 950), ("P", 9)], next.Job.Orders.Select(order => (order.Id, (int)order.Quantity)));
        Assert.Equal(["C1", "C2"], next.Job.Carried!.UsedStock);
        Assert.Equal((2 * 200) + 950, next.Balance.Scrap);
    }

    [Fact]
    public void A_coil_on_hold_stays_in_stock_but_loses_its_run_and_is_not_planned()
    {
        var job = Yard.Job with { Stock = [.. Yard.Job.Stock.Select(stock => stock with { Hold = stock.Id == "C2" })] };

        var next = NextDay.Start(job, progress);

        Assert.Equal(2, Assert.Single(next.Dropped).Run.Number);
        Assert.Contains(next.Job.Stock, stock => stock is { Id: "C2", Hold: true, Available: 1 });
        var plan = Replanning.Replan(next.Job, next.Plan!, options: Yard.Patient);
        Assert.True(plan.IsWhole);
        Assert.DoesNotContain(plan.Runs, run => run.Stock == "C2" || run.Number == 2);
    }

    [Fact]
    public void One_roll_of_a_held_stock_is_not_filled() =>
        Assert.Throws<InvalidJobException>(() => Planner.Knapsack(Yard.Job with { Stock = [Yard.Coil("C") with { Hold = true }] }));

    [Fact]
    public void An_order_of_one_grade_goes_on_in_the_grade_that_it_was_begun_in()
    {
        var job = Yard.Job with
        {
            Stock = [.. Yard.Job.Stock.Select(stock => stock with { Grade = "1008" })],
            Orders = [.. Yard.Job.Orders.Select(order => order with { MixGrades = false })],
        };
        var begun = CutProgress.Of(job, Yard.Plan, new() { Cut = ["3/1"] });

        Assert.Equal([[], [], ["1008"]], NextDay.Start(job, begun).Job.Orders.Select(order => order.Grades));
    }

    [Fact]
    public void A_second_pass_goes_on_from_the_rewound_rest_of_its_coil()
    {
        var job = new Job
        {
            Stock = [Yard.Coil("C") with { Divisible = true, MinRest = 0.1m }],
            Orders = [Yard.ByWeight("A", 500, 4000), Yard.ByWeight("B", 250, 3000)],
        };
        Run Pass(decimal share, string order, int strips) => new() { Stock = "C", Count = share, Pieces = [Piece.Strip(order, strips)] };
        var plan = Plans.FromRuns(job, [Pass(0.4m, "A", 2), Pass(0.3m, "B", 4)]);

        var next = NextDay.Start(job, CutProgress.Of(job, plan, new() { Cut = ["1"] }));

        Assert.Equal(("C-rest", 6000), (next.Job.Stock.Single().Id, next.Job.Stock.Single().Weight));
        Assert.Equal((2, 0.5m), (next.Plan!.Runs.Single().Number, next.Plan.Runs.Single().Count));
        Assert.True(next.Plan.IsWhole);
    }

    [Fact]
    public void When_all_is_cut_there_is_a_stock_but_no_plan()
    {
        var next = NextDay.Start(Yard.Job, CutProgress.Of(Yard.Job, Yard.Plan, new() { Cut = ["1.3", "2.3", "3"] }));

        Assert.Null(next.Plan);
        Assert.Empty(next.Job.Orders);
        Assert.Equal(StockAfter.Of(Yard.Job, Yard.Plan).Select(stock => (stock.Id, stock.Weight)),
            next.Job.Stock.Select(stock => (stock.Id, stock.Weight)));
    }
}
