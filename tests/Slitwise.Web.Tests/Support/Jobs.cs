using Slitwise.Formats;

namespace Slitwise.Web.Tests.Support;

internal static class Jobs
{
    /// <summary>Each roll holds exactly one strip of 60 and one of 40, so the best plan takes as many rolls as asked.</summary>
    public static JsonObject Pairs(int rolls = 3) => Parse($$"""
        { "name": "Pairs", "stock": [{ "id": "R", "width": 100 }],
          "orders": [{ "id": "A", "width": 60, "quantity": {{rolls}} }, { "id": "B", "width": 40, "quantity": {{rolls}} }] }
        """);

    /// <summary>Its best plan is 2 × (60 + 40) and 3 × (70 + 30).</summary>
    public static JsonObject TwoRuns() => Parse("""
        { "name": "Two runs", "units": { "width": "mm" }, "stock": [{ "id": "R", "width": 100 }],
          "orders": [{ "id": "A", "width": 60, "quantity": 2 }, { "id": "B", "width": 40, "quantity": 2 },
                     { "id": "C", "width": 70, "quantity": 3 }, { "id": "D", "width": 30, "quantity": 3 }] }
        """);

    /// <summary>Easy to plan and out of reach to prove, so that it keeps a worker busy until it is stopped.</summary>
    public static JsonObject Endless()
    {
        var random = new Random(1);
        return Parse(JobJson.Write(new Job
        {
            FirstCut = new() { EdgeTrim = 10, MaxPieces = 12, SetupCost = 1777 },
            Stock = [.. Enumerable.Range(0, 3).Select(i => new Stock { Id = $"S{i}", Width = 1000 + (137 * i) })],
            Orders = [.. Enumerable.Range(0, 60).Select(i => new Order { Id = $"O{i}", Width = random.Next(60, 400), Quantity = random.Next(5, 60) })],
        }));
    }

    public static JsonObject Parse(string json) => JsonNode.Parse(json)!.AsObject();
}
