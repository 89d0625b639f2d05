using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.OpenApi;

namespace Slitwise.Web.OpenApi;

/// <summary>Marks a route that answers with a job file.</summary>
internal sealed record JobFile;

/// <summary>Marks a route that answers with a job file that may be unfinished.</summary>
internal sealed record JobDraftFile;

/// <summary>Marks a route that answers with a plan file.</summary>
internal sealed record PlanFile;

/// <summary>
/// Serves the OpenAPI document. The framework describes the routes and their messages, but job and plan files pass through
/// those as raw JSON, so their own schemas are put in afterwards.
/// </summary>
internal static class OpenApiFile
{
    /// <summary>The component that stands for raw JSON until it is replaced.</summary>
    public const string RawJson = nameof(JsonElement);

    /// <summary>On a request body of raw JSON: the name of the parameter that takes it.</summary>
    public const string BodyName = "x-body-name";

    private static readonly Dictionary<string, string> KindsByMarker = new()
    {
        [nameof(JobFile)] = FileSchemas.Job,
        [nameof(JobDraftFile)] = FileSchemas.Job + FileSchemas.Draft,
        [nameof(PlanFile)] = FileSchemas.Plan,
    };

    public static void Map(IEndpointRouteBuilder routes)
    {
        var provider = routes.ServiceProvider.GetRequiredKeyedService<IOpenApiDocumentProvider>("v1");
        var text = new Lazy<Task<string>>(() => WriteAsync(provider));
        routes.MapGet("/api/v1/openapi.json", async () => Results.Text(await text.Value, "application/json", Encoding.UTF8))
            .ExcludeFromDescription();
    }

    private static async Task<string> WriteAsync(IOpenApiDocumentProvider provider)
    {
        var described = await provider.GetOpenApiDocumentAsync();
        var document = JsonNode.Parse(await described.SerializeAsJsonAsync(OpenApiSpecVersion.OpenApi3_1))!;
        var components = document["components"]!["schemas"]!.AsObject();
        var operations = document["paths"]!.AsObject().SelectMany(path => path.Value!.AsObject()).Select(method => method.Value!).ToList();
        List<JsonObject> InAnswers() => SchemaTree.Reached(operations.Select(operation => operation["responses"]), components);

        // Relative, so that it holds behind a proxy too.
        document["servers"] = new JsonArray(new JsonObject { ["url"] = "/" });
        DescribeFiles(document, components, [.. InAnswers()]);
        foreach (var schema in InAnswers())
        {
            Open(schema);
        }

        DeclareRevisions(operations);
        return document.ToJsonString(new JsonSerializerOptions { WriteIndented = true, NewLine = "\n" });
    }

    private static void DescribeFiles(JsonNode document, JsonObject components, HashSet<JsonObject> inAnswers)
    {
        var files = new FileSchemas();
        foreach (var use in SchemaTree.Objects(document).ToList())
        {
            var schema = SchemaTree.Target(use) switch
            {
                RawJson => Guess(use, inAnswers.Contains(use), files),
                { } marker when KindsByMarker.TryGetValue(marker, out var kind) => files.AnyOf(kind),
                _ => null,
            };
            if (schema is not null)
            {
                use.Remove("$ref");
                foreach (var (keyword, value) in schema)
                {
                    use[keyword] = value!.DeepClone();
                }
            }
        }

        var stillUsed = SchemaTree.Objects(document).Select(SchemaTree.Target).ToHashSet();
        foreach (var standIn in KindsByMarker.Keys.Append(RawJson).Except(stillUsed))
        {
            components.Remove(standIn!);
        }

        // A message is written by a converter of its own, into which the framework cannot see.
        components[nameof(Message)] = files.Message();
        foreach (var (name, schema) in files.Components)
        {
            components.Add(name, schema);
        }
    }

    /// <summary>
    /// Raw JSON is known by the name of its field or parameter. A job in a request's field is about to be planned, so it
    /// must be whole; one that is kept, or given back, may be a draft.
    /// </summary>
    private static JsonObject? Guess(JsonObject use, bool isInAnswer, FileSchemas files)
    {
        // A body's schema stands at requestBody/content/TYPE/schema, and a field that may be null at NAME/oneOf/INDEX.
        var body = use.Parent?.Parent?.Parent as JsonObject;
        var bodyName = (string?)body?[BodyName];
        body?.Remove(BodyName);
        var field = use.Parent is JsonArray choices ? choices.Parent! : use;
        return (bodyName ?? field.GetPropertyName()) switch
        {
            "job" => files.AnyOf(isInAnswer || bodyName is not null ? FileSchemas.Job + FileSchemas.Draft : FileSchemas.Job),
            "plan" => files.AnyOf(FileSchemas.Plan),
            "runs" => files.RunsOnly(),
            _ => null,
        };
    }

    // Answers gain fields within v1, and a client that was generated earlier must not refuse them.
    private static void Open(JsonObject schema)
    {
        if (schema["additionalProperties"] is JsonValue)
        {
            schema.Remove("additionalProperties");
        }
    }

    private static void DeclareRevisions(List<JsonNode> operations)
    {
        foreach (var answer in operations.SelectMany(operation => operation["responses"]!.AsObject()).Select(status => status.Value!))
        {
            if (SchemaTree.Objects(answer).Any(schema => SchemaTree.Target(schema) == nameof(Api.SavedJob)))
            {
                var header = new JsonObject
                {
                    ["description"] = "The job's revision, to send back in If-Match.",
                    ["required"] = true,
                    ["schema"] = new JsonObject { ["type"] = "string" },
                };
                answer["headers"] = new JsonObject { ["ETag"] = header };
            }
        }
    }
}
