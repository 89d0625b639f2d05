namespace Slitwise.Formats;

/// <summary>Settles what a spreadsheet leaves open. Faults name these by their command-line options.</summary>
public sealed record ImportOptions
{
    /// <summary><c>--decimal</c>: the decimal mark of numbers stored as text; told from the numbers if null.</summary>
    public DecimalMark? DecimalMark { get; init; }

    /// <summary><c>--dates</c>: how to read 01/02/2027; told from the dates if null.</summary>
    public DateOrder? DateOrder { get; init; }

    /// <summary><c>--encoding</c>: the encoding of a text file that has no byte order mark.</summary>
    public string? Encoding { get; init; }

    /// <summary><c>--delimiter</c>: what separates cells in text; a space stands for any run of spaces.</summary>
    public char? Delimiter { get; init; }

    /// <summary><c>--map</c>: what columns give, wherever a mapping is guessed.</summary>
    public IReadOnlyList<ColumnRule> Columns { get; init; } = [];

    /// <summary><c>--sheet</c>: the worksheet that holds each kind, wherever sheets are chosen by <see cref="JobImport.Choose"/>.</summary>
    public IReadOnlyDictionary<SheetKind, string> Sheets { get; init; } = new Dictionary<SheetKind, string>();

    /// <summary><c>--where</c>: headers and values. Of the orders and stock that have such a column, only rows with that value are read.</summary>
    public IReadOnlyDictionary<string, string> Where { get; init; } = new Dictionary<string, string>();

    /// <summary><c>--fill</c>: the text for fields that no column gives, under keys such as "stock.available".</summary>
    public IReadOnlyDictionary<string, string> Fill { get; init; } = new Dictionary<string, string>();

    /// <summary>The text for fields of <see cref="SheetKind.Settings"/>, such as "edgeTrim" or "stockWidth". These overrule any sheet.</summary>
    public IReadOnlyDictionary<string, string> Settings { get; init; } = new Dictionary<string, string>();
}
