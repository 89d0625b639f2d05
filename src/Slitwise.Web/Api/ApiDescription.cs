using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using Slitwise.Web.OpenApi;

namespace Slitwise.Web.Api;

/// <summary>What the OpenAPI document says beyond the routes' own types.</summary>
internal static class ApiDescription
{
    public static RouteHandlerBuilder Describe(this RouteHandlerBuilder route, string operation, string summary) =>
        route.WithName(operation).WithSummary(summary);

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
            var problem = await context.GetOrCreateSchemaAsync(typeof(Problem), null, cancellationToken);
            context.Document!.AddComponent<IOpenApiSchema>(nameof(Problem), problem);
            operation.Responses!["default"] = new OpenApiResponse
            {
                Description = "A refusal",
                Content = new Dictionary<string, OpenApiMediaType>
                {
                    [Refusal.ContentType] = new() { Schema = new OpenApiSchemaReference(nameof(Problem), context.Document) },
                },
            };
        });
        options.AddOperationTransformer((operation, context, _) =>
        {
            if (operation.RequestBody is OpenApiRequestBody body
                && context.Description.ParameterDescriptions.FirstOrDefault(parameter => IsRawJson(parameter.Type)) is { } raw)
            {
                body.AddExtension(OpenApiFile.BodyName, new JsonNodeExtension(raw.Name));
            }

            return Task.CompletedTask;
        });
        options.CreateSchemaReferenceId = type =>
            IsRawJson(type.Type) ? OpenApiFile.RawJson : OpenApiOptions.CreateDefaultSchemaReferenceId(type);
    }

    private static bool IsRawJson(Type? type) => type == typeof(JsonElement) || type == typeof(JsonElement?);
}
