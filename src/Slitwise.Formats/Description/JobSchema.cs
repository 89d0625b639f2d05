using System.Text;

namespace Slitwise.Formats;

/// <summary>The JSON schema of a job file, as it follows from <see cref="JobFields"/>. It is kept as schema/job.schema.json.</summary>
internal static class JobSchema
{
    private const string About = "Orders, stock, and the rules for cutting one into the other. Slitwise itself also checks the rules that "
        + "span several fields, and that a width has at most five decimal places.";

    public static string Write()
    {
        var records = JobFields.Job.AllRecords().ToList();
        var definitions = records.SelectMany(record => record)
            .Select(field => field.Kind.Item ?? field.Kind)
            .Where(kind => kind.Definition is not null)
            .DistinctBy(kind => kind.Definition)
            .Select(kind => $"\"{kind.Definition}\": {{ {kind.Schema} }}")
            .Concat(records.Skip(1).Select(record => $"\"{record.Name}\": {Block(Members(record, []))}"));
        string[] fileFields =
        [
            "\"$schema\": { \"description\": \"Where an editor finds this schema.\", \"type\": \"string\" }",
            $"\"format\": {{ \"description\": \"The version of the file format.\", "
                + $"\"type\": \"integer\", \"enum\": [{JsonSource.Format}] }}",
            $"\"{SavedMapping.Field}\": {{ \"description\": \"The options with which the plant's usual spreadsheets are read.\", "
                + "\"type\": \"array\", \"items\": { \"type\": \"string\" } }",
        ];
        return Block(
        [
            "\"$schema\": \"http://json-schema.org/draft-07/schema#\"",
            "\"title\": \"Slitwise job\"",
            $"\"description\": \"{About}\"",
            .. Members(JobFields.Job, fileFields),
            $"\"definitions\": {Block(definitions)}",
        ]) + "\n";
    }

    private static IEnumerable<string> Members(RecordDescription record, string[] otherFields)
    {
        yield return "\"type\": \"object\"";
        yield return "\"additionalProperties\": false";
        if (record.Where(field => field.Is(FieldTraits.Required)).Select(field => $"\"{field.Name}\"").ToList() is { Count: > 0 } required)
        {
            yield return $"\"required\": [{string.Join(", ", required)}]";
        }

        yield return $"\"properties\": {Block(otherFields.Concat(record.Select(Property)))}";
    }

    private static string Property(JobField field)
    {
        var members = new StringBuilder(Inside(new JsonText().Add("description", field.Meaning.English)));
        members.Append(", ").Append(field.Kind.SchemaOfField);
        if (field.Is(FieldTraits.Required) && field.Kind.Record is not null)
        {
            members.Append(", \"minItems\": 1");
        }

        if (field.TellingDefault("default") is { } usual)
        {
            members.Append(", ").Append(Inside(usual));
        }

        return $"\"{field.Name}\": {{ {members} }}";
    }

    private static string Inside(JsonText text) => text.ToString()[2..^2];

    private static string Block(IEnumerable<string> members) =>
        $"{{\n  {string.Join(",\n", members).Replace("\n", "\n  ", StringComparison.Ordinal)}\n}}";
}
