using System.Runtime.InteropServices;
using System.Text.Json;
using Slitwise.Formats;

namespace Slitwise.Web.Api;

/// <summary>Job and plan files as they travel inside the API's messages.</summary>
internal static class Documents
{
    public const int LongestName = 200;

    private static readonly string[] Lists = ["orders", "stock", "groups", "slitters", "locked", "parts", "sheets"];

    public static byte[] Bytes(this JsonElement document) => JsonMarshal.GetRawUtf8Value(document).ToArray();

    public static JsonElement ToElement(Job job) => JsonElement.Parse(JobJson.Write(job));

    /// <summary>Refuses what the grids cannot hold. Any other fault may be saved, and is reported with the job.</summary>
    public static void RequireJobShape(JsonElement document)
    {
        if (document.ValueKind != JsonValueKind.Object)
        {
            throw Refusal.Invalid("job", ApiMessages.NoObject());
        }

        RequireWholeCharacters(document);
        foreach (var name in Lists)
        {
            if (document.TryGetProperty(name, out var list)
                && (list.ValueKind != JsonValueKind.Array || list.EnumerateArray().Any(row => row.ValueKind != JsonValueKind.Object)))
            {
                throw Refusal.Invalid(name, ApiMessages.NoObjects());
            }
        }
    }

    /// <summary>Reads a part of a request, and names that part in the places of its faults.</summary>
    public static T ReadPart<T>(string name, byte[]? part, Func<ReadOnlyMemory<byte>, T> read)
    {
        try
        {
            return read(part ?? throw Refusal.Invalid(name, ApiMessages.Missing()));
        }
        catch (InvalidJobException invalid)
        {
            throw Refusal.Invalid(
                [.. invalid.Faults.Select(fault => fault with { Place = fault.Place is "" or "file" ? name : $"{name}.{fault.Place}" })]);
        }
    }

    /// <summary>A plan's name, trimmed; null for none.</summary>
    public static string? CheckedName(string? name) =>
        name?.Length > LongestName ? throw Refusal.Invalid("name", ApiMessages.NameTooLong(LongestName))
        : string.IsNullOrWhiteSpace(name) ? null
        : name.Trim();

    // JSON lets half of a surrogate pair be written as an escape, but no such text could be sent back.
    private static void RequireWholeCharacters(JsonElement document)
    {
        try
        {
            var reader = new Utf8JsonReader(JsonMarshal.GetRawUtf8Value(document));
            while (reader.Read())
            {
                _ = reader.TokenType is JsonTokenType.String or JsonTokenType.PropertyName ? reader.GetString() : null;
            }
        }
        catch (InvalidOperationException)
        {
            throw Refusal.Invalid("job", ApiMessages.NoUnicode());
        }
    }
}
