using static Slitwise.Tests.Verification.Mill;

namespace Slitwise.Tests.Validation;

/// <summary>The faults of mill rules that take more than one number to see. Each number's own range is tested with its description.</summary>
public class MillRuleValidationTests
{
    private static readonly Job Sound = Verification.Mill.Job;
    private static readonly Job Rolled = With(Pass with { CostPerWeight = 1 });

    private static readonly (Job Job, string Place, string Cause)[] Malformed =
    [
        (With(A with { RollLength = 5, Unit = OrderUnit.Weight }), "orders[0].rollLength", "unit pieces"),
        (With(A with { RollLength = 5, Quantity = 2e9m }), "orders[0].quantity", "at most 1,000,000,000"),
        (With(B with { RollLength = 5 }) with { Groups = [Pass with { Parent = "top" }, new Group { Id = "top", Elongation = 2 }] }, "orders[1].rollLength", "\"top\""),
        (With(A with { RollLength = 5 }) with { Stock = [Coil with { Length = null, Divisible = true }] }, "stock[0].length", "rollLength"),
        (With(A with { MinCoilWeight = 5 }) with { Stock = [Coil with { Weight = null }] }, "stock[0].weight", "minCoilWeight"),
        (With(A with { MinCoilWeight = 5, MaxCoilWeight = 4 }), "orders[0].minCoilWeight", "above the maxCoilWeight"),
        (With(A with { OtherWidths = [21, 0] }), "orders[0].otherWidths[1]", "above 0"),
        (With(A with { OtherWidths = [20.000001m] }), "orders[0].otherWidths[0]", "decimal places"),
        (With(A with { OtherWidths = [0.001m], AnySurplus = true }), "orders[0].otherWidths", "same unit"),
        (With(A with { OtherWidths = [.. Enumerable.Repeat(21m, 101)] }), "orders[0].otherWidths", "limit is 100"),
        (With(A with { OtherWidths = null! }), "orders[0].otherWidths", "null"),
        (With(Coil with { MinShare = 20, Available = 3 }), "stock[0].minShare", "0.05 for 5%"),
        (With(Coil with { Group = "rolling" }), "stock[0].group", "no group"),
        (With(Coil with { Defects = [new(30, 30)] }), "stock[0].defects[0].to", "above the defect's start"),
        (With(Coil with { Defects = [new(-1, 30)] }), "stock[0].defects[0].from", "negative"),
        (With(Coil with { Defects = [new(90, 100.1m)] }), "stock[0].defects[0].to", "past the roll's width"),
        (With(Coil with { Defects = [new(40, 50), new(60, 70), new(10, 41)] }), "stock[0].defects[0]", "overlaps the defect from 10 to 41"),
        (With(Coil with { Defects = [null!] }), "stock[0].defects[0]", "null"),
        (With(Coil with { Defects = [.. Enumerable.Repeat(new Defect(1, 2), 101)] }), "stock[0].defects", "limit is 100"),
        (WithSlitters(new Slitter { Id = "s" }) with { FirstCut = new Cut { PartTogether = true } }, "firstCut", "with slitters"),
        (Rolled with { Stock = [Coil with { Weight = null }] }, "stock[0].weight", "costPerWeight"),
        (With(Coil with { MaxRuns = 1 }) with { Locked = [Cutting(1, Piece.Strip("A")), Cutting(1, Piece.Strip("A"))] }, "stock[0]", "maxRuns"),
    ];

    public static TheoryData<int> Cases => [.. Enumerable.Range(0, Malformed.Length)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_malformed_rule_gets_one_fault_at_its_place(int number) =>
        OnlyFault(JobValidator.Faults(Malformed[number].Job), Malformed[number].Place, Malformed[number].Cause);

    [Fact]
    public void Defects_may_touch_each_other_and_the_edges() =>
        Assert.Empty(JobValidator.Faults(With(Coil with { Defects = [new(90, 100), new(0, 10), new(10, 12)] })));

    [Fact]
    public void Stock_past_a_process_needs_no_measure_for_that_process_or_for_orders_that_it_cannot_serve() => Assert.Empty(JobValidator.Faults(
        Rolled with { Stock = [Coil with { Weight = null, Group = "pass" }], Orders = [A with { Unit = OrderUnit.Weight }, B] }));

    [Fact]
    public void Locked_runs_may_leave_a_rest_that_further_runs_can_mend() => Assert.Empty(JobValidator.Faults(Sound with
    {
        Stock = [Coil with { Divisible = true, MinRest = 0.5m }],
        Orders = [A with { Unit = OrderUnit.Weight, Quantity = 500 }],
        Locked = [Cutting(0.9m, Piece.Strip("A"))],
    }));
}
