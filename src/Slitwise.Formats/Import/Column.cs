namespace Slitwise.Formats;

/// <summary>The source of one field's values: a sheet's column, one line of a list of settings, or an option.</summary>
/// <param name="header">As the user wrote it.</param>
/// <param name="field">Null for the user's own column.</param>
/// <param name="index">The sheet's column.</param>
internal sealed class Column(string header, Field? field, int index)
{
    private HeaderWords? words;

    public string Header { get; } = header;

    public Field? Field { get; set; } = field;

    public int Index { get; } = index;

    public HeaderWords Words => words ??= HeaderWords.Of(Header);

    /// <summary>The unit of numbers whose cell names none.</summary>
    public Unit? Unit { get; set; }

    /// <summary>Whether its numbers mean their opposites, as in a list of shortages.</summary>
    public bool IsNegated { get; init; }

    /// <summary>Whether a rule of the options says what it gives. What the user has said is not asked again.</summary>
    public bool IsRuled { get; init; }

    /// <summary>Whether it goes to the outputs under its header although it gives a field.</summary>
    public bool IsAlsoCarried { get; set; }

    /// <summary>Whether it is worked out from other columns, and has no cells of its own.</summary>
    public bool IsDerived { get; init; }

    /// <summary>The line that holds the value, whichever row asks.</summary>
    public SheetRow? Line { get; init; }

    /// <summary>The option that gave the value.</summary>
    public string? Option { get; init; }

    /// <summary>Gives a row's cell, where that is not simply the one in the column: a part of it, or what fills a blank.</summary>
    public Func<SheetRow, Cell>? Source { get; set; }

    /// <summary>What each row's cell means; null where it is blank or has a fault.</summary>
    public object?[] Values { get; set; } = [];

    public IEnumerable<Measure> Measures => Values.OfType<Measure>();

    /// <summary>Whether the user has said what its unit is.</summary>
    public bool HasRuledUnit => IsRuled && Unit is not null;

    public static Column OfOption(string option, Field field, string text) =>
        new("", field, 0) { Option = option, Line = new(0, [Cell.Of(text)]) };

    public Cell In(SheetRow row) => Source?.Invoke(row) ?? (Line ?? row)[Index];
}

/// <summary>A number and the unit that its cell or header gives it.</summary>
internal sealed record Measure(decimal Value, Unit? Unit)
{
    /// <summary>The value of a cell that says there is no limit.</summary>
    public static readonly object Unlimited = new();

    /// <summary>The value in another unit; as it stands if either is not known, or they measure different things.</summary>
    public decimal In(Unit? other) => other is not null && Unit?.Dimension == other.Dimension && Unit != other
        ? NumberText.Trim(decimal.Round(Value * Unit.Size / other.Size, 10))
        : Value;
}

/// <summary>The shares of an order's quantity by which it may fall short and be exceeded.</summary>
internal sealed record Allowance(decimal? Under, decimal? Over);

/// <summary>What a cell of the unit column says.</summary>
internal sealed record CountedIn(OrderUnit Kind, Unit? Unit)
{
    public static CountedIn? Parse(string text) => Words.Key(text) switch
    {
        "weight" or "peso" => new(OrderUnit.Weight, null),
        "length" or "comprimento" => new(OrderUnit.Length, null),
        _ => Of(Unit.Find(text)),
    };

    /// <summary>Nobody orders strip by the millimetre or the inch: such a column is about the width.</summary>
    public static CountedIn? Of(Unit? unit) =>
        KindOf(unit) is { } kind && !(unit!.Dimension == Dimension.Distance && unit.Size <= Unit.Inch.Size) ? new(kind, unit) : null;

    public static OrderUnit? KindOf(Unit? unit) => unit?.Dimension switch
    {
        Dimension.Mass => OrderUnit.Weight,

        // An area is a length of the order's width.
        Dimension.Distance or Dimension.Area => OrderUnit.Length,
        Dimension.Count => OrderUnit.Pieces,
        _ => null,
    };
}
