using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;

namespace Slitwise.Web.Api;

/// <summary>Problem details (RFC 9457). Where the input is at fault, <c>faults</c> gives each place and cause.</summary>
internal sealed record Problem(string Title, int Status, string Detail, IReadOnlyList<Fault> Faults, Message Message);

/// <summary>Ends a request with problem details.</summary>
internal sealed class Refusal(int status, Message detail) : Exception(detail.English)
{
    public const string ContentType = "application/problem+json";

    public int Status => status;

    public IReadOnlyList<Fault> Faults { get; init; } = [];

    public (string Name, string Value)? Header { get; init; }

    public static Refusal NotFound(string what, string id) => new(StatusCodes.Status404NotFound, ApiMessages.NotFound(what, id));

    public static Refusal Invalid(string place, Message cause) => Invalid([cause.At(place)]);

    public static Refusal Invalid(IReadOnlyList<Fault> faults)
    {
        var first = faults[0].ToMessage();
        var detail = faults.Count == 1 ? first : ApiMessages.AndMoreFaults(first, faults.Count - 1);
        return new(StatusCodes.Status422UnprocessableEntity, detail) { Faults = faults };
    }

    public Task WriteAsync(HttpContext context)
    {
        context.Response.StatusCode = status;
        if (Header is var (name, value))
        {
            context.Response.Headers[name] = value;
        }

        var problem = new Problem(ReasonPhrases.GetReasonPhrase(status), status, detail.English, Faults, detail);
        return context.Response.WriteAsJsonAsync(problem, ApiJson.Options, ContentType);
    }
}
