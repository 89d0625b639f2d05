using System.Text.Json.Nodes;

namespace Slitwise.Formats.Tests.Json;

public class PartialPlanJsonTests
{
    private const string TooWide = "order W1300 is 1300 wide; with 6 of edge trim it does not fit the 1220 of the widest roll that can serve it";

    private static readonly Job Job = new()
    {
        FirstCut = new Cut { EdgeTrim = 6 },
        Stock = [new Stock { Id = "A", Width = 1220, Weight = 7000, Available = 1 }],
        Orders =
        [
            new Order { Id = "W142", Width = 142, Quantity = 1200, Unit = OrderUnit.Weight },
            new Order { Id = "W1300", Width = 1300, Quantity = 1500.5m, Unit = OrderUnit.Weight },
        ],
    };

    private static readonly Plan Plan = Plans.FromRuns(Job, [new Run { Stock = "A", Count = 1, Pieces = [Piece.Strip("W142", 2)] }]) with
    {
        Partial = new(150_050, 157_050, 157_000, Proven: false),
        Materials = [new(null, 7000, 150_050, 157_000, PlanStatus.Infeasible, Proven: false), new("CR", 0, 0, 0, PlanStatus.Optimal, true)],
    };

    [Fact]
    public void The_proof_and_the_messages_survive_the_file()
    {
        var note = Message.Or([Plan.Shortfalls[0].Message, Message.Verbatim("\"x\"")]);
        var written = PlanJson.Write(Job, Plan.WithNotes([note]));
        var read = PlanJson.Parse(written);
        Assert.Equal(Plan.Partial, read.Partial);
        Assert.Equal(Plan.Materials, read.Materials);
        Assert.Equal([note], read.NoteMessages);
        Assert.Equal(Plan.Shortfalls[0].Message, read.Shortfalls[0].Message);
        Assert.Equal(1300m, ((Message)read.Shortfalls[0].Message.Arguments["strip"]).Arguments["width"]);
        Assert.Equal(written, PlanJson.Write(Job, read));
    }

    [Fact]
    public void A_plan_written_before_messages_had_codes_still_gives_its_reasons()
    {
        var read = PlanJson.Read(File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Fixtures", "partial-plan-1.0.json")));
        Assert.Equal(new Shortfall("W1300", 1500.5m, TooWide), Assert.Single(read.Shortfalls));
        Assert.Equal(TooWide, read.Shortfalls[0].Message.Portuguese);
        Assert.Equal(Plan.Shortfalls, read.Shortfalls);
        Assert.Null(read.Partial);
    }

    [Theory]
    [InlineData("reason", "\"edited\"", "edited")]
    [InlineData("message", "7", TooWide)]
    [InlineData("message", """{ "code": 1, "en": [] }""", TooWide)]
    public void A_reason_counts_for_more_than_a_message_that_does_not_match_it(string field, string json, string shown)
    {
        var file = JsonNode.Parse(PlanJson.Write(Job, Plan))!;
        file["shortfalls"]![0]![field] = JsonNode.Parse(json);
        Assert.Equal(shown, PlanJson.Parse(file.ToJsonString()).Shortfalls[0].Message.Portuguese);
    }

    [Fact]
    public void The_file_gives_the_deliveries_and_the_warnings()
    {
        var file = JsonNode.Parse(PlanJson.Write(Job, Plan))!;
        Assert.Equal("""[{"unit":"weight","ordered":2700.5,"delivered":1200}]""", file["deliveries"]!.ToJsonString());
        Assert.StartsWith("Run 1 scraps 77% of A.", (string)file["warnings"]![0]!["text"]!, StringComparison.Ordinal);
    }
}
