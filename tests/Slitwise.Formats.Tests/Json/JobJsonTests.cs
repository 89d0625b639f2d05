using System.Globalization;
using System.Text;
using System.Text.Json;

namespace Slitwise.Formats.Tests.Json;

public class JobJsonTests
{
    public static TheoryData<string> ExampleNames => [.. Examples.Names];

    [Theory]
    [InlineData("en-US")]
    [InlineData("pt-BR")]
    [InlineData("ar-SA")]
    public void Every_field_survives_writing_and_reading(string culture)
    {
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        var back = JobJson.ReadDraft(Encoding.UTF8.GetBytes(JobJson.Write(Samples.Full)));
        Assert.Equal(JsonSerializer.Serialize(Samples.Full), JsonSerializer.Serialize(back));
    }

    [Theory]
    [MemberData(nameof(ExampleNames))]
    public void An_example_is_written_back_with_the_content_of_its_file(string name)
    {
        using var file = JsonDocument.Parse(File.ReadAllText($"examples/{name}.json"));
        using var written = JsonDocument.Parse(JobJson.Write(Examples.Load(name)));
        Assert.True(JsonElement.DeepEquals(file.RootElement, written.RootElement));
    }

    [Fact]
    public void An_unknown_example_names_the_known_ones() =>
        Assert.Contains("steel, paper", Assert.Throws<InvalidJobException>(() => Examples.Load("wood")).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    public void Unicode_files_are_read(string name, bool mark)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes = [.. mark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Samples.Small)];
        Assert.Equal("Aço", JobJson.Read(bytes).Orders[0].Id);
    }

    [Fact]
    public void A_code_page_is_refused_where_it_first_shows() =>
        Assert.Equal("line 2, column 25", Assert.Throws<InvalidJobException>(() => JobJson.Read(Encoding.Latin1.GetBytes(Samples.Small))).Faults.Single().Place);

    [Fact]
    public void Comments_trailing_commas_nulls_and_whole_decimals_are_taken()
    {
        var job = JobJson.Parse("""
            { // the line
              "$schema": "job.schema.json", "firstCut": { "maxPieces": 8.0, "kerf": null, },
              "stock": [ { "id": "S", "width": 1e2 }, ], "orders": [ { "id": "A", "width": 30, "quantity": 3, "max": "any" } ] }
            """);
        Assert.Equal((8, 0m, 100m, null), (job.FirstCut.MaxPieces, job.FirstCut.Kerf, job.Stock[0].Width, job.Orders[0].Most));
    }

    [Fact]
    public void Faults_of_shape_and_of_sense_are_listed_together_and_once_each()
    {
        string[] expected =
        [
            "firstCut.edge_trim: unknown field; did you mean \"edgeTrim\"?",
            "stock[0].width: must be a number, not the text \"100\"",
            "orders[0].quantity: is missing",
            "orders[0].quantitiy: unknown field; did you mean \"quantity\"?",
            "orders[1].width: is given twice",
            "orders[2]: must be an object in { }, not 7",
            "orders[0].width: must be above 0, but is -3",
            "orders[1].id: \"A\" is already the id of orders[0]",
        ];
        Assert.Equal(expected, FaultsOf("""
            { "firstCut": { "edge_trim": 4 }, "stock": [ { "id": "S", "width": "100" } ],
              "orders": [ { "id": "A", "width": -3, "quantitiy": 3, "min": 2 }, { "id": "A", "width": 1, "width": 2, "quantity": 1 }, 7 ] }
            """));
    }

    [Theory]
    [InlineData("", "file: is empty")]
    [InlineData("[]", "file: must hold one object in { }, not a list")]
    [InlineData("{\n  \"name\": \"é\" \"x\" }", "line 2, column 15: not valid JSON")]
    [InlineData("{ \"stock\": [", "line 1, column 13: not valid JSON: the file ends before")]
    [InlineData("{ \"name\": tube }", "line 1, column 12: not valid JSON: a word other than")]
    [InlineData("{ \"format\": 2, \"robots\": [] }", "format: the file has format 2, and this version reads format 1")]
    public void A_file_that_cannot_be_read_has_one_fault(string json, string start) =>
        Assert.StartsWith(start, Assert.Single(FaultsOf(json)), StringComparison.Ordinal);

    [Theory]
    [InlineData("\"unit\": \"kg\"", "orders[0].unit: must be \"pieces\", \"weight\" or \"length\", not \"kg\"")]
    [InlineData("\"max\": \"7\"", "orders[0].max: must be a number without quotes, or \"any\"")]
    [InlineData("\"due\": \"31/01/2027\"", "orders[0].due: must be a date written year-month-day")]
    [InlineData("\"priority\": 1.5", "orders[0].priority: must be a whole number, not 1.5")]
    [InlineData("\"priority\": 3000000000", "orders[0].priority: 3000000000 is too large")]
    [InlineData("\"value\": 1e400", "orders[0].value: 1e400 is too large")]
    [InlineData("\"mixGrades\": \"no\"", "orders[0].mixGrades: must be true or false")]
    [InlineData("\"grades\": \"1008\"", "orders[0].grades: must be a list in [ ]")]
    [InlineData("\"grades\": [1008]", "orders[0].grades[0]: must be text in double quotes, not 1008")]
    [InlineData("\"material\": \"\\ud800\"", "orders[0].material: has a \\u escape")]
    [InlineData("\"\\ud800\": 1", "orders[0]: has a \\u escape")]
    [InlineData("\"extra\": { \"lot\": [] }", "orders[0].extra.lot: must be text")]
    [InlineData("\"customer\": \"X\"", "orders[0].customer: unknown field; the fields here are id, width, quantity")]
    public void A_bad_value_is_named(string field, string start) =>
        Assert.StartsWith(start, Assert.Single(FaultsOf(Samples.Small.Replace("\"quantity\": 3", $"\"quantity\": 3, {field}", StringComparison.Ordinal))), StringComparison.Ordinal);

    [Fact]
    public void Half_a_character_in_a_name_at_the_top_is_a_fault() =>
        Assert.Contains("file: has a \\u escape that is only half of a character", FaultsOf("{ \"for\\ud800\": 1 }"));

    [Fact]
    public void Input_past_a_limit_is_refused()
    {
        Assert.Contains("limit of 64 MB", Assert.Throws<InvalidJobException>(() => JobJson.Read(new byte[JobJson.MaxBytes + 1])).Message, StringComparison.Ordinal);
        Assert.Contains("nested deeper than the limit of 64", Assert.Single(FaultsOf("{ \"stock\": " + new string('[', 100_000))), StringComparison.Ordinal);
        Assert.Equal("file: reading stopped after 1000 faults", FaultsOf($"{{ \"orders\": [{string.Join(',', Enumerable.Repeat("{}", 50_000))}] }}")[^1]);
    }

    [Theory]
    [InlineData(1, 100_001, "orders[0].grades: has 100,001 entries")]
    [InlineData(11, 100_000, "file: its lists together pass the limit of 1,000,000 entries")]
    public void Lists_that_are_too_long_are_not_read(int orders, int grades, string start)
    {
        var order = $$"""{ "id": "A", "width": 1, "quantity": 1, "grades": [{{string.Join(',', Enumerable.Repeat("\"\"", grades))}}] }""";
        var json = $$"""{ "stock": [], "orders": [{{string.Join(',', Enumerable.Repeat(order, orders))}}] }""";
        Assert.StartsWith(start, Assert.Single(FaultsOf(json)), StringComparison.Ordinal);
    }

    [Fact]
    public void A_damaged_file_is_read_or_refused_and_never_crashes()
    {
        var whole = Encoding.UTF8.GetBytes(JobJson.Write(Examples.Load("coils")));
        var refused = 0;
        var random = new Random(1);
        var marks = "\"\\{}[],:-e09 /"u8;
        for (var trial = 0; trial < 3000; trial++)
        {
            var damaged = whole.ToArray();
            damaged[random.Next(whole.Length)] = trial % 2 == 0 ? (byte)random.Next(256) : marks[random.Next(marks.Length)];
            if (Record.Exception(() => JobJson.Read(damaged)) is { } error)
            {
                Assert.NotEmpty(Assert.IsType<InvalidJobException>(error).Faults);
                refused++;
            }
        }

        Assert.InRange(refused, 1000, 3000);
    }

    private static string[] FaultsOf(string json) => [.. Assert.Throws<InvalidJobException>(() => JobJson.Parse(json)).Faults.Select(fault => fault.ToString())];
}
