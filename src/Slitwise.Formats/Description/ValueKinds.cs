using System.Globalization;
using static System.FormattableString;

namespace Slitwise.Formats;

/// <summary>The kinds of value in a job. Their ranges are for the schema; a test holds <see cref="JobValidator"/> to the same.</summary>
internal static class ValueKinds
{
    /// <summary>Stands for no upper limit, where a number or this word may be given.</summary>
    public const string Any = "any";

    /// <summary>The words for <see cref="OrderUnit"/>, in its order.</summary>
    public static readonly string[] UnitWords = ["pieces", "weight", "length"];

    public static readonly ValueKind Text = new(
        (json, name) => json.Text(name), (text, field, value) => text.Add(field.Name, (string)value), "\"type\": \"string\"")
    {
        Cell = FieldType.Text,
        Input = "text",
    };

    public static readonly ValueKind Id = Text with
    {
        Schema = Invariant($"\"type\": \"string\", \"pattern\": \"\\\\S\", \"maxLength\": {JobLimits.MaxIdLength}"),
        Definition = "id",
    };

    public static readonly ValueKind Name = Text with
    {
        Schema = Invariant($"\"type\": \"string\", \"maxLength\": {JobLimits.MaxIdLength}"),
        Definition = "name",
    };

    public static readonly ValueKind GroupId = Id with { Suggests = "groups" };
    public static readonly ValueKind Material = Name with { Suggests = "materials" };

    public static readonly ValueKind Width = Number(FieldType.Width, 0, JobLimits.MaxWidth) with { Definition = "width" };
    public static readonly ValueKind PositiveWidth = Number(FieldType.Width, 0.00001m, JobLimits.MaxWidth) with
    {
        Definition = "positiveWidth",
    };
    public static readonly ValueKind Amount = Number(FieldType.Number, 0, JobLimits.MaxAmount) with { Definition = "amount" };
    public static readonly ValueKind Rate = Number(FieldType.Number, JobLimits.MinMeasure, JobLimits.MaxAmount) with
    {
        Definition = "measure",
    };
    public static readonly ValueKind Weight = Rate with { Cell = FieldType.Weight };
    public static readonly ValueKind Length = Rate with { Cell = FieldType.Length };
    public static readonly ValueKind Money = Number(FieldType.Money, 0, JobLimits.MaxMoney) with { Definition = "money" };
    public static readonly ValueKind Share = Number(FieldType.Share, 0, 1) with { Definition = "share" };
    public static readonly ValueKind Minutes = Number(FieldType.Number, 0, 1_000_000) with { Definition = "minutes" };
    public static readonly ValueKind Count = Whole(1, int.MaxValue) with { Definition = "count" };

    public static readonly ValueKind Preference = Share with
    {
        Schema = "\"type\": \"number\", \"minimum\": 0, \"exclusiveMaximum\": 1",
        Definition = "preference",
    };

    /// <summary>In pieces, weight or length, as the order's unit says.</summary>
    public static readonly ValueKind Ordered = Amount with { Cell = FieldType.Amount };

    public static readonly ValueKind OrderedOrAny = new(
        ReadAmountOrAny,
        (text, field, value) => (value is string ? Text : Amount).Write(text, field, value),
        $"\"oneOf\": [{{ {Amount.SchemaOfField} }}, {{ \"type\": \"string\", \"enum\": [\"{Any}\"] }}]")
    {
        Cell = FieldType.Amount,
        Input = "limit",
    };

    public static readonly ValueKind Flag = new(
        (json, name) => json.Flag(name), (text, field, value) => text.Add(field.Name, (bool)value), "\"type\": \"boolean\"")
    {
        Cell = FieldType.Flag,
        Input = "flag",
    };

    public static readonly ValueKind Date = new(
        (json, name) => json.Date(name),
        (text, field, value) => text.Add(field.Name, ((DateOnly)value).ToString("O", CultureInfo.InvariantCulture)),
        "\"type\": \"string\", \"format\": \"date\"")
    {
        Cell = FieldType.Date,
        Input = "date",
    };

    public static readonly ValueKind CountedIn = new(
        (json, name) => (OrderUnit?)json.Choice(name, UnitWords),
        (text, field, value) => text.Add(field.Name, UnitWords[(int)(OrderUnit)value]),
        $"\"type\": \"string\", \"enum\": [\"{string.Join("\", \"", UnitWords)}\"]")
    {
        Cell = FieldType.OrderUnit,
        Input = "choice",
    };

    public static readonly ValueKind Names = new(
        (json, name) => Filled(json.Texts(name)),
        (text, field, value) => text.Add(field.Name, (IReadOnlyList<string>)value),
        ListSchema(Name.SchemaOfField))
    {
        Cell = FieldType.List,
        Input = "list",
        Item = Name,
    };

    public static readonly ValueKind Widths = new(
        (json, name) => Filled(json.Numbers(name)),
        (text, field, value) => text.Add(field.Name, (IReadOnlyList<decimal>)value),
        ListSchema(PositiveWidth.SchemaOfField, JobLimits.MaxOtherWidths))
    {
        Cell = FieldType.Widths,
        Input = "numbers",
        Item = PositiveWidth,
    };

    public static readonly ValueKind TextsByName = new(
        (json, name) => Filled(json.Map(name, (map, key) => map.Text(key))),
        (text, field, value) =>
            text.Add(field.Name, Map((IReadOnlyDictionary<string, string>)value, (map, key, each) => map.Add(key, each))),
        MapSchema(Text.Schema));

    public static readonly ValueKind AmountsByName = new(
        (json, name) =>
            Filled(json.Map(name, (map, key) => (object?)map.Number(key)).ToDictionary(each => each.Key, each => (decimal)each.Value)),
        (text, field, value) =>
            text.Add(field.Name, Map((IReadOnlyDictionary<string, decimal>)value, (map, key, each) => map.Add(key, each))),
        MapSchema("\"type\": \"number\""));

    public static ValueKind Number(FieldType cell, decimal least, decimal most) => new(
        (json, name) => json.Number(name),
        (text, field, value) => text.Add(field.Name, (decimal)value),
        Invariant($"\"type\": \"number\", \"minimum\": {least}, \"maximum\": {most}"))
    {
        Cell = cell,
        Input = "number",
    };

    public static ValueKind Whole(int least, int most) => new(
        (json, name) => json.Whole(name),
        (text, field, value) => text.Add(field.Name, (int)value),
        Invariant($"\"type\": \"integer\", \"minimum\": {least}, \"maximum\": {most}"))
    {
        Cell = FieldType.Whole,
        Input = "number",
    };

    public static ValueKind One<T>(RecordDescription<T> record)
        where T : class => new(
        (json, name) => json.Object(name, record.Read),
        (text, field, value) => text.Add(field.Name, record.Write(value)),
        ValueKind.Reference(record.Name))
        {
            Record = () => record,
        };

    public static ValueKind ListOf<T>(RecordDescription<T> record, int? most = null)
        where T : class => ListOf(record.Name, () => record, most);

    /// <summary>For a record that holds more of its own kind, and so is not yet there when its fields are described.</summary>
    public static ValueKind ListOf<T>(string recordName, Func<RecordDescription<T>> record, int? most = null)
        where T : class => new(
        (json, name) => Filled(json.Objects(name, record().Read)),
        (text, field, value) => text.Add(
            field.Name, ((IReadOnlyList<T>)value).Select(each => record().Write(each)), evenIfEmpty: field.Is(FieldTraits.Required)),
        ListSchema(ValueKind.Reference(recordName), most))
        {
            Record = record,
        };

    public static ValueKind ByName<T>(RecordDescription<T> record)
        where T : class => new(
        (json, name) => Filled(json.Map(name, (map, key) => map.Object(key, record.Read))),
        (text, field, value) => text.Add(
            field.Name, Map((IReadOnlyDictionary<string, T>)value, (map, key, each) => map.Raw(key, record.Write(each).ToString()))),
        MapSchema(ValueKind.Reference(record.Name)))
        {
            Record = () => record,
        };

    private static object? ReadAmountOrAny(JsonFields json, string name)
    {
        if (!json.HasText(name))
        {
            return json.Number(name);
        }

        if (json.Text(name) != Any)
        {
            json.Refuse(name, JsonMessages.NoNumberOrAny());
        }

        return Any;
    }

    private static object? Filled(System.Collections.ICollection items) => items.Count > 0 ? items : null;

    private static JsonText Map<T>(IReadOnlyDictionary<string, T> entries, Func<JsonText, string, T, JsonText> add) =>
        entries.Aggregate(new JsonText(), (map, entry) => add(map, entry.Key, entry.Value));

    private static string ListSchema(string item, int? most = null) =>
        $"\"type\": \"array\", \"items\": {{ {item} }}" + (most is null ? "" : Invariant($", \"maxItems\": {most}"));

    private static string MapSchema(string entry) => $"\"type\": \"object\", \"additionalProperties\": {{ {entry} }}";
}
