using Slitwise.Tests.Oracle;
using static Slitwise.Tests.Verification.Mill;

namespace Slitwise.Tests.Finishing;

public class ShortfallTests
{
    private static readonly Job Sound = Verification.Mill.Job;
    private static readonly Stock Single = Coil with { Available = 1 };
    private static readonly Order Heavy = A with { Unit = OrderUnit.Weight, Quantity = 700 };
    private static readonly Run OnlyC = Cutting(1, Piece.Strip("C", 4));

    private static readonly (Job Job, Run[] Runs, string Reason)[] Cases =
    [
        (Alone(B with { Width = 49 }), [], "order B is 49 wide; with 2 of edge trim it passes the 50 limit of pass"),
        (Alone(B with { Width = 97 }) with { Groups = [Pass with { Optional = true }] }, [], "order B is 97 wide; with 4 of edge trim it does not fit the 100 of the widest roll that can serve it"),
        (Alone(B) with { Groups = [Pass with { Parent = "top" }, new Group { Id = "top", MaxWidth = 29 }] }, [], "order B is 15 wide and needs an intermediate of pass at least 30 wide; it passes the 29 limit of top"),
        (Alone(B) with { FirstCut = new Cut { MaxIntermediates = 0 } }, [], "it needs an intermediate of pass, but the cut before has a maxIntermediates of 0"),
        (Alone(B) with { Groups = [Pass with { MaxTrim = 1 }] }, [], "the edge trim of pass is 2, more than its maxTrim of 1"),
        (Alone(A) with { FirstCut = new Cut(), Slitters = [new Slitter { Id = "s", MaxWidth = 99 }] }, [], "no slitter takes the width of any stock that can serve it"),
        (Alone(A with { Material = "CR" }), [], "there is no stock of material CR"),
        (Alone(A, Coil with { Material = "CR" }), [], "it names no material, and all stock has one"),
        (Alone(A with { Grades = ["x", "y"] }), [], "there is no stock of grade x or y"),
        (Alone(A, Coil with { Available = 0 }), [], "no roll is available"),
        (Alone(A, Coil with { Divisible = true }), [], "it is in pieces, and all stock on hand that would suit it is divisible"),
        (Alone(A with { MaxCoilWeight = 150 }) with { FirstCut = new Cut { MaxParts = 1 } }, [], "a strip comes to at least 200 kg, the limit is 150 kg, and it may not be parted"),
        (Alone(Heavy with { Min = 650, Max = 750 }), [], "a strip gives 200 kg, and no whole number of strips lands between 650 and 750 kg"),
        (Alone(A) with { MinRun = 5 }, [], "the least run of 5 rolls would make more than its max of 4 pieces"),
        (Alone(Heavy with { Quantity = 4032, Grades = ["1020"] }, Single with { Grade = "1020" }, Coil with { Id = "other" }), [], "grade 1020 is at least 3,200 kg short"),
        (Alone(A with { Quantity = 12 }, Single with { Weight = null }), [], "the stock is at least 75 m short"),
        (Alone(A with { Quantity = 12 }, Single with { Weight = null, Length = null }), [], "the stock is at least 2 rolls short"),
        (Alone(A, Single) with { FirstCut = new Cut { MaxPieces = 3 } }, [], "all stock that can serve it gives at most 3 pieces"),
        (Alone(A with { Quantity = 6, MixGrades = false }, Single, Single with { Id = "other", Grade = "x" }), [], "it must come from one grade, and none gives more than 4 pieces"),
        (Rivals(A, A with { Priority = 1 }), [OnlyC], "the stock is at least 666 kg short; stock went to orders of higher priority (C)"),
        (Rivals(A with { Width = 15, Quantity = 1 }, A with { Due = new DateOnly(2030, 1, 1) }), [OnlyC], "all stock that can serve it is used up; some went to orders due earlier (C)"),
        (Rivals(A with { Width = 15, Quantity = 1 }, A) with { Locked = [OnlyC] }, [OnlyC], "all stock that can serve it is used up; some went to locked runs"),
        (Rivals(A with { Width = 15, Quantity = 1, Priority = 1 }, A), [OnlyC], "all stock that can serve it is used up"),
        (Alone(Heavy with { Max = 750 }, Coil, Coil with { Id = "other", Weight = 1200 }), [Cutting(1, Piece.Strip("A", 3))], "one more strip would take it past its max of 750 kg"),
        (Alone(A with { Width = 30 }) with { Groups = [], FirstCut = new Cut { MaxTrim = 9 } }, [], "no combination of its strip with others fills a roll to within maxTrim"),
        (Alone(B) with { Groups = [Pass with { MinWidth = 48, Pad = false }] }, [], "no combination of its strip with others makes an intermediate of pass from 48 to 50 wide without padding"),
        (Alone(B) with { Groups = [Pass with { MinWidth = 48, MaxTrim = 2 }] }, [], "no combination of its strip with others makes an intermediate of pass from 48 to 50 wide within its maxTrim"),
        (Alone(A with { Width = 30 }) with { Groups = [], FirstCut = new Cut { MaxTrim = 10 } }, [], "this plan does not make enough of it; stock is left, but the order is bound by maxTrim"),
        (Alone(A with { Width = 200, OtherWidths = [97] }), [], "order A is 97 wide; with 4 of edge trim it does not fit the 100 of the widest roll that can serve it"),
        (Alone(A with { Width = 200, OtherWidths = [20] }), [], "this plan does not make enough of it"),
        (Alone(A with { Width = 60 }, Coil with { Defects = [new(45, 50)] }), [], "order A is 60 wide; it does not fit between the defects of any roll that is wide enough"),
        (Alone(A with { RollLength = 9000 }), [], "no stock on hand that would suit it is as long as its rollLength of 9000"),
        (Alone(A with { MinCoilWeight = 250 }), [], "a strip comes to at most 200 kg, below its minCoilWeight of 250 kg"),
        (Alone(A, Coil with { Group = "pass" }), [], "all stock on hand that would suit it has been through a process that does not lead to it"),
        (Alone(B with { Width = 49 }, Coil with { Group = "pass" }), [], "this plan does not make enough of it"),
        (Alone(A), [], "this plan does not make enough of it"),
    ];

    public static TheoryData<int> All => [.. Enumerable.Range(0, Cases.Length)];

    [Theory]
    [MemberData(nameof(All))]
    public void A_short_order_has_its_reason(int at)
    {
        var (job, runs, reason) = Cases[at];
        JobValidator.Validate(job);
        Assert.Equal(reason, Assert.Single(PlanFinisher.Finish(job, runs, 0).Shortfalls).Reason);
    }

    [Theory]
    [InlineData(PlanStatus.Unknown, false, 4, "short.out-of-time")]
    [InlineData(PlanStatus.Infeasible, false, 4, "short.also-out-of-time")]
    [InlineData(PlanStatus.Unknown, false, 12, "short.also-out-of-time")]
    [InlineData(PlanStatus.Infeasible, true, 4, "short.not-together")]
    [InlineData(PlanStatus.Infeasible, true, 12, "short.stock-short")]
    public void Time_is_blamed_where_the_search_was_cut_short(PlanStatus status, bool proven, int quantity, string code)
    {
        var job = Alone(A with { Quantity = quantity }, Single);
        var plan = PlanFinisher.Finish(job, [], 0, status == PlanStatus.Infeasible, [new(null, 0, 0, 0, status, proven)]);
        Assert.Equal(code, Assert.Single(plan.Shortfalls).Message.Code);
    }

    [Fact]
    public void An_order_that_is_ruled_out_does_not_take_the_blame_from_time_for_the_others()
    {
        var job = Rivals(A, A with { Width = 200 });
        var plan = PlanFinisher.Finish(job, [], 0, true, [new(null, 0, 0, 0, PlanStatus.Infeasible, Proven: false)]);
        Assert.Equal(["short.out-of-time", "short.too-wide-for-stock"], plan.Shortfalls.Select(shortfall => shortfall.Message.Code));
        Assert.StartsWith("o pedido C tem 200 de largura; com 4 de refilo, não cabe", plan.Shortfalls[1].Message.Portuguese, StringComparison.Ordinal);
    }

    [Fact]
    public void A_reason_that_rules_out_every_plan_is_borne_out_by_brute_force()
    {
        var claims = 0;
        for (var seed = 0; seed < 300; seed++)
        {
            var job = TinyJobs.Generate(seed, (TinyJobs.Mix(seed, 7) & ~TinyRules.SetupCost & ~TinyRules.Locked) | (seed % 2 == 0 ? TinyRules.Priorities : 0));
            if (Plans.FromRuns(job, []).Shortfalls.FirstOrDefault(shortfall => !shortfall.Reason.StartsWith("this plan", StringComparison.Ordinal)) is { } claim)
            {
                claims++;
                Assert.True(BruteForce.Best(job) is null, $"{job.Name} can be met, though {claim.Reason}");
            }
        }

        Assert.InRange(claims, 75, 300);
    }

    private static Job Alone(Order order, params Stock[] stock) =>
        Sound with { Orders = [order], Stock = stock.Length > 0 ? stock : [Coil], Units = new Units { Weight = "kg", Length = "m" } };

    private static Job Rivals(Order loser, Order winner) => Alone(loser, Single) with { Orders = [loser, winner with { Id = "C" }] };
}
