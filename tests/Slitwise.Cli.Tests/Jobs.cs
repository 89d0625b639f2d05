namespace Slitwise.Cli.Tests;

/// <summary>Files small enough to reckon by hand.</summary>
internal static class Jobs
{
    /// <summary>Two rolls of A, A, B make it with no trim, for 200.</summary>
    public const string Small = """
        { "stock": [ { "id": "S", "width": 100, "available": 9 } ],
          "orders": [ { "id": "A", "width": 30, "quantity": 4 }, { "id": "B", "width": 40, "quantity": 2 } ] }
        """;

    /// <summary>A plan for <see cref="Small"/> that takes a roll too many.</summary>
    public const string Wasteful = """
        { "status": "feasible", "cost": 300, "lowerBound": 0, "runs": [
          { "stock": "S", "count": 2, "pieces": [ { "order": "A", "count": 2 } ] },
          { "stock": "S", "count": 1, "pieces": [ { "order": "B", "count": 2 } ] } ] }
        """;

    public static Desk OnDesk()
    {
        var desk = new Desk();
        desk.Write("job.json", Small);
        desk.Write("saved.json", Wasteful);
        return desk;
    }
}
