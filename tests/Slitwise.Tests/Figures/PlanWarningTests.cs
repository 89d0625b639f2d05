namespace Slitwise.Tests.Figures;

public class PlanWarningTests
{
    private static readonly Order Narrow = new() { Id = "W142", Width = 142, Quantity = 1200, Unit = OrderUnit.Weight };

    private static readonly Job Job = new()
    {
        FirstCut = new Cut { EdgeTrim = 6 },
        Stock = [new Stock { Id = "A", Width = 1220, Weight = 7000 }],
        Orders = [Narrow],
    };

    [Fact]
    public void A_run_that_scraps_much_of_its_roll_is_told_the_ways_out()
    {
        var warning = Assert.Single(Warnings(Job, Cutting(2)));
        Assert.Equal([1], warning.Runs);
        Assert.Equal(77m, warning.Message.Arguments["percent"]);
        Assert.Equal(["remnants", "filler", "divisible", "narrower-stock", "max-trim"], WaysOut(warning));
    }

    [Fact]
    public void Only_the_ways_that_are_open_are_named()
    {
        var job = Job with
        {
            Remnants = new RemnantRule { MinWidth = 1000 },
            Orders = [Narrow with { Unit = OrderUnit.Pieces, Quantity = 2 }],
        };
        Assert.Equal(["narrower-remnants", "filler", "surplus", "narrower-stock", "max-trim"], WaysOut(Warnings(job, Cutting(2))[0]));
    }

    [Fact]
    public void Neither_a_remnant_nor_a_narrow_offcut_is_warned_of()
    {
        var job = Job with { Remnants = new RemnantRule { MinWidth = 300 } };
        Assert.Empty(Warnings(job, Cutting(2) with { Remnant = 930 }, Cutting(7)));
    }

    [Fact]
    public void Runs_with_the_same_ways_out_share_a_warning()
    {
        var warning = Assert.Single(Warnings(Job, Cutting(6), Cutting(8), Cutting(2)));
        Assert.StartsWith("Runs 1 and 3 scrap much of their rolls, up to 77%.", warning.Message.English, StringComparison.Ordinal);
    }

    [Fact]
    public void Surplus_hides_no_shortage_in_the_deliveries_and_fillers_are_left_out()
    {
        var job = Job with { Orders = [Narrow, Narrow with { Id = "none", Quantity = 400 }, Narrow with { Id = "filler", Min = 0 }] };
        var delivery = Assert.Single(Delivery.Of(PlanFigures.Of(job, Plans.FromRuns(job, [Cutting(8)]))));
        Assert.Equal((1600, 1200, 0.75m), (delivery.Ordered, delivery.Delivered, delivery.Share));
    }

    private static Run Cutting(int strips) => new() { Stock = "A", Count = 1, Pieces = [Piece.Strip("W142", strips)] };

    private static IReadOnlyList<PlanWarning> Warnings(Job job, params Run[] runs) =>
        PlanWarning.Of(job, PlanLayout.Of(job, Plans.FromRuns(job, runs)));

    private static IEnumerable<string> WaysOut(PlanWarning warning) =>
        ((Message[])((Message)warning.Message.Arguments["ways"]).Arguments["items"]).Select(way => way.Code["way-out.".Length..]);
}
