using Slitwise.Formats;

namespace Slitwise.Cli.Tests;

public sealed class DailyCommandTests : IDisposable
{
    private readonly Desk desk = new();

    public DailyCommandTests()
    {
        desk.Write("job.json", """
            { "groups": [{ "id": "rolling" }],
              "stock": [{ "id": "C1", "width": 100, "weight": 1000, "available": 1 },
                  { "id": "C2", "width": 100, "weight": 1000, "available": 1 },
                        { "id": "C3", "width": 100, "weight": 1100, "available": 1 }],
              "orders": [{ "id": "A", "width": 60, "quantity": 2 }, { "id": "B", "width": 20, "quantity": 4, "group": "rolling" }] }
            """);
        const string Pieces = """[{ "order": "A" }, { "group": "rolling", "width": 40, "pieces": [{ "order": "B", "count": 2 }] }]""";
        desk.Write("plan.json", $$"""
            { "status": "feasible", "cost": 2000, "lowerBound": 0,
              "runs": [{ "stock": "C1", "count": 1, "pieces": {{Pieces}} }, { "stock": "C2", "count": 1, "pieces": {{Pieces}} }] }
            """);
    }

    [Fact]
    public void A_scanned_intermediate_waits_and_a_bad_scan_names_its_line_and_changes_nothing()
    {
        const string Command = "cut job.json plan.json --record cuts.json --scans -";
        desk.Run(Command, "1.2/1\r\n1.1/1;590\r\n")
            .Expect(0, "waiting for their next cut: 1.2.", "590 finished + 0 remnants + 400 waiting + 10 scrap");
        var record = desk.Read("cuts.json");

        desk.Run(Command, "2.1/1\n2.7/1\n").Expect(2, "line 2", "2.7/1");
        Assert.Equal(record, desk.Read("cuts.json"));
    }

    [Fact]
    public void Locked_runs_that_no_longer_fit_are_named_once_and_released_on_request()
    {
        desk.Run("update job.json --hold C1 --out job.json").Expect(0);

        var refusal = desk.Run("solve job.json --lock plan.json").Expect(2, "--lock: run 1", "--release");
        Assert.Equal(2, refusal.Error.Trim().Split('\n').Length);

        desk.Run("solve job.json --lock plan.json --release -t 60 --out next.json").Expect(0);
        var plan = PlanJson.Parse(desk.Read("next.json"));
        Assert.Equal([("C2", 2), ("C3", 3)], plan.Runs.Select(run => (run.Stock, run.Number!.Value)).Order());
        Assert.Equal(2, plan.Revision);
    }

    public void Dispose() => desk.Dispose();
}
