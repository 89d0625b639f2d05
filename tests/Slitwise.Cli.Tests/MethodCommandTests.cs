using System.Text.Json;

namespace Slitwise.Cli.Tests;

public sealed class MethodCommandTests : IDisposable
{
    // Intermediates that mix the orders need 10 rolls; those of one order need 15.
    private const string Mixed = """
        { "firstCut": { "maxPieces": 2 }, "groups": [ { "id": "g", "maxWidth": 50, "maxPieces": 2 } ],
          "stock": [ { "id": "s", "width": 100, "cost": 1.5 } ],
          "orders": [ { "id": "a", "width": 29, "quantity": 20, "group": "g" }, { "id": "b", "width": 21, "quantity": 20, "group": "g" } ] }
        """;

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public void Methods_lists_each_with_what_it_takes() => desk.Run("methods").Expect(
        ExitCode.Success, [.. Methods.Planning.Concat(Methods.Knapsack).Select(m => $"  {m.Name} ("), "Takes: divisible stock, two phases", "trim=0.003 (0 to 1)"]);

    [Fact]
    public void Compare_prints_a_table_and_writes_json_and_csv()
    {
        desk.Write("job.json", Mixed);
        desk.Run("compare job.json -t 600 --out c.json --out c.csv").Expect(ExitCode.Success, "50.00%", "gilmore-gomory cannot take a group that is not optional");

        using var json = JsonDocument.Parse(desk.Read("c.json"));
        var carvalho = json.RootElement.GetProperty("methods").EnumerateArray().Single(row => row.GetProperty("method").GetString() == "carvalho");
        Assert.Equal((22.5m, 0.5m), (carvalho.GetProperty("cost").GetDecimal(), carvalho.GetProperty("overDefault").GetDecimal()));
        Assert.StartsWith("method,status,cost,overDefault,", desk.Read("c.csv"), StringComparison.Ordinal);
        Assert.Contains("\ncarvalho,feasible,22.5,0.5,", desk.Read("c.csv"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_plan_of_which_the_method_made_nothing_is_not_shown_as_its_own()
    {
        // One roll's worth of strips, less one: rounding down leaves everything to first fit.
        desk.Write("job.json", """{ "stock": [ { "id": "s", "width": 100 } ], "orders": [ { "id": "a", "width": 25, "quantity": 3 } ] }""");

        desk.Run("compare job.json -t 600 --out c.csv").Expect(ExitCode.Success, "all by first fit");
        desk.Run("solve job.json --method carvalho --out plan.json").Expect(ExitCode.Success, "Rolls made by the method itself: 0 of 1.");

        Assert.Matches("\ncarvalho,.*,0,false\r?\n", desk.Read("c.csv"));
        Assert.Equal(new MethodShare(0, 1, CutShort: false), Formats.PlanJson.Parse(desk.Read("plan.json")).Share);
    }

    [Fact]
    public void A_pricing_is_chosen_by_name_and_the_methods_take_the_yard()
    {
        desk.Run("solve --example yard -t 600 --method hoto --param pricing=k-best").Expect(ExitCode.Success, "knapsack method k-best");
        desk.Run("solve --example yard --method hoto --param pricing=best").Expect(ExitCode.BadInput, "choose from own, exact, ");
    }

    [Fact]
    public void Compare_refuses_an_output_of_another_kind() => desk.Run("compare --example steel --out c.pdf").Expect(ExitCode.BadInput, "must end in .json or .csv");
}
