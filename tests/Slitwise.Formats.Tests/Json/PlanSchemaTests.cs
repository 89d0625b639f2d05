using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using NJsonSchema;

namespace Slitwise.Formats.Tests.Json;

public partial class PlanSchemaTests
{
    private const string SchemaFile = "plan.schema.json";

    private static readonly SolveOptions Ample = new() { TimeLimit = TimeSpan.FromMinutes(5), Threads = 1 };

    private static readonly Job Yard = new()
    {
        Groups = [new() { Id = "pass", MaxWidth = 50 }],
        Remnants = new() { MinWidth = 10, Value = 0.5m },
        Stock = [new() { Id = "coil", Width = 100, Weight = 1000, Length = 500, Available = 2 }],
        Orders = [new() { Id = "A", Width = 20, Quantity = 3, Group = "pass", MaxCoilWeight = 150 }],
    };

    [Fact]
    public async Task Written_plans_fit_the_schema_and_have_no_field_that_it_lacks()
    {
        var schema = await JsonSchema.FromFileAsync(SchemaFile);
        foreach (var part in schema.Definitions.Values.Append(schema))
        {
            part.AllowAdditionalProperties = false;
        }

        var unmet = Yard with { Orders = [.. Yard.Orders, new() { Id = "wide", Width = 101, Quantity = 1 }] };
        var plain = JobJson.Parse(Samples.Small);

        Assert.Empty(schema.Validate(PlanJson.Write(Yard, Planner.Solve(Yard, Ample))));
        Assert.Empty(schema.Validate(PlanJson.Write(unmet, Planner.Solve(unmet, Ample))));
        Assert.Empty(schema.Validate(PlanJson.Write(plain, Planner.Solve(plain, Ample with { Method = "hoto" }))));
        Assert.Empty(schema.Validate(PlanJson.Write(plain, Planner.Knapsack(plain, Ample))));
        Assert.NotEmpty(schema.Validate("""{ "status": "optimal", "runs": [], "figures": { "unheardOf": 1 } }"""));
    }

    /// <summary>A field that only a rare rule brings out is in none of the plans above, but it is in the writer's source.</summary>
    [Fact]
    public void The_schema_names_every_field_that_the_writer_can_write()
    {
        var written = Directory.GetFiles("plan-writers")
            .SelectMany(file => WrittenField().Matches(File.ReadAllText(file)))
            .Select(match => match.Groups[1].Value)
            .ToHashSet();
        var described = FieldsOf(JsonNode.Parse(File.ReadAllText(SchemaFile))!);

        Assert.Contains("knifeMoves", written);
        Assert.Empty(written.Except(described));
    }

    private static IEnumerable<string> FieldsOf(JsonNode schema) =>
        schema["definitions"]!.AsObject().Select(definition => definition.Value!).Append(schema)
            .SelectMany(part => part["properties"]?.AsObject().Select(field => field.Key) ?? []);

    [GeneratedRegex("""\.(?:Add\w*|Raw)\("(\w+)",""")]
    private static partial Regex WrittenField();
}
