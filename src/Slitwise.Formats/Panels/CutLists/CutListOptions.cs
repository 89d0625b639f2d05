namespace Slitwise.Formats;

/// <summary>Settles what a cut list leaves open. Faults name these by their command-line options.</summary>
public sealed record CutListOptions
{
    /// <summary><c>--decimal</c>: the decimal mark of numbers stored as text; told from the numbers if null.</summary>
    public DecimalMark? DecimalMark { get; init; }

    /// <summary><c>--map</c>: headers or column letters, each with the field that it gives, wherever a mapping is guessed.</summary>
    public IReadOnlyDictionary<string, string> Columns { get; init; } = new Dictionary<string, string>();

    /// <summary>The text for fields of <see cref="CutListKind.Saw"/>, such as "kerf" or "unit". These overrule any table.</summary>
    public IReadOnlyDictionary<string, string> Settings { get; init; } = new Dictionary<string, string>();

    /// <summary><c>--sheet-size</c>, such as "2750x1830": unlimited sheets of this size for each material that has no sheet.</summary>
    public string? SheetSize { get; init; }

    /// <summary><c>--rotate</c>: whether a part may be turned where its row does not say.</summary>
    public bool Rotate { get; init; }
}
