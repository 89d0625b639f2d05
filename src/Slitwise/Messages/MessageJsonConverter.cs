using System.Text.Json;
using System.Text.Json.Serialization;

namespace Slitwise;

/// <summary>A <see cref="Message"/> in JSON: <c>{ "code": "...", "arguments": { ... }, "en": "...", "pt": "..." }</c>.</summary>
public sealed class MessageJsonConverter : JsonConverter<Message>
{
    /// <summary>The message that a JSON value holds, or null if it is not one.</summary>
    public static Message? FromJson(JsonElement json)
    {
        if (json.ValueKind != JsonValueKind.Object || Text(json, "code") is not { } code || Text(json, "en") is not { } english)
        {
            return null;
        }

        var arguments = new Dictionary<string, object>();
        if (json.TryGetProperty("arguments", out var stored) && stored.ValueKind == JsonValueKind.Object)
        {
            foreach (var argument in stored.EnumerateObject())
            {
                if (ReadArgument(argument.Value) is { } value)
                {
                    arguments[argument.Name] = value;
                }
            }
        }

        return Message.Restore(code, english, Text(json, "pt") ?? english, arguments);
    }

    /// <inheritdoc/>
    public override Message Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        FromJson(JsonElement.ParseValue(ref reader)) ?? throw new JsonException("A message needs its code and its English wording.");

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Message value, JsonSerializerOptions options) => WriteValue(writer, value);

    private static string? Text(JsonElement json, string name) =>
        json.TryGetProperty(name, out var text) && text.ValueKind == JsonValueKind.String ? text.GetString() : null;

    private static object? ReadArgument(JsonElement json) => json.ValueKind switch
    {
        JsonValueKind.String => json.GetString(),
        JsonValueKind.Number => json.TryGetDecimal(out var number) ? number : null,
        JsonValueKind.Array => json.EnumerateArray().Select(FromJson).OfType<Message>().ToArray(),
        _ => FromJson(json),
    };

    private static void WriteValue(Utf8JsonWriter writer, object value)
    {
        switch (value)
        {
            case Message message:
                WriteMessage(writer, message);
                break;
            case IEnumerable<Message> items:
                writer.WriteStartArray();
                foreach (var item in items)
                {
                    WriteMessage(writer, item);
                }

                writer.WriteEndArray();
                break;
            case decimal number:
                writer.WriteNumberValue(number);
                break;
            default:
                writer.WriteStringValue(value.ToString());
                break;
        }
    }

    private static void WriteMessage(Utf8JsonWriter writer, Message message)
    {
        writer.WriteStartObject();
        writer.WriteString("code", message.Code);
        if (message.Arguments.Count > 0)
        {
            writer.WriteStartObject("arguments");
            foreach (var (name, value) in message.Arguments)
            {
                writer.WritePropertyName(name);
                WriteValue(writer, value);
            }

            writer.WriteEndObject();
        }

        writer.WriteString("en", message.English);
        writer.WriteString("pt", message.Portuguese);
        writer.WriteEndObject();
    }
}
