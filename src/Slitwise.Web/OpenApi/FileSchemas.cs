using System.Text.Json.Nodes;

namespace Slitwise.Web.OpenApi;

/// <summary>The JSON schemas of the job and plan files, from the folder <c>schema</c>, as components of an OpenAPI document.</summary>
/// <remarks>
/// <c>job.schema.json</c> becomes <c>Job</c>, and its definition <c>order</c> becomes <c>JobOrder</c>. A definition of a
/// plain value, such as a width, is written out where it is used. Each kind of job also gets a draft form.
/// </remarks>
internal sealed class FileSchemas
{
    public const string Job = "Job";
    public const string Plan = "Plan";
    public const string Draft = "Draft";

    private const string Folder = "schema/";
    private const string Ending = ".schema.json";

    // What a draft need not keep to: the server stores a job with faults, and gives it back as it is.
    private static readonly string[] Demands =
        ["required", "minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "minItems", "maxItems", "maxLength", "pattern"];

    private readonly Dictionary<string, JsonObject> files = [];

    public FileSchemas()
    {
        var assembly = typeof(FileSchemas).Assembly;
        foreach (var resource in assembly.GetManifestResourceNames().Where(name => name.StartsWith(Folder, StringComparison.Ordinal)))
        {
            using var stream = assembly.GetManifestResourceStream(resource)!;
            files[resource[Folder.Length..]] = JsonNode.Parse(stream)!.AsObject();
        }
    }

    public Dictionary<string, JsonObject> Components { get; } = [];

    /// <summary>
    /// A schema for any file of a kind: <see cref="Job"/>, the same followed by <see cref="Draft"/>, or <see cref="Plan"/>.
    /// </summary>
    public JsonObject AnyOf(string kind)
    {
        var form = kind.EndsWith(Draft, StringComparison.Ordinal) ? Draft : "";
        var choices = files.Keys
            .Where(file => (NameOf(file) + form).EndsWith(kind, StringComparison.Ordinal))
            .OrderBy(file => file.Length)
            .Select(file => Refer(file, definition: null, form))
            .ToList();
        return choices.Count == 1 ? choices[0] : new JsonObject { ["anyOf"] = new JsonArray([.. choices]) };
    }

    /// <summary>A schema for a file of which only the runs are read.</summary>
    public JsonObject RunsOnly() => new()
    {
        ["type"] = "object",
        ["description"] = "A plan file, or only its runs.",
        ["required"] = new JsonArray("runs"),
        ["properties"] = new JsonObject { ["runs"] = Convert(files["plan" + Ending]["properties"]!["runs"]!, "plan" + Ending, form: "") },
    };

    /// <summary>The schema of a coded message, which is the same in a plan file and in the API's own answers.</summary>
    public JsonObject Message() => Refer("plan" + Ending, "message", form: "");

    private static string NameOf(string file) => string.Concat(file[..^Ending.Length].Split('-').Select(Capitalised));

    private static string Capitalised(string word) => char.ToUpperInvariant(word[0]) + word[1..];

    private JsonObject Refer(string file, string? definition, string form)
    {
        var source = definition is null ? files[file] : files[file]["definitions"]![definition]!;
        if (source["properties"] is null)
        {
            return Convert(source, file, form);
        }

        var name = NameOf(file) + form + (definition is null ? "" : Capitalised(definition));

        // The name is taken first, since a piece holds pieces.
        if (Components.TryAdd(name, []))
        {
            Components[name] = Convert(source, file, form);
        }

        return new JsonObject { ["$ref"] = SchemaTree.ComponentPath + name };
    }

    private JsonObject Convert(JsonNode source, string file, string form)
    {
        var schema = source["$ref"] is { } reference ? Follow((string)reference!, file, form) : [];
        foreach (var (keyword, value) in source.AsObject())
        {
            if (keyword is "$ref" or "$schema" or "definitions" or "title" or "default" || (form == Draft && Demands.Contains(keyword)))
            {
                continue;
            }

            schema[keyword] = (keyword, value) switch
            {
                ("properties", JsonObject fields) => new JsonObject(
                    fields.Select(field => KeyValuePair.Create(field.Key, (JsonNode?)Convert(field.Value!, file, form)))),
                ("oneOf" or "anyOf" or "allOf", JsonArray choices) =>
                    new JsonArray([.. choices.Select(each => Convert(each!, file, form))]),
                ("items" or "additionalProperties", JsonObject inner) => Convert(inner, file, form),
                _ => value?.DeepClone(),
            };
        }

        // Some generators take a field with a default for one that is always there, and so make the caller give it.
        if (source["default"] is { } usual)
        {
            schema["description"] = $"{schema["description"]} Default: {usual.ToJsonString()}.".TrimStart();
        }

        return schema;
    }

    // "#/definitions/run", or "job.schema.json#/definitions/run".
    private JsonObject Follow(string reference, string file, string form)
    {
        var parts = reference.Split('#');
        return Refer(parts[0].Length > 0 ? parts[0] : file, parts.Length > 1 ? parts[1].Split('/')[^1] : null, form);
    }
}
