using Slitwise.Web.OpenApi;

namespace Slitwise.Web.Tests.Api;

public class GeneratedClientTests : ServerTest
{
    private static readonly string ClientFolder = Path.Combine(AppContext.BaseDirectory, "TypeScript");

    [Fact]
    public async Task A_TypeScript_client_that_is_generated_from_the_document_compiles_and_plans_a_job()
    {
        await File.WriteAllTextAsync(Path.Combine(ClientFolder, "openapi.json"), (await Api.Get("openapi.json")).ToJsonString());
        await Tool.Run(ClientFolder, "npm", "ci", "--prefer-offline", "--no-audit", "--no-fund");
        await Tool.Run(ClientFolder, "node", "node_modules/openapi-typescript/bin/cli.js", "openapi.json", "--output", "slitwise.d.ts");
        await Tool.Run(
            ClientFolder, "node", "node_modules/typescript/bin/tsc", "plan.ts", "--strict", "--target", "es2022", "--module", "nodenext");

        var printed = await Tool.Run(ClientFolder, "node", "plan.js", Address.GetLeftPart(UriPartial.Authority));

        Assert.Equal("optimal, cost 14, 2 rolls, holds: true, Monday at 2", printed);
    }

    [Fact]
    public async Task The_manuals_Python_program_plans_a_job()
    {
        var program = Tool.Example("api.md", "python").Replace(":5870", $":{Address.Port}", StringComparison.Ordinal);

        Assert.StartsWith("optimal 4800", await Tool.Run(AppContext.BaseDirectory, "python3", "-c", program), StringComparison.Ordinal);
    }

    [Fact]
    public async Task No_message_is_bare_JSON_and_every_reference_leads_somewhere()
    {
        var document = await Api.Get("openapi.json");
        var components = document["components"]!["schemas"]!.AsObject();
        var bare = SchemaTree.Objects(document).Where(use => SchemaTree.Target(use) == OpenApiFile.RawJson);

        Assert.Empty(bare.Select(use => use.GetPath()));
        Assert.All(SchemaTree.Objects(document).Select(SchemaTree.Target).OfType<string>(), name => Assert.NotNull(components[name]));
    }

    [Fact]
    public async Task Answers_are_open_to_new_fields_and_declare_the_revision()
    {
        var document = await Api.Get("openapi.json");
        var components = document["components"]!["schemas"]!.AsObject();
        bool IsClosed(string name) => components[name]!["additionalProperties"] is JsonValue;

        Assert.True(IsClosed("SolveRequest"));
        Assert.DoesNotContain(["Solve", "SavedJob", "Problem", "PlanEntry", "Plan", "Job", "JobRun"], IsClosed);
        Assert.NotNull(document["paths"]!["/api/v1/jobs/{id}"]!["get"]!["responses"]!["200"]!["headers"]!["ETag"]);
        Assert.NotNull(document["paths"]!["/api/v1/jobs"]!["post"]!["responses"]!["201"]!["headers"]!["ETag"]);
    }
}
