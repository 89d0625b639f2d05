using System.Text.Json;
using System.Text.Json.Nodes;
using NJsonSchema;

namespace Slitwise.Formats.Tests.Json;

public class SchemaTests
{
    private static readonly string Text = File.ReadAllText("job.schema.json");
    private static readonly Task<JsonSchema> Schema = JsonSchema.FromJsonAsync(Text);

    [Fact]
    public async Task The_examples_and_a_job_with_every_field_fit()
    {
        var schema = await Schema;
        Assert.All(Examples.Names, name => Assert.Empty(schema.Validate(File.ReadAllText($"examples/{name}.json"))));
        Assert.Empty(schema.Validate(JobJson.Write(Samples.Full)));
    }

    [Theory]
    [InlineData(typeof(Job), null, "{ ? }")]
    [InlineData(typeof(Units), "units", """{ "units": { ? } }""")]
    [InlineData(typeof(Cut), "cut", """{ "firstCut": { ? } }""")]
    [InlineData(typeof(MaterialLimits), "materialLimits", """{ "firstCut": { "byMaterial": { "CR": { ? } } } }""")]
    [InlineData(typeof(Slitter), "slitter", """{ "slitters": [ { ? } ] }""")]
    [InlineData(typeof(Group), "group", """{ "groups": [ { ? } ] }""")]
    [InlineData(typeof(RemnantRule), "remnants", """{ "remnants": { ? } }""")]
    [InlineData(typeof(Stock), "stock", """{ "stock": [ { ? } ] }""")]
    [InlineData(typeof(Defect), "defect", """{ "stock": [ { "defects": [ { ? } ] } ] }""")]
    [InlineData(typeof(Schedule), "schedule", """{ "schedule": { ? } }""")]
    [InlineData(typeof(CarriedOver), "carried", """{ "carried": { ? } }""")]
    [InlineData(typeof(Order), "order", """{ "orders": [ { ? } ] }""")]
    [InlineData(typeof(Run), "run", """{ "locked": [ { ? } ] }""")]
    [InlineData(typeof(Piece), "piece", """{ "locked": [ { "pieces": [ { ? } ] } ] }""")]
    public void The_model_the_reader_and_the_schema_have_the_same_fields(Type type, string? definition, string frame)
    {
        var root = JsonNode.Parse(Text)!;
        var inSchema = (definition is null ? root : root["definitions"]![definition]!)["properties"]!.AsObject().Select(field => field.Key).Order().ToList();

        var error = Assert.Throws<InvalidJobException>(() => JobJson.Parse(frame.Replace("?", "\"zzzzzzzz\": 1", StringComparison.Ordinal)));
        var inReader = error.Faults.Single(fault => fault.Place.EndsWith("zzzzzzzz", StringComparison.Ordinal)).Cause.Split("here are ")[1].Split(", ");
        var inModel = type.GetProperties().Where(property => property.CanWrite && property.Name != nameof(Order.AnySurplus))
            .Select(property => JsonNamingPolicy.CamelCase.ConvertName(property.Name));

        Assert.Equal(inSchema, inReader.Order());
        Assert.Equal(inSchema.Except(["$schema", "format", "import"]), inModel.Order());
    }

    [Theory]
    [InlineData("\"width\": 30.5", "\"width\": -1")]
    [InlineData("\"width\": 30.5", "\"width\": \"30.5\"")]
    [InlineData("\"width\": 30.5,", "")]
    [InlineData("\"id\": \"S\"", "\"id\": \" \"")]
    [InlineData("\"width\": 100", "\"width\": 100, \"preference\": 1")]
    [InlineData("\"width\": 100", "\"width\": 100, \"wieght\": 1")]
    [InlineData("\"quantity\": 3", "\"quantity\": 3, \"max\": \"all\"")]
    [InlineData("\"quantity\": 3", "\"quantity\": 3, \"unit\": \"kg\"")]
    [InlineData("\"quantity\": 3", "\"quantity\": 3, \"due\": \"soon\"")]
    [InlineData("{ \"stock\"", "{ \"format\": 2, \"stock\"")]
    [InlineData("{ \"stock\"", "{ \"firstCut\": { \"maxPieces\": 0 }, \"stock\"")]
    [InlineData("{ \"stock\"", "{ \"groups\": [ { \"id\": \"g\", \"elongation\": 0.5 } ], \"stock\"")]
    [InlineData("{ \"id\": \"S\", \"width\": 100 }", "")]
    public async Task The_schema_and_the_reader_both_refuse(string good, string bad)
    {
        var json = Samples.Small.Replace(good, bad, StringComparison.Ordinal);
        Assert.NotEmpty((await Schema).Validate(json));
        Assert.Throws<InvalidJobException>(() => JobJson.Parse(json));
    }
}
