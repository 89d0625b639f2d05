using System.Globalization;
using System.Text.Json;
using static System.FormattableString;

namespace Slitwise.Formats;

/// <summary>
/// The fields of one JSON object. A value that is absent, null or faulty is read as null, so that reading goes on and
/// every fault is found. The fields that are asked for are the known ones.
/// </summary>
internal sealed class JsonFields
{
    private const int LongestQuote = 40;

    private readonly Dictionary<string, Field> fields = [];
    private readonly List<string> known = [];
    private readonly string place;
    private readonly JsonFaults faults;
    private readonly bool refuseUnknown;

    private JsonFields(JsonElement element, string place, JsonFaults faults, bool refuseUnknown)
    {
        this.place = place;
        this.faults = faults;
        this.refuseUnknown = refuseUnknown;
        if (element.ValueKind != JsonValueKind.Object)
        {
            faults.Add(place, JsonMessages.NoObject(Describe(element)));
            return;
        }

        foreach (var property in element.EnumerateObject())
        {
            var name = Decode(() => property.Name, place.Length == 0 ? "file" : place);
            if (name is not null && !fields.TryAdd(name, new Field(property.Value)))
            {
                Refuse(name, JsonMessages.GivenTwice());
            }
        }
    }

    /// <summary>Reads the object that a file holds.</summary>
    public static T ReadFile<T>(ReadOnlyMemory<byte> bytes, JsonFaults faults, bool refuseUnknown, Func<JsonFields, T> read)
    {
        using var document = JsonSource.Open(bytes);
        if (document.RootElement.ValueKind != JsonValueKind.Object)
        {
            throw new InvalidJobException("file", JsonMessages.NoObjectInFile(Describe(document.RootElement)));
        }

        var root = new JsonFields(document.RootElement, "", faults, refuseUnknown);
        root.Text("$schema");
        switch (root.Whole("format"))
        {
            // A newer file's fields would each be reported as unknown, which would hide the cause.
            case > JsonSource.Format and var newer:
                throw new InvalidJobException("format", JsonMessages.NewerFormat(newer, JsonSource.Format));
            case < JsonSource.Format:
                root.Refuse("format", JsonMessages.WrongFormat(JsonSource.Format));
                break;
        }

        return root.Read(read);
    }

    public bool Has(string name) => Find(name) is not null;

    /// <summary>Whether the field holds text, for one that may hold either a word or a number.</summary>
    public bool HasText(string name) => Find(name)?.Value.ValueKind == JsonValueKind.String;

    public void Require(params ReadOnlySpan<string> names)
    {
        foreach (var name in names)
        {
            if (!Has(name))
            {
                Refuse(name, JsonMessages.Missing());
            }
        }
    }

    public void Refuse(string name, Message cause) => faults.Add(PlaceOf(name), cause);

    public string? Text(string name) => Find(name) is { } field ? TextOf(field.Value, PlaceOf(name)) : null;

    public decimal? Number(string name) => Find(name) is { } field ? NumberOf(field.Value, PlaceOf(name)) : null;

    public int? Whole(string name)
    {
        if (Number(name) is not { } number)
        {
            return null;
        }

        if (decimal.IsInteger(number) && Math.Abs(number) <= int.MaxValue)
        {
            return (int)number;
        }

        Refuse(name, decimal.IsInteger(number) ? JsonMessages.TooLarge(JsonMessages.Number(number)) : JsonMessages.NoWholeNumber(number));
        return null;
    }

    public bool? Flag(string name)
    {
        if (Find(name)?.Value is not { } value)
        {
            return null;
        }

        if (value.ValueKind is JsonValueKind.True or JsonValueKind.False)
        {
            return value.GetBoolean();
        }

        Refuse(name, JsonMessages.NoFlag(Describe(value)));
        return null;
    }

    public DateOnly? Date(string name)
    {
        if (Text(name) is not { } text)
        {
            return null;
        }

        if (DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date))
        {
            return date;
        }

        Refuse(name, JsonMessages.NoDate(Shorten(text)));
        return null;
    }

    /// <summary>The index of the field's text among the words.</summary>
    public int? Choice(string name, string[] words)
    {
        if (Text(name) is not { } text)
        {
            return null;
        }

        if (Array.IndexOf(words, text) is >= 0 and var index)
        {
            return index;
        }

        Refuse(name, JsonMessages.NoChoice(Message.Or(words.Select(word => Message.Verbatim($"\"{word}\""))), Shorten(text)));
        return null;
    }

    public T? Object<T>(string name, Func<JsonFields, T> read)
        where T : class =>
        Find(name) is { } field ? Child(field.Value, PlaceOf(name), read) : null;

    public List<T> Objects<T>(string name, Func<JsonFields, T> read) => Items(name, (item, at) => Child(item, at, read));

    public List<decimal> Numbers(string name) => Items(name, (item, at) => NumberOf(item, at) ?? 1);

    public List<string> Texts(string name) => Items(name, (item, at) => TextOf(item, at) ?? "");

    /// <summary>
    /// The message that stands beside a text. The text alone counts if there is none, as in an older file, or if the two differ, as
    /// after the text was edited.
    /// </summary>
    public Message MessageOf(string text, string name)
    {
        var message = Find(name) is { } field ? Decode(() => MessageJsonConverter.FromJson(field.Value), PlaceOf(name)) : null;
        return message?.English == text ? message : Message.Verbatim(text);
    }

    public List<Message> Messages(string name) =>
        Items(name, (item, at) => Decode(() => MessageJsonConverter.FromJson(item), at) ?? Message.Empty);

    /// <summary>An object whose field names are the user's own.</summary>
    public Dictionary<string, T> Map<T>(string name, Func<JsonFields, string, T?> read)
        where T : class
    {
        var map = new Dictionary<string, T>();
        if (Find(name) is { } field)
        {
            var entries = new JsonFields(field.Value, PlaceOf(name), faults, refuseUnknown);
            foreach (var key in entries.fields.Keys)
            {
                if (read(entries, key) is { } value)
                {
                    map[key] = value;
                }
            }
        }

        return map;
    }

    private static Message Describe(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Object => JsonMessages.AnObject(),
        JsonValueKind.Array => JsonMessages.AList(),
        JsonValueKind.String => JsonMessages.TheText(Shorten(value.GetRawText())),
        _ => Message.Verbatim(Shorten(value.GetRawText())),
    };

    private static string Shorten(string text)
    {
        if (text.Length <= LongestQuote)
        {
            return text;
        }

        var splitsCharacter = char.IsHighSurrogate(text[LongestQuote - 1]);
        return text[..(splitsCharacter ? LongestQuote - 1 : LongestQuote)] + "...";
    }

    private Field? Find(string name)
    {
        known.Add(name);
        if (!fields.TryGetValue(name, out var field))
        {
            return null;
        }

        field.Asked = true;
        return field.Value.ValueKind == JsonValueKind.Null ? null : field;
    }

    private string PlaceOf(string name) => place.Length == 0 ? Shorten(name) : $"{place}.{Shorten(name)}";

    private T Child<T>(JsonElement element, string at, Func<JsonFields, T> read) =>
        new JsonFields(element, at, faults, refuseUnknown).Read(read);

    private T Read<T>(Func<JsonFields, T> read)
    {
        var result = read(this);
        foreach (var (name, field) in fields)
        {
            if (refuseUnknown && !field.Asked)
            {
                Refuse(name, Spelling.Nearest(name, known) is { } meant
                    ? JsonMessages.Misspelt(meant)
                    : JsonMessages.UnknownField(string.Join(", ", known.Distinct())));
            }
        }

        return result;
    }

    private List<T> Items<T>(string name, Func<JsonElement, string, T> read)
    {
        var items = new List<T>();
        if (Find(name)?.Value is not { } list)
        {
            return items;
        }

        if (list.ValueKind != JsonValueKind.Array)
        {
            Refuse(name, JsonMessages.NoList(Describe(list)));
            return items;
        }

        faults.Admit(PlaceOf(name), list.GetArrayLength());
        foreach (var item in list.EnumerateArray())
        {
            items.Add(read(item, Invariant($"{PlaceOf(name)}[{items.Count}]")));
        }

        return items;
    }

    private decimal? NumberOf(JsonElement value, string at)
    {
        if (value.ValueKind == JsonValueKind.Number && value.TryGetDecimal(out var number))
        {
            return number;
        }

        var found = Describe(value);
        faults.Add(at, value.ValueKind == JsonValueKind.Number ? JsonMessages.TooLarge(found) : JsonMessages.NoNumber(found));
        return null;
    }

    private string? TextOf(JsonElement value, string at)
    {
        if (value.ValueKind == JsonValueKind.String)
        {
            return Decode(value.GetString, at);
        }

        faults.Add(at, JsonMessages.NoText(Describe(value)));
        return null;
    }

    private T? Decode<T>(Func<T?> decode, string at)
        where T : class
    {
        try
        {
            return decode();
        }
        catch (InvalidOperationException)
        {
            faults.Add(at, JsonMessages.HalfCharacter());
            return null;
        }
    }

    private sealed class Field(JsonElement value)
    {
        public JsonElement Value { get; } = value;

        public bool Asked { get; set; }
    }
}
