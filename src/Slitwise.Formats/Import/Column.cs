namespace Slitwise.Formats;

/// <summary>The source of one field's values: a sheet's column, one line of a list of settings, or an option.</summary>
/// <param name="header">As the user wrote it.</param>
/// <param name="field">Null for the user's own column.</param>
/// <param name="index">The sheet's column.</param>
internal sealed class Column(string header, Field? field, int index)
{
    public string Header { get; } = header;

    public Field? Field { get; } = field;

    public int Index { get; } = index;

    /// <summary>The unit of numbers whose cell names none.</summary>
    public Unit? Unit { get; init; }

    /// <summary>The line that holds the value, whichever row asks.</summary>
    public SheetRow? Line { get; init; }

    /// <summary>The option that gave the value.</summary>
    public string? Option { get; init; }

    /// <summary>What each row's cell means; null where it is blank or has a fault.</summary>
    public object?[] Values { get; set; } = [];

    public static Column OfOption(string option, Field field, string text) => new("", field, 0) { Option = option, Line = new(0, [Cell.Of(text)]) };

    public Cell In(SheetRow row) => (Line ?? row)[Index];
}

/// <summary>A number and the unit that its cell or header gives it.</summary>
internal sealed record Measure(decimal Value, Unit? Unit)
{
    /// <summary>The value of a cell that says there is no limit.</summary>
    public static readonly object Unlimited = new();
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

        // Nobody orders strip by the millimetre or the inch: such a column is about the width.
        _ => Unit.Find(text) is { } unit && KindOf(unit) is { } kind && (kind != OrderUnit.Length || unit.Size > Unit.Inch.Size) ? new(kind, unit) : null,
    };

    public static OrderUnit? KindOf(Unit? unit) => unit?.Dimension switch
    {
        Dimension.Mass => OrderUnit.Weight,
        Dimension.Distance => OrderUnit.Length,
        Dimension.Count => OrderUnit.Pieces,
        _ => null,
    };
}
