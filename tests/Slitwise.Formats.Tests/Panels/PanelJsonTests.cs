using System.Text;
using System.Text.Json.Nodes;
using NJsonSchema;
using Slitwise.Panels;

namespace Slitwise.Formats.Tests.Panels;

public class PanelJsonTests
{
    private static readonly PanelPlan Partial = PanelPlans.FromRuns(PanelSamples.Full,
    [
        new PanelRun
        {
            Sheet = "007",
            Count = 1,
            Direction = StripDirection.Across,
            Strips =
                [new() { Size = 23, Count = 2, Group = "banded", Blocks = [new() { Size = 23.875m, Parts = [new("=SUM(A1)", 2, true)] }] }],
        },
    ]);

    [Fact]
    public void A_job_and_a_plan_come_back_as_they_were_written()
    {
        Assert.Equivalent(PanelSamples.Full, PanelJobJson.Parse(PanelJobJson.Write(PanelSamples.Full)), strict: true);
        var read = PanelPlanJson.Parse(PanelPlanJson.Write(PanelSamples.Full, Partial));
        Assert.Equivalent(Partial.Runs, read.Runs, strict: true);
        Assert.Equal(Partial.Shortfalls, read.Shortfalls);
        Assert.Equal((PlanStatus.Unknown, 57.75m), (read.Status, read.Cost));
    }

    [Fact]
    public void Every_fault_of_a_file_is_reported_once_at_its_place()
    {
        var error = Assert.Throws<InvalidJobException>(() => PanelJobJson.Parse("""
            { "saw": { "direction": "up", "kref": 4 },
              "sheets": [ { "id": "s", "length": "2750" } ],
              "parts": [ { "id": "a", "length": 5, "width": -1, "quantity": 1.5, "max": "all" } ] }
            """));
        string[] places =
            ["parts[0].max", "parts[0].quantity", "parts[0].width", "saw.direction", "saw.kref", "sheets[0].length", "sheets[0].width"];
        Assert.Equal(places, error.Faults.Select(fault => fault.Place).Order(StringComparer.Ordinal));
        Assert.Contains("did you mean \"kerf\"", error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("""{ "sheets": [] }""", true)]
    [InlineData("""{ "parts": [] }""", true)]
    [InlineData("""{ "orders": [], "parts": [] }""", false)]
    [InlineData("""{ "orders": [ { "sheets": 1 } ] }""", false)]
    [InlineData("""[ "sheets" ]""", false)]
    [InlineData("""{ "sheets": [ """, false)]
    public void A_job_with_sheets_is_a_panel_job(string json, bool isPanels) =>
        Assert.Equal(isPanels, PanelJobJson.Recognises(Encoding.Unicode.GetBytes(json)));

    [Fact]
    public void The_reader_of_rolls_says_that_it_was_given_panels()
    {
        var error = Assert.Throws<InvalidJobException>(() => JobJson.Parse(PanelJobJson.Write(PanelExample.Load())));
        Assert.Equal("panel-file.only-for-rolls", Assert.Single(error.Faults).Message.Code);
    }

    [Fact]
    public async Task The_schemas_describe_every_field_that_is_written_and_no_other()
    {
        var job = PanelJobJson.Write(PanelSamples.Full);
        var plan = PanelPlanJson.Write(PanelSamples.Full, Partial);
        var jobSchema = await JsonSchema.FromFileAsync(Path.GetFullPath("panel-job.schema.json"));
        Assert.Empty(jobSchema.Validate(job));
        Assert.Empty(jobSchema.Validate(File.ReadAllText("examples/panels.json")));
        Assert.NotEmpty(jobSchema.Validate(job.Replace("\"stages\": 3", "\"stages\": 4", StringComparison.Ordinal)));
        Assert.Empty((await JsonSchema.FromFileAsync(Path.GetFullPath("panel-plan.schema.json"))).Validate(plan));

        Assert.Equal(Described("panel-job.schema.json"), Written(JsonNode.Parse(job)).Append("$schema").ToHashSet());
        Assert.Equal(Described("panel-plan.schema.json"), Written(JsonNode.Parse(plan)).Concat(["value", "upperBound"]).ToHashSet());
    }

    private static HashSet<string> Described(string file)
    {
        var schema = JsonNode.Parse(File.ReadAllText(file))!;
        var objects = schema["definitions"]!.AsObject().Select(definition => definition.Value!).Append(schema);
        return [.. objects.SelectMany(each => each["properties"]?.AsObject() ?? []).Select(field => field.Key)];
    }

    private static IEnumerable<string> Written(JsonNode? node) => node switch
    {
        JsonArray list => list.SelectMany(Written),
        JsonObject fields => fields.SelectMany(field => Written(field.Key is "extra" or "message" ? null : field.Value).Append(field.Key)),
        _ => [],
    };
}
