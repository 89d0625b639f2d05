namespace Slitwise.Formats;

internal enum FieldType
{
    Text,
    List,
    Flag,
    Date,
    Whole,
    Number,
    Money,
    Width,
    Weight,
    Length,
    Thickness,
    Grammage,

    /// <summary>The unit of another column's cell in the same row.</summary>
    UnitName,

    /// <summary>In pieces, weight or length, as the order's row has it.</summary>
    Amount,

    /// <summary>What an order's amounts count.</summary>
    OrderUnit,

    /// <summary>A fraction, or a percentage where it says so.</summary>
    Share,

    /// <summary>A percentage of an order's quantity, or one below and one above.</summary>
    Tolerance,

    /// <summary>Several widths in one cell, which is read as text; see <see cref="WidthLists"/>.</summary>
    Widths,

    /// <summary>Likewise, several stretches from one width to another.</summary>
    Bands,
}

/// <summary>Something that a column can give, and the headers that it goes by.</summary>
internal sealed class Field
{
    private readonly string[] keys;

    /// <param name="name">As in a job file, where a job file has it.</param>
    /// <param name="type">What its cells hold.</param>
    /// <param name="english">Its English headers, separated by commas, the most telling first.</param>
    /// <param name="portuguese">The same in Portuguese.</param>
    /// <param name="meaning">For templates and for whoever maps columns.</param>
    public Field(string name, FieldType type, string english, string portuguese, string meaning)
    {
        Name = name;
        Type = type;
        Meaning = meaning;
        var inEnglish = english.Split(", ");
        var inPortuguese = portuguese.Split(", ");
        Label = inEnglish[0];
        PortugueseLabel = inPortuguese[0];
        keys = [.. new[] { name, Label, PortugueseLabel }.Concat(inEnglish).Concat(inPortuguese).Select(Words.Key).Distinct()];
    }

    /// <summary>The column of a job's own field. Without headers of its own, it goes by the field's label.</summary>
    public Field(JobField described, string? english = null, string? portuguese = null, string? note = null)
        : this(
            described.Column,
            described.Kind.Cell is FieldType.Widths or FieldType.Bands ? FieldType.Text : described.Kind.Cell!.Value,
            english ?? described.Label.English,
            portuguese ?? described.Label.Portuguese,
            $"{described.Meaning.English} {note}".TrimEnd())
    {
        Described = described;
        MayBeUnlimited = described.Is(FieldTraits.Limit);
    }

    /// <summary>The job's field that it gives; null for a column that only spreadsheets have, such as a tolerance.</summary>
    public JobField? Described { get; }

    public string Name { get; }

    public FieldType Type { get; }

    public string Label { get; }

    public string PortugueseLabel { get; }

    public string Meaning { get; }

    public bool Required { get; init; }

    /// <summary>Whether a cell may say "any" or "unlimited".</summary>
    public bool MayBeUnlimited { get; init; }

    public bool IsNumeric =>
        Type is not (FieldType.Text or FieldType.List or FieldType.Flag or FieldType.Date or FieldType.OrderUnit or FieldType.UnitName);

    /// <summary>What a message calls it: in English its name, which is also what an option takes.</summary>
    public Message Named => Worded(Name);

    /// <summary>Its usual header, in lower case.</summary>
    public Message Labelled => Worded(Label.ToLowerInvariant());

    /// <summary>How telling a header's key is for this field: 0 is best, -1 is no match.</summary>
    public int Rank(string key) => Array.IndexOf(keys, key);

    /// <summary>Whether its cells may be in a unit, even one that takes more than a conversion, as an amount on hand in kg does.</summary>
    public bool Reads(Unit? unit) => unit switch
    {
        _ when unit == Unit.Mil || unit == Unit.GaugeNumber => Type == FieldType.Thickness,
        _ when unit == Unit.TonneOrMetre && Type is FieldType.Length or FieldType.Width => true,
        not null when Name == "available" || Type is FieldType.OrderUnit => CountedIn.KindOf(unit) is not null,
        _ => Type == FieldType.UnitName || Takes(unit),
    };

    /// <summary>Whether a header that names a unit can be one of its usual ones.</summary>
    public bool Takes(Unit? unit) => unit is null || Type switch
    {
        FieldType.Width or FieldType.Length or FieldType.Thickness => unit.Dimension == Dimension.Distance,
        FieldType.Weight => unit.Dimension == Dimension.Mass,
        FieldType.Grammage => unit.Dimension == Dimension.Grammage || unit.Name == "g",
        FieldType.Amount => CountedIn.KindOf(unit) is not null || (unit.Dimension == Dimension.Share && !Required),
        FieldType.Whole or FieldType.Number => unit.Dimension == Dimension.Count,
        FieldType.Share or FieldType.Tolerance => unit.Dimension == Dimension.Share,
        FieldType.Money => unit.Dimension == Dimension.Money,
        _ => Described?.Kind.Cell is FieldType.Widths or FieldType.Bands && unit.Dimension == Dimension.Distance,
    };

    private Message Worded(string english) =>
        Message.Restore("import.field", english, PortugueseLabel.ToLowerInvariant(), new Dictionary<string, object> { ["name"] = Name });
}
