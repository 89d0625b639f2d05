using static Slitwise.Tests.Verification.Mill;

namespace Slitwise.Tests.Verification;

public class CostTests
{
    [Fact]
    public void Every_term_of_the_cost_is_as_worked_by_hand()
    {
        var job = new Job
        {
            Slitters = [new Slitter { Id = "s", EdgeTrim = 4, Kerf = 1, Cost = 3, SetupCost = 50, PartCost = 2 }],
            Groups = [Pass with { CostPerWeight = 0.1m, CostPerLength = 0.2m, MaxWeight = 300, SetupCost = 11, PartCost = 5 }],
            Stock = [Coil with { TrimCost = 0.5m, Preference = 0.25m }],
            Orders = [A with { Quantity = 3, Max = 4, SurplusCost = 6 }, B with { Min = 1, FillerValue = 4, MaxCoilWeight = 50 }],
            Remnants = new RemnantRule { MinWidth = 10, Value = 0.5m },
        };
        var plan = Plans.FromRuns(job, [Mill.Run with { Slitter = "s", Remnant = 19 }]);
        var expected = new CostBreakdown
        {
            Stock = 2 * 150,
            Slitters = 2 * 3,
            Trim = 2 * 0.5m * (100 - 70 - 19),
            Processing = 2 * (7 + 34 + 10),
            Parting = 2 * (2 + (2 * 2 * 5)),
            Setups = 50 + 11,
            Surplus = 6,
            FillerCredit = 3 * 4,
            RemnantCredit = 2 * 0.5m * 150 * 0.19m,
            Total = 489.5m,
        };

        Assert.Empty(Verifier.Check(job, plan));
        Assert.Equal(expected, PlanFigures.Of(job, plan).Cost);
        Assert.Equal(489.5m, plan.Cost);
    }

    [Fact]
    public void A_knife_setting_is_its_widths_on_its_slitter_whatever_the_orders_material_or_remnant()
    {
        var job = new Job
        {
            Slitters = [new Slitter { Id = "x", SetupCost = 1 }, new Slitter { Id = "y", SetupCost = 10 }],
            Stock = [Coil with { Cost = 0 }, Coil with { Id = "thin", Cost = 0, Material = "thin" }],
            Orders = [A, A with { Id = "T", Width = 20.00m, Material = "thin" }],
        };
        var run = Cutting(1, Piece.Strip("A", 2)) with { Slitter = "x" };
        Run[] alike = [run, run with { Remnant = 60 }, run with { Stock = "thin", Pieces = [Piece.Strip("T"), Piece.Strip("T")] }];
        Assert.Equal(1, Verifier.Cost(job, alike));
        Assert.Equal(12, Verifier.Cost(job, [.. alike, run with { Slitter = "y" }, run with { Pieces = [Piece.Strip("A")] }]));
    }

    [Fact]
    public void A_strip_is_lengthened_only_by_the_groups_that_it_passes_through()
    {
        var job = new Job
        {
            Groups = [new Group { Id = "roll", Elongation = 2 }, new Group { Id = "pass", Parent = "roll", Elongation = 1.5m, Optional = true, CostPerLength = 1 }],
            Stock = [Coil with { Cost = 0 }],
            Orders = [B with { Unit = OrderUnit.Length }],
        };
        var plan = Plans.FromRuns(job, [Cutting(1, Piece.Intermediate("roll", 45, 1, [Piece.Strip("B"), Intermediate(30)]))]);
        Assert.Equal(100 + (2 * 150), PlanFigures.Of(job, plan).Orders[0].Made);
        Assert.Equal(100, plan.Cost);
    }
}
