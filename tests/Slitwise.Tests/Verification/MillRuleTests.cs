using static Slitwise.Tests.Verification.Mill;

namespace Slitwise.Tests.Verification;

/// <summary>Sets, passes, parting across the roll, defects, intermediates in stock and other widths.</summary>
public class MillRuleTests
{
    private static readonly Order Rolls = A with { RollLength = 20, Quantity = 40 };
    private static readonly Order ByWeight = A with { Unit = OrderUnit.Weight, Quantity = 900 };
    private static readonly Stock Jumbo = Coil with { Divisible = true };
    private static readonly Run Strips = Cutting(1, Piece.Strip("A", 2));
    private static readonly Run TwoSets = Strips with { Count = 0.8m, Sets = 2 };
    private static readonly Run OneAndB = Cutting(1, Piece.Strip("A"), Intermediate(34));

    // With 2 of edge trim a side, the lanes are 2 to 43 and 50 to 98. Two strips and a kerf take 41.
    private static readonly Stock Flawed = Coil with { Defects = [new(43, 50)] };
    private static readonly Run InLanes = Cutting(1, Piece.Strip("A", 2) with { Lane = 1 }, Intermediate(48) with { Lane = 2 });

    // Wider than the group makes them, and wider than its unpadded content.
    private static readonly Job Processed = Mill.Job with
    {
        Groups = [Pass with { Pad = false, MaxWeight = 1, MaxParts = 1, SetupCost = 3 }],
        Stock = [Coil with { Width = 70, Group = "pass" }],
    };

    // Each rule just kept, and just broken.
    private static readonly (Job Kept, Job Broken, Run[] Runs, string Place, string Cause)[] Rules =
    [
        (
            With(Rolls with { RollLength = 50 }),
            With(Rolls with { RollLength = 50.001m }),
            [Strips],
            "runs[0].pieces[0].order",
            "only 50 long"),
        (Wound(20, 20), Wound(20, 25), [OneAndB], "runs[0].pieces", "differ in rollLength"),
        (Wound(null, null), Wound(null, 25), [OneAndB], "runs[0].pieces", "differ in rollLength"),
        (Of(Jumbo, Rolls), Of(Jumbo with { Length = 50.001m }, Rolls), [TwoSets], "runs[0].count", "2 sets of 20"),
        (Of(Jumbo, ByWeight), Of(Jumbo, Rolls), [TwoSets with { Sets = null }], "runs[0].sets", "is needed"),
        (Of(Coil with { MaxRuns = 2 }, A), Of(Coil with { MaxRuns = 1 }, A), [Strips, Strips], "stock[0]", "maxRuns is 1"),
        (Of(Jumbo with { MinShare = 0.8m }, Rolls), Of(Jumbo with { MinShare = 0.80001m }, Rolls), [TwoSets], "runs[0].count", "minShare"),
        (Of(Jumbo with { MinRest = 0.4m }, Rolls), Of(Jumbo with { MinRest = 0.41m }, Rolls), [TwoSets, TwoSets], "stock[0]", "leave 0.4"),
        (Light(100), Light(100.001m), [Cutting(1, Piece.Strip("A") with { Parts = 2 })], "runs[0].pieces[0]", "weighs 100"),
        (
            Parted(false),
            Parted(true),
            [Cutting(1, Piece.Strip("A") with { Parts = 2 }, Intermediate(34))],
            "runs[0].pieces[1].parts",
            "together"),
        (Trimmed(0.6m), Trimmed(0.599m), [Strips], "runs[0]", "allows 59.9"),
        (
            With(Pass with { MaxTrimShare = 0.12m }),
            With(Pass with { MaxTrimShare = 0.11m }),
            [OneAndB],
            "runs[0].pieces[1]",
            "maxTrimShare"),
        (With(Flawed), With(Coil with { Defects = [new(42.99999m, 50)] }), [InLanes], "runs[0]", "lane 1 need 41"),
        (With(Flawed), With(Flawed with { Width = 99.99999m }), [InLanes], "runs[0]", "lane 2 need 48"),
        (With(Coil), With(Flawed), [Strips], "runs[0].pieces[0].lane", "is needed"),
        (
            With(Coil with { Defects = [new(5, 6), new(0, 1)] }),
            With(Flawed),
            [Cutting(1, Piece.Strip("A") with { Lane = 3 })],
            "runs[0].pieces[0].lane",
            "1 to 2"),
        (
            Keeping(Coil),
            Keeping(Flawed),
            [Cutting(1, Piece.Strip("A") with { Lane = 1 }) with { Remnant = 75 }],
            "runs[0].remnant",
            "defects"),
        (Processed, With(Coil), [Cutting(1, Piece.Strip("B", 4))], "runs[0].pieces[0].order", "not from the stock roll"),
        (With(Coil), Processed, [Strips], "runs[0].pieces[0].order", "not from an intermediate"),
        (
            With(A with { OtherWidths = [21] }),
            With(A with { OtherWidths = [22] }),
            [Cutting(1, Piece.Strip("A") with { Width = 21 })],
            "runs[0].pieces[0].width",
            "20 or 22"),
        (With(Coil), With(Coil with { Hold = true }), [Strips], "runs[0].stock", "on hold"),
    ];

    public static TheoryData<int> RuleCases => [.. Enumerable.Range(0, Rules.Length)];

    [Theory]
    [MemberData(nameof(RuleCases))]
    public void Each_rule_is_held_to_its_limit(int number)
    {
        var (kept, broken, runs, place, cause) = Rules[number];
        Assert.Empty(JobValidator.Faults(kept).Concat(JobValidator.Faults(broken)));
        Assert.Empty(Verifier.CheckRuns(kept, runs));
        OnlyFault(Verifier.CheckRuns(broken, runs), place, cause);
    }

    [Fact]
    public void A_strip_gives_whole_rolls_of_its_length_or_one_in_each_set()
    {
        Assert.Equal(3 * 2 * 2, Made(With(Rolls), Strips with { Count = 3 }));

        // The count is rounded, but the rolls are not.
        Assert.Equal(2 * 7, Made(Of(Jumbo with { Length = 60 }, Rolls), Strips with { Count = 2.333333m, Sets = 7 }));
    }

    [Fact]
    public void A_strip_of_another_width_weighs_by_that_width() =>
        Assert.Equal(250, Made(With(ByWeight with { OtherWidths = [25] }), Cutting(1, Piece.Strip("A") with { Width = 25 })));

    [Theory]
    [InlineData("0.5", 109)]
    [InlineData("1", 200)]
    [InlineData("0.9999999", 199.99998)]
    [InlineData("1.25", 259)]
    public void Rewinding_is_charged_once_if_a_roll_is_left_begun(string used, decimal cost)
    {
        var half = Strips with { Count = decimal.Parse(used, System.Globalization.CultureInfo.InvariantCulture) / 2 };
        Assert.Equal(cost, Verifier.Cost(Of(Jumbo with { RewindCost = 9 }, ByWeight), [half, half]));
    }

    [Fact]
    public void Parting_together_is_charged_for_the_roll()
    {
        Run[] runs = [Cutting(3, Piece.Strip("A", 2), Intermediate(34))];
        Assert.Equal(3 * (200 + 7 + (2 * 5)), Verifier.Cost(Parted(false), runs));
        Assert.Equal(3 * (200 + 7 + 5), Verifier.Cost(Parted(true), runs));
    }

    [Fact]
    public void An_intermediate_in_stock_bears_no_process_and_shares_its_groups_knife_settings()
    {
        var job = Processed with
        {
            Slitters = [new Slitter { Id = "line", Cost = 1000 }],
            FirstCut = new Cut(),
            Groups = [Pass with { SetupCost = 3 }],
            Stock = [Processed.Stock[0], Coil with { Id = "raw" }],
        };
        var fromStock = Cutting(1, Piece.Strip("B", 2));
        var fromRaw = new Run { Stock = "raw", Slitter = "line", Count = 1, Pieces = [Intermediate(34)] };
        Assert.Empty(Verifier.CheckRuns(job, [fromStock, fromRaw]));
        Assert.Equal(200 + 3, Verifier.Cost(job, [fromStock]));
        Assert.Equal(200 + 3 + 200 + 1000 + 7, Verifier.Cost(job, [fromStock, fromRaw]));
        OnlyFault(Verifier.CheckRuns(job, [fromStock with { Slitter = "line" }]), "runs[0].slitter", "passes no slitter");
    }

    [Fact]
    public void A_locked_run_is_matched_by_its_lanes_and_widths_and_may_leave_out_its_sets()
    {
        var left = Cutting(1, Piece.Strip("A") with { Lane = 1 });
        var job = With(Flawed) with { Orders = [A with { OtherWidths = [21] }], Locked = [left] };
        Assert.Empty(Verifier.CheckRuns(job, [left]));
        OnlyFault(Verifier.CheckRuns(job, [Cutting(1, Piece.Strip("A") with { Lane = 2 })]), "locked[0]", "does not hold");
        OnlyFault(Verifier.CheckRuns(job, [Cutting(1, Piece.Strip("A") with { Lane = 1, Width = 21 })]), "locked[0]", "does not hold");

        var inSets = Of(Jumbo, Rolls) with { Locked = [TwoSets with { Sets = null }] };
        Assert.Empty(JobValidator.Faults(inSets));
        Assert.Equal(2, PlanFinisher.Finish(inSets, inSets.Locked, double.NegativeInfinity).Runs[0].Sets);
    }

    private static decimal Made(Job job, Run run) => PlanFigures.Of(job, Claiming(run)).Orders[0].Made;

    private static Job Of(Stock stock, Order order) => Mill.Job with { Stock = [stock], Orders = [order] };

    private static Job Wound(decimal? a, decimal? b) => Mill.Job with { Orders = [A with { RollLength = a }, B with { RollLength = b }] };

    private static Job Light(decimal least) => With(A with { MaxCoilWeight = 150, MinCoilWeight = least });

    private static Job Trimmed(decimal share) => WithFirstCut(cut => cut with { MaxTrimShare = share });

    private static Job Keeping(Stock stock) => With(stock) with { Remnants = new RemnantRule { MinWidth = 10 } };

    private static Job Parted(bool together) =>
        WithFirstCut(cut => cut with { PartCost = 5, PartTogether = together }) with { Orders = [A with { MaxCoilWeight = 150 }, B] };
}
