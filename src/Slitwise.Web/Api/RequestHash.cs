using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace Slitwise.Web.Api;

/// <summary>Tells a retry from another request. Spacing and the order of fields do not count: a client may write its body anew.</summary>
internal static class RequestHash
{
    public static string Of(SolveRequest request)
    {
        var text = new StringBuilder(JsonSerializer.Serialize(request with { Job = null, Parameters = null }, ApiJson.Options));
        foreach (var (name, value) in (request.Parameters ?? []).OrderBy(parameter => parameter.Key, StringComparer.Ordinal))
        {
            text.Append(CultureInfo.InvariantCulture, $"{name}={value};");
        }

        if (request.Job is { } job)
        {
            Documents.RequireJobShape(job);
            AppendSorted(text, job);
        }

        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text.ToString())));
    }

    private static void AppendSorted(StringBuilder text, JsonElement json)
    {
        var members = json.ValueKind switch
        {
            JsonValueKind.Object =>
                json.EnumerateObject().Select(field => (field.Name, field.Value)).OrderBy(f => f.Name, StringComparer.Ordinal),
            JsonValueKind.Array => json.EnumerateArray().Select(item => (Name: "", Value: item)),
            _ => null,
        };
        text.Append(members is null ? json.GetRawText() : "(");
        foreach (var (name, value) in members ?? [])
        {
            AppendSorted(text.Append(name).Append(':'), value);
        }

        text.Append(')');
    }
}
