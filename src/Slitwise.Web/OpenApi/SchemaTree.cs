using System.Text.Json.Nodes;

namespace Slitwise.Web.OpenApi;

/// <summary>Walks the JSON of an OpenAPI document.</summary>
internal static class SchemaTree
{
    public const string ComponentPath = "#/components/schemas/";

    /// <summary>Every object at or below a node.</summary>
    public static IEnumerable<JsonObject> Objects(JsonNode? node) => node switch
    {
        JsonObject fields => fields.SelectMany(field => Objects(field.Value)).Prepend(fields),
        JsonArray items => items.SelectMany(Objects),
        _ => [],
    };

    /// <summary>The component that an object refers to, if it does.</summary>
    public static string? Target(JsonObject schema) =>
        schema["$ref"] is JsonValue reference ? ((string)reference!)[ComponentPath.Length..] : null;

    /// <summary>Every object at or below the nodes, and in the components that they lead to.</summary>
    public static List<JsonObject> Reached(IEnumerable<JsonNode?> nodes, JsonObject components)
    {
        var reached = nodes.SelectMany(Objects).ToList();
        var seen = new HashSet<string>();
        for (var i = 0; i < reached.Count; i++)
        {
            if (Target(reached[i]) is { } name && seen.Add(name))
            {
                reached.AddRange(Objects(components[name]));
            }
        }

        return reached;
    }
}
