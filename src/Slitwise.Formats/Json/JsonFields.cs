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
        (this.place, this.faults, this.refuseUnknown) = (place, faults, refuseUnknown);
        if (element.ValueKind != JsonValueKind.Object)
        {
            faults.Add(place, $"must be an object in {{ }}, not {Describe(element)}");
            return;
        }

        foreach (var property in element.EnumerateObject())
        {
            if (Decode(() => property.Name, place.Length == 0 ? "file" : place) is { } name && !fields.TryAdd(name, new Field(property.Value)))
            {
                Refuse(name, "is given twice");
            }
        }
    }

    /// <summary>Reads the object that a file holds.</summary>
    public static T ReadFile<T>(ReadOnlyMemory<byte> bytes, JsonFaults faults, bool refuseUnknown, Func<JsonFields, T> read)
    {
        using var document = JsonSource.Open(bytes);
        if (document.RootElement.ValueKind != JsonValueKind.Object)
        {
            throw new InvalidJobException("file", $"must hold one object in {{ }}, not {Describe(document.RootElement)}");
        }

        var root = new JsonFields(document.RootElement, "", faults, refuseUnknown);
        root.Text("$schema");
        switch (root.Whole("format"))
        {
            // A newer file's fields would each be reported as unknown, which would hide the cause.
            case > JsonSource.Format and var newer:
                throw new InvalidJobException("format", Invariant($"the file has format {newer}, and this version reads format {JsonSource.Format}; update Slitwise"));
            case < JsonSource.Format:
                root.Refuse("format", Invariant($"must be {JsonSource.Format}"));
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
                Refuse(name, "is missing");
            }
        }
    }

    public void Refuse(string name, string cause) => faults.Add(PlaceOf(name), cause);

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

        Refuse(name, decimal.IsInteger(number) ? Invariant($"{number} is too large") : Invariant($"must be a whole number, not {number}"));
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

        Refuse(name, $"must be true or false, not {Describe(value)}");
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

        Refuse(name, $"must be a date written year-month-day, such as \"2027-01-31\", not \"{Shorten(text)}\"");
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

        Refuse(name, $"must be \"{string.Join("\", \"", words[..^1])}\" or \"{words[^1]}\", not \"{Shorten(text)}\"");
        return null;
    }

    public T? Object<T>(string name, Func<JsonFields, T> read)
        where T : class =>
        Find(name) is { } field ? Child(field.Value, PlaceOf(name), read) : null;

    public List<T> Objects<T>(string name, Func<JsonFields, T> read) => Items(name, (item, at) => Child(item, at, read));

    public List<decimal> Numbers(string name) => Items(name, (item, at) => NumberOf(item, at) ?? 1);

    public List<string> Texts(string name) => Items(name, (item, at) => TextOf(item, at) ?? "");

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

    private static string Describe(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Object => "an object",
        JsonValueKind.Array => "a list",
        JsonValueKind.String => "the text " + Shorten(value.GetRawText()),
        _ => Shorten(value.GetRawText()),
    };

    private static string Shorten(string text) =>
        text.Length <= LongestQuote ? text : text[..(char.IsHighSurrogate(text[LongestQuote - 1]) ? LongestQuote - 1 : LongestQuote)] + "...";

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

    private T Child<T>(JsonElement element, string at, Func<JsonFields, T> read) => new JsonFields(element, at, faults, refuseUnknown).Read(read);

    private T Read<T>(Func<JsonFields, T> read)
    {
        var result = read(this);
        foreach (var (name, field) in fields)
        {
            if (refuseUnknown && !field.Asked)
            {
                Refuse(name, Spelling.Nearest(name, known) is { } meant
                    ? $"unknown field; did you mean \"{meant}\"?"
                    : $"unknown field; the fields here are {string.Join(", ", known.Distinct())}");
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
            Refuse(name, $"must be a list in [ ], not {Describe(list)}");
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

        faults.Add(at, value.ValueKind == JsonValueKind.Number ? $"{Describe(value)} is too large" : $"must be a number, not {Describe(value)}");
        return null;
    }

    private string? TextOf(JsonElement value, string at)
    {
        if (value.ValueKind == JsonValueKind.String)
        {
            return Decode(value.GetString, at);
        }

        faults.Add(at, $"must be text in double quotes, not {Describe(value)}");
        return null;
    }

    private string? Decode(Func<string?> decode, string at)
    {
        try
        {
            return decode();
        }
        catch (InvalidOperationException)
        {
            faults.Add(at, "has a \\u escape that is only half of a character");
            return null;
        }
    }

    private sealed class Field(JsonElement value)
    {
        public JsonElement Value { get; } = value;

        public bool Asked { get; set; }
    }
}
