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
    public void Compare_refuses_an_output_of_another_kind() => desk.Run("compare --example steel --out c.pdf").Expect(ExitCode.BadInput, "must end in .json or .csv");
}
