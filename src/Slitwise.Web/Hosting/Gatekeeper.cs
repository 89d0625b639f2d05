using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Logging;
using Slitwise.Web.Api;

namespace Slitwise.Web.Hosting;

/// <summary>Admits each request, and turns whatever goes wrong with it into problem details.</summary>
internal sealed partial class Gatekeeper(RequestDelegate next, WorkbenchOptions options, ILogger<Gatekeeper> logger)
{
    public async Task InvokeAsync(HttpContext context)
    {
        var headers = context.Response.Headers;
        headers.ContentSecurityPolicy = "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = context.Request.Path.StartsWithSegments("/api") ? "no-store" : "no-cache";
        headers["Referrer-Policy"] = "no-referrer";
        try
        {
            AccessRules.Check(context.Request, options);
            context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = options.MaxUploadBytes;
            await next(context);
            if (!context.Response.HasStarted && context.Response.StatusCode >= StatusCodes.Status400BadRequest)
            {
                await Explain(context).WriteAsync(context);
            }
        }
        catch (Exception) when (context.RequestAborted.IsCancellationRequested)
        {
            // Nobody is left to answer.
        }
        catch (Exception error) when (!context.Response.HasStarted)
        {
            await Explain(error, context).WriteAsync(context);
        }
    }

    private Refusal TooLarge => new(StatusCodes.Status413PayloadTooLarge, ApiMessages.RequestTooLarge(options.MaxUploadMegabytes));

    private static string MediaTypeOf(HttpRequest request) =>
        request.Path.StartsWithSegments("/api/v1/imports") ? "multipart/form-data" : "application/json";

    // The framework answers these by itself, with no body.
    private Refusal Explain(HttpContext context) => context.Response.StatusCode switch
    {
        StatusCodes.Status413PayloadTooLarge => TooLarge,
        StatusCodes.Status415UnsupportedMediaType =>
            new(context.Response.StatusCode, ApiMessages.WrongMediaType(MediaTypeOf(context.Request))),
        var status => new(status, ApiMessages.NotServed(context.Request.Method, $"{context.Request.Path}")),
    };

    private Refusal Explain(Exception error, HttpContext context)
    {
        switch (error)
        {
            case Refusal refusal:
                return refusal;
            case InvalidJobException invalid:
                return Refusal.Invalid(invalid.Faults);
            case BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge }:
                return TooLarge;
            case BadHttpRequestException { InnerException: JsonException json }:
                return new(StatusCodes.Status400BadRequest, ApiJson.Describe(json));
            case BadHttpRequestException bad:
                var lacksBody = !HttpMethods.IsGet(context.Request.Method)
                    && !context.Features.GetRequiredFeature<IHttpRequestBodyDetectionFeature>().CanHaveBody;
                return new(bad.StatusCode, BindingFailure.Describe(bad, lacksBody));
            default:
                LogFailure(error);
                return new(StatusCodes.Status500InternalServerError, ApiMessages.ServerFailed());
        }
    }

    [LoggerMessage(LogLevel.Error, "A request failed.")]
    private partial void LogFailure(Exception error);
}
