using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Slitwise.Formats.Tests.Json;

public class PlanJsonTests
{
    private static readonly Job Job = JobJson.Parse("""
        { "firstCut": { "edgeTrim": 10 }, "groups": [ { "id": "pass", "edgeTrim": 4, "cost": 5 } ],
          "stock": [ { "id": "S", "width": 100, "weight": 1000, "available": 5 } ],
          "orders": [ { "id": "A", "width": 30, "quantity": 2 }, { "id": "B", "width": 20, "quantity": 4, "group": "pass" } ] }
        """);

    private static readonly Run Run = new() { Stock = "S", Count = 2, Pieces = [Piece.Strip("A"), Piece.Intermediate("pass", 44, 1, [Piece.Strip("B", 2)])] };

    [Fact]
    public void Every_field_survives_writing_and_reading()
    {
        var plan = new Plan
        {
            Status = PlanStatus.Infeasible,
            Cost = -12.5m,
            LowerBound = 0.0000000001m,
            Runs = [Samples.FullRun, Run with { Number = 99 }],
            Revision = 3,
            NextRunNumber = 120,
            Shortfalls = [new("A", 1.5m, "too \"wide\"")],
            Method = "zak",
            Notes = ["one", "two"],
        };
        Assert.Equal(JsonSerializer.Serialize(plan), JsonSerializer.Serialize(PlanJson.Parse(PlanJson.Write(Job, plan))));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_filled_roll_survives_writing_and_reading(bool cut)
    {
        var plan = new KnapsackPlan { Status = PlanStatus.Feasible, Value = 65, UpperBound = 70.5m, Run = cut ? Run with { Count = 1 } : null, Method = "hoto" };
        var text = PlanJson.Write(Job, plan);
        Assert.True(PlanJson.IsKnapsack(Encoding.UTF8.GetBytes(text)));
        Assert.Equal(JsonSerializer.Serialize(plan), JsonSerializer.Serialize(PlanJson.ParseKnapsack(text)));
    }

    [Fact]
    public void The_file_carries_figures_knives_and_each_groups_work()
    {
        var file = JsonNode.Parse(PlanJson.Write(Job, Plans.FromRuns(Job, [Run])))!;
        Assert.Equal(0.7m, (decimal)file["figures"]!["yield"]!);
        Assert.Equal(280, (decimal)file["figures"]!["edgeTrim"]!);
        Assert.Equal(10, (decimal)file["costs"]!["processing"]!);
        Assert.Equal(3, (decimal)file["stock"]![0]!["left"]!);
        Assert.Equal("[5,35,79]", file["layout"]![0]!["knives"]!.ToJsonString());
        Assert.Equal("[2,22,42]", file["layout"]![0]!["pieces"]![1]!["knives"]!.ToJsonString());
        Assert.Equal("""[{"group":"pass","settings":[{"setting":1,"count":2,"widths":[20,20],"intermediates":["1.2"]}]}]""", file["work"]!.ToJsonString());
    }

    [Fact]
    public void Another_programs_plan_is_read()
    {
        var plan = PlanJson.Parse("""
            { "status": "feasible", "cost": 2010.0000000000002, "lowerBound": 1e3, "solver": { "name": "other" },
              "runs": [ { "stock": "S", "count": 2.0, "colour": "red", "pieces": [ { "order": "A", "count": 1 },
                { "group": "pass", "width": 44, "count": 1, "pieces": [ { "order": "B", "count": 2 } ] } ] } ] }
            """);
        Assert.Empty(Verifier.Check(Job, plan));
    }

    [Fact]
    public void Runs_alone_are_enough_to_start_from() =>
        Assert.Equal("A", PlanJson.ReadRuns("""{ "runs": [ { "stock": "S", "count": 1, "pieces": [ { "order": "A" } ] } ] }"""u8.ToArray())[0].Pieces[0].Order);

    [Fact]
    public void Every_fault_is_listed()
    {
        var error = Assert.Throws<InvalidJobException>(() => PlanJson.Parse("""{ "status": "good", "runs": [ { "stock": "S", "pieces": [ { "count": 1.5 } ] } ] }"""));
        Assert.Equal(["cost", "status", "runs[0].count", "runs[0].pieces[0].count", "lowerBound"], error.Faults.Select(fault => fault.Place));
    }
}
