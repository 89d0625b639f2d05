using System.Globalization;
using System.Text;

namespace Slitwise.Formats;

/// <summary>
/// Writes one JSON object for people to read and edit: a line for each order or piece, and no field that is null,
/// empty or at its default. <see cref="System.Text.Json.Utf8JsonWriter"/> can only put all or nothing on a line.
/// </summary>
internal sealed class JsonText
{
    private readonly List<string> members = [];

    public static JsonText File() => new JsonText().Add("format", JsonSource.Format);

    public static JsonText Of(Message message)
    {
        var arguments = new JsonText();
        foreach (var (name, value) in message.Arguments)
        {
            _ = value switch
            {
                Message inner => arguments.Add(name, Of(inner)),
                IEnumerable<Message> items => arguments.Row(name, items.Select(item => Of(item).ToString())),
                decimal number => arguments.Add(name, number),
                _ => arguments.Add(name, value.ToString()),
            };
        }

        return new JsonText()
            .Add("code", message.Code)
            .Add("arguments", arguments)
            .Add("en", message.English)
            .Add("pt", message.Portuguese);
    }

    public JsonText Add(string name, string? text) => text is null ? this : Raw(name, Quote(text));

    public JsonText Add(string name, decimal? number, decimal? unless = null) =>
        number is { } value && value != unless ? Raw(name, Digits(value)) : this;

    public JsonText Add(string name, bool flag, bool? unless = null) => flag == unless ? this : Raw(name, flag ? "true" : "false");

    public JsonText Add(string name, JsonText? child) => child is null || child.members.Count == 0 ? this : Raw(name, child.ToString());

    public JsonText Add(string name, IEnumerable<string> texts) => Row(name, texts.Select(Quote));

    public JsonText Add(string name, IEnumerable<decimal> numbers) => Row(name, numbers.Select(Digits));

    public JsonText Add(string name, IEnumerable<JsonText> children, bool evenIfEmpty = false)
    {
        var items = children.Select(child => child.ToString()).ToList();
        return items.Count > 0 ? Raw(name, Lines('[', items, ']')) : evenIfEmpty ? Raw(name, "[]") : this;
    }

    /// <summary>Adds a message as <see cref="MessageJsonConverter"/> reads it. Text that has no code adds nothing.</summary>
    public JsonText AddMessage(string name, Message message) => message.Code == Message.VerbatimCode ? this : Add(name, Of(message));

    /// <summary>The object on one line, but for its lists of objects.</summary>
    public override string ToString() => members.Count == 0 ? "{}" : $"{{ {string.Join(", ", members)} }}";

    /// <summary>The object with a line for each field, as a whole file.</summary>
    public string ToFile() => Lines('{', members, '}') + "\n";

    /// <summary>Adds a value that is JSON already.</summary>
    public JsonText Raw(string name, string json)
    {
        members.Add($"{Quote(name)}: {json}");
        return this;
    }

    private static string Lines(char open, List<string> items, char close) =>
        $"{open}\n  {string.Join(",\n", items).Replace("\n", "\n  ", StringComparison.Ordinal)}\n{close}";

    private static string Digits(decimal number)
    {
        var digits = number.ToString(CultureInfo.InvariantCulture);
        return digits.Contains('.', StringComparison.Ordinal) ? digits.TrimEnd('0').TrimEnd('.') : digits;
    }

    private static string Quote(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (var letter in text)
        {
            _ = letter switch
            {
                '"' or '\\' => quoted.Append('\\').Append(letter),
                _ when char.IsControl(letter) || letter is '\u2028' or '\u2029' =>
                    quoted.Append(CultureInfo.InvariantCulture, $"\\u{(int)letter:x4}"),
                _ => quoted.Append(letter),
            };
        }

        return quoted.Append('"').ToString();
    }

    private JsonText Row(string name, IEnumerable<string> items) =>
        string.Join(", ", items) is { Length: > 0 } row ? Raw(name, $"[{row}]") : this;
}
