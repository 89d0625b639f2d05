using static Slitwise.Tests.Verification.Mill;

namespace Slitwise.Tests.Verification;

public class VerifierTests
{
    private static readonly Job Sound = Mill.Job;
    private static readonly Run Two = Mill.Run;
    private static readonly Job Keeping = Sound with { Remnants = new RemnantRule { MinWidth = 19 } };
    private static readonly Run Kept = Two with { Remnant = 19 };

    // Each rule just kept, and just broken.
    private static readonly (Job Kept, Job Broken, Run Run, string Place, string Cause)[] Rules =
    [
        (With(Coil with { Width = 80 }), With(Coil with { Width = 79.99999m }), Two, "runs[0]", "need 80, but the roll is 79.99999"),
        (With(Pass with { Kerf = 2 }), With(Pass with { Kerf = 2.00001m }), Two, "runs[0].pieces[1]", "need 34.00001"),
        (With(Pass with { Pad = false, EdgeTrim = 4 }), With(Pass with { Pad = false }), Two, "runs[0].pieces[1].width", "no padding"),
        (With(Pass with { MinWidth = 34 }), With(Pass with { MinWidth = 35 }), Two, "runs[0].pieces[1].width", "at least 35"),
        (With(Pass with { MaxWidth = 34 }), With(Pass with { MaxWidth = 33 }), Two, "runs[0].pieces[1].width", "at most 33"),
        (First(maxPieces: 3), First(maxPieces: 2), Two, "runs[0]", "3 pieces"),
        (WithFirstCut(cut => cut with { MaxIntermediates = 1 }), WithFirstCut(cut => cut with { MaxIntermediates = 0 }), Two, "runs[0]", "1 intermediates"),
        (First(maxTrim: 26), First(maxTrim: 25), Two, "runs[0]", "26 of trim"),
        (With(Pass with { MaxTrim = 4 }), With(Pass with { MaxTrim = 3 }), Two, "runs[0].pieces[1]", "4 of trim"),
        (WithFirstCut(cut => cut with { MaxDistinctWidths = 2 }), WithFirstCut(cut => cut with { MaxDistinctWidths = 1 }), Two, "runs[0]", "2 different widths"),
        (With(Coil with { Available = 2 }), With(Coil with { Available = 1 }), Two, "stock[0]", "take 2 rolls"),
        (Sound, With(A with { Quantity = 3 }), Two, "orders[0]", "over its max of 3"),
        (With(ByWeight(A, 799.9993m)), With(ByWeight(A, 799.999m)), Two, "orders[0]", "make 800"),
        (With(Pass with { Optional = true }), Sound, Cutting(1, Piece.Strip("B")), "runs[0].pieces[0].order", "not from the stock roll"),
        (With(A with { Group = "pass" }), Sound, Cutting(1, Piece.Intermediate("pass", 30, 1, [Piece.Strip("A")])), "runs[0].pieces[0].pieces[0].order", "is cut from the stock roll"),
        (Sound, Sound with { Groups = [Pass with { Parent = "top" }, new Group { Id = "top" }] }, Two, "runs[0].pieces[1].group", "intermediate of \"top\""),
        (Graded("x"), Graded("y"), Two, "runs[0].pieces[0].order", "needs grade x"),
        (Sound, With(A with { Material = "CR" }), Two, "runs[0].pieces[0].order", "material \"CR\""),
        (Divisible(ByWeight(A, 900)), Divisible(A), Cutting(1, Piece.Strip("A")), "runs[0].pieces[0].order", "divisible"),
        (Divisible(ByWeight(A, 900)), With(ByWeight(A, 900)), Cutting(0.5m, Piece.Strip("A")), "runs[0].count", "whole number"),
        (Sound with { MinRun = 2 }, Sound with { MinRun = 3 }, Two, "runs[0].count", "minRun of 3"),
        (Sound with { MinRun = 3, Locked = [Two] }, Sound with { MinRun = 3 }, Two with { Locked = true }, "runs[0].count", "minRun of 3"),
        (Sound with { Locked = [Cutting(2, Piece.Strip("A"), Intermediate(34.0m), Piece.Strip("A"))] }, Sound with { Locked = [Two with { Count = 1 }] }, Two, "locked[0]", "does not hold"),
        (OfMaterial("thin"), OfMaterial("thick"), Two, "runs[0]", "maxPieces is 2"),
        (WithSlitters(Slitter(100, 100)), WithSlitters(Slitter(0, 99)), Two with { Slitter = "s" }, "runs[0].slitter", "at most 99"),
        (WithSlitters(Slitter(100, null)), WithSlitters(Slitter(101, null)), Two with { Slitter = "s" }, "runs[0].slitter", "at least 101"),
        (Sound, WithSlitters(Slitter(0, null)), Two, "runs[0].slitter", "is needed"),
        (With(A with { MaxCoilWeight = 200 }), With(A with { MaxCoilWeight = 199.999m }), Two, "runs[0].pieces[0].parts", "calls for 2"),
        (Parted(3), Parted(2), Cutting(1, Intermediate(34) with { Parts = 3 }), "runs[0].pieces[0]", "maxParts is 2"),
        (Keeping, Sound, Kept, "runs[0].remnant", "keeps no remnants"),
        (Keeping, Sound with { Remnants = new RemnantRule { MinWidth = 20 } }, Kept, "runs[0].remnant", "narrower"),
        (Keeping, Keeping with { Stock = [Coil with { Width = 101 }] }, Kept, "runs[0].remnant", "leave 20"),
        (Keeping with { FirstCut = First(maxPieces: 4).FirstCut }, Keeping with { FirstCut = First(maxPieces: 3).FirstCut }, Kept, "runs[0]", "4 pieces with the remnant"),
        (Keeping with { FirstCut = First(maxTrim: 7).FirstCut with { MaxDistinctWidths = 2 } }, Keeping with { FirstCut = First(maxTrim: 6).FirstCut }, Kept, "runs[0]", "7 of trim"),
    ];

    private static readonly (Run? Run, string Place)[] Nonsense =
    [
        (null, "runs[0]"),
        (Two with { Stock = null! }, "runs[0].stock"),
        (Two with { Slitter = "none" }, "runs[0].slitter"),
        (Two with { Count = 0 }, "runs[0].count"),
        (Two with { Count = decimal.MaxValue }, "runs[0].count"),
        (Two with { Remnant = decimal.MinValue }, "runs[0].remnant"),
        (Two with { Pieces = null! }, "runs[0].pieces"),
        (Cutting(1), "runs[0].pieces"),
        (Cutting(1, [null!]), "runs[0].pieces[0]"),
        (Cutting(1, new Piece()), "runs[0].pieces[0]"),
        (Cutting(1, Piece.Strip("Z")), "runs[0].pieces[0].order"),
        (Cutting(1, Piece.Strip("A", -1)), "runs[0].pieces[0].count"),
        (Cutting(1, Piece.Strip("A", int.MaxValue)), "runs[0].pieces[0].count"),
        (Cutting(1, Piece.Strip("A") with { Width = 21 }), "runs[0].pieces[0].width"),
        (Cutting(1, Intermediate(34) with { Width = null }), "runs[0].pieces[0].width"),
        (Cutting(1, Intermediate(decimal.MaxValue)), "runs[0].pieces[0].width"),
        (Cutting(1, Intermediate(34) with { Pieces = [] }), "runs[0].pieces[0].pieces"),
        (Cutting(1, Enumerable.Range(0, 50_000).Aggregate(Piece.Strip("B"), (inner, _) => Piece.Intermediate("pass", 34, 1, [inner]))), "runs[0].pieces[0].pieces[0]"),
    ];

    public static TheoryData<int> RuleCases => [.. Enumerable.Range(0, Rules.Length)];

    public static TheoryData<int> NonsenseCases => [.. Enumerable.Range(0, Nonsense.Length)];

    [Theory]
    [MemberData(nameof(RuleCases))]
    public void A_rule_holds_at_its_limit_and_breaks_past_it(int at)
    {
        var (kept, broken, run, place, cause) = Rules[at];
        Assert.Empty(Verifier.CheckRuns(kept, [run]));
        OnlyFault(Verifier.CheckRuns(broken, [run]), place, cause);
    }

    [Theory]
    [MemberData(nameof(NonsenseCases))]
    public void Nonsense_is_reported_and_never_thrown(int at)
    {
        var plan = Plans.FromRuns(Sound, [Nonsense[at].Run!, Two]);
        Assert.StartsWith(Nonsense[at].Place, Assert.Single(Verifier.Check(Sound, plan)).Place, StringComparison.Ordinal);
        Assert.Equal(PlanStatus.Unknown, plan.Status);
        Assert.Equal(2, PlanLayout.Of(Sound, plan).Runs[^1].Number);
        Assert.Equal(4, PlanFigures.Of(Sound, plan).Orders[0].Made);
    }

    [Fact]
    public void Sums_that_overflow_are_a_fault() =>
        OnlyFault(Verifier.CheckRuns(With(Coil with { Cost = 1e12m }), [Two with { Count = 1e18m }]), "runs", "too large");

    [Fact]
    public void Stock_without_a_grade_is_a_grade_of_its_own()
    {
        var job = With(A with { MixGrades = false }) with { Stock = [Coil, Coil with { Id = "other", Grade = "x" }] };
        OnlyFault(Verifier.CheckRuns(job, [Two with { Count = 1 }, Two with { Count = 1, Stock = "other" }]), "orders[0]", "mix grades");
    }

    [Theory]
    [InlineData(PlanStatus.Optimal, 2, "414", "414", null)]
    [InlineData(PlanStatus.Optimal, 2, "414.0004", "413.9992", null)]
    [InlineData(PlanStatus.Feasible, 2, "414", "-79228162514264337593543950335", null)]
    [InlineData(PlanStatus.Feasible, 2, "414.001", "0", "cost")]
    [InlineData(PlanStatus.Feasible, 2, "414", "414.001", "lowerBound")]
    [InlineData(PlanStatus.Optimal, 2, "414", "413.999", "status")]
    [InlineData(PlanStatus.Feasible, 1, "207", "0", "orders[0] orders[1]")]
    [InlineData(PlanStatus.Infeasible, 1, "207", "0", null)]
    public void A_whole_plan_must_be_what_it_claims(PlanStatus status, int count, string cost, string bound, string? places)
    {
        var plan = new Plan { Status = status, Cost = Parse(cost), LowerBound = Parse(bound), Runs = [Two with { Count = count }] };
        Assert.Equal(places?.Split(' ') ?? [], Verifier.Check(Sound, plan).Select(fault => fault.Place));
    }

    [Fact]
    public void A_knapsack_is_one_roll_of_the_first_stock_worth_its_strips_less_its_processing()
    {
        var job = Sound with { Stock = [Coil, Coil with { Id = "other" }], MinRun = 2 };
        var plan = new KnapsackPlan { Status = PlanStatus.Optimal, Value = 63, UpperBound = 63, Run = Two with { Count = 1 } };
        Assert.Empty(Verifier.Check(job, plan));
        OnlyFault(Verifier.Check(job, plan with { Value = 70 }), "value", "63");
        OnlyFault(Verifier.Check(job, plan with { UpperBound = 62 }), "upperBound", "no bound");
        OnlyFault(Verifier.Check(job, plan with { UpperBound = 64 }), "status", "optimal");
        OnlyFault(Verifier.Check(job, plan with { Run = plan.Run with { Stock = "other" } }), "runs[0]", "first stock");
    }

    private static decimal Parse(string number) => decimal.Parse(number, System.Globalization.CultureInfo.InvariantCulture);

    private static Job First(int? maxPieces = null, decimal? maxTrim = null) => WithFirstCut(cut => cut with { MaxPieces = maxPieces, MaxTrim = maxTrim });

    private static Order ByWeight(Order order, decimal most) => order with { Unit = OrderUnit.Weight, Max = most };

    private static Job Divisible(Order order) => With(order) with { Stock = [Coil with { Divisible = true }] };

    private static Job Graded(string grade) => With(A with { Grades = ["x"] }) with { Stock = [Coil with { Grade = grade }] };

    private static Slitter Slitter(decimal least, decimal? most) => new() { Id = "s", MinWidth = least, MaxWidth = most };

    // The first cut makes the intermediate, so its limit on parts counts, and the group's does not.
    private static Job Parted(int most) => WithFirstCut(cut => cut with { MaxParts = most }) with { Groups = [Pass with { MaxWeight = 150, MaxParts = 1 }] };

    private static Job OfMaterial(string material) =>
        WithFirstCut(cut => cut with { ByMaterial = new Dictionary<string, MaterialLimits> { ["thick"] = new() { MaxPieces = 2 } } }) with
        {
            Stock = [Coil with { Material = material }],
            Orders = [A with { Material = material }, B with { Material = material }],
        };
}
