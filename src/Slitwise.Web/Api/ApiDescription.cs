using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace Slitwise.Web.Api;

/// <summary>What the OpenAPI document says beyond the routes' own types.</summary>
internal static class ApiDescription
{
    public static RouteHandlerBuilder Describe(this RouteHandlerBuilder route, string operation, string summary) => route.WithName(operation).WithSummary(summary);

    public static void Configure(OpenApiOptions options)
    {
        options.AddDocumentTransformer((document, _, _) =>
        {
            document.Info = new() { Title = "Slitwise", Version = "1", Description = "Plans how to slit coils and rolls." };
            document.AddComponent<IOpenApiSecurityScheme>("token", new OpenApiSecurityScheme
            {
                Type = SecuritySchemeType.Http,
                Scheme = "bearer",
                Description = "Needed where the server was started with a token.",
            });
            document.Security = [new(), new() { [new OpenApiSecuritySchemeReference("token", document)] = [] }];
            return Task.CompletedTask;
        });
        options.AddOperationTransformer(async (operation, context, cancellationToken) =>
        {
            context.Document!.AddComponent<IOpenApiSchema>(nameof(Problem), await context.GetOrCreateSchemaAsync(typeof(Problem), null, cancellationToken));
            operation.Responses!["default"] = new OpenApiResponse
            {
                Description = "A refusal",
                Content = new Dictionary<string, OpenApiMediaType>
                {
                    [Refusal.ContentType] = new() { Schema = new OpenApiSchemaReference(nameof(Problem), context.Document) },
                },
            };
        });
        options.AddSchemaTransformer((schema, context, _) =>
        {
            if (IsFile(context.JsonTypeInfo.Type))
            {
                schema.Type = JsonSchemaType.Object;
                schema.Description = "A job file or a plan file, as the command line reads and writes them.";
            }

            return Task.CompletedTask;
        });
        options.CreateSchemaReferenceId = type => IsFile(type.Type) ? "JobOrPlanFile" : OpenApiOptions.CreateDefaultSchemaReferenceId(type);
    }

    private static bool IsFile(Type type) => (Nullable.GetUnderlyingType(type) ?? type) == typeof(JsonElement);
}
