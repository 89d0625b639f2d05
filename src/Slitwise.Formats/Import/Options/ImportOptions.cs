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

    /// <summary>Headers and values. Of the orders and stock that have such a column, only rows with that value are read.</summary>
    public IReadOnlyDictionary<string, string> Where { get; init; } = new Dictionary<string, string>();

    /// <summary>
    /// <c>--where</c>: conditions that the rows of the orders or the stock must meet, beside those in <see cref="Where"/>.
    /// </summary>
    public IReadOnlyList<RowFilter> Filters { get; init; } = [];

    /// <summary>
    /// <c>--fill</c>: the text for fields that no column gives and for a column's blank cells, under keys such as "stock.available".
    /// The text "above" repeats the cell above a blank one.
    /// </summary>
    public IReadOnlyDictionary<string, string> Fill { get; init; } = new Dictionary<string, string>();

    /// <summary>
    /// The text for fields of <see cref="SheetKind.Settings"/>, such as "edgeTrim" or "stockWidth". These overrule any sheet.
    /// </summary>
    public IReadOnlyDictionary<string, string> Settings { get; init; } = new Dictionary<string, string>();

    /// <summary><c>--unit-code</c>: the unit that each of an ERP's own codes stands for, such as "t" for "MT".</summary>
    public IReadOnlyDictionary<string, string> UnitCodes { get; init; } = new Dictionary<string, string>();

    /// <summary><c>--accept</c>: the checks that only warn, because the sheets are right as they stand.</summary>
    public IReadOnlyList<ImportCheck> Accepted { get; init; } = [];

    /// <summary>
    /// A mapping that was saved for the plant's usual exports. The other options overrule it. It does not apply to the sheets that
    /// Slitwise itself writes, and may name columns that a file lacks.
    /// </summary>
    public ImportOptions? Saved { get; init; }

    internal IEnumerable<RowFilter> AllFilters =>
        Where.Select(each => new RowFilter(each.Key, Comparison.Equal, each.Value)).Concat(Filters);

    /// <summary>These options and one more, written as on the command line: <c>--map Tons=quantity:t</c>.</summary>
    /// <exception cref="InvalidJobException">The text is no such option.</exception>
    public ImportOptions With(string option) => OptionText.Apply(this, option);

    /// <summary>The options that hold for another program's export: these, and the saved ones where these are silent.</summary>
    internal ImportOptions WithSaved() => Saved is not { } saved ? this : new()
    {
        DecimalMark = DecimalMark ?? saved.DecimalMark,
        DateOrder = DateOrder ?? saved.DateOrder,
        Encoding = Encoding ?? saved.Encoding,
        Delimiter = Delimiter ?? saved.Delimiter,
        Columns = [.. saved.Columns.Where(old => !Columns.Any(rule => rule.Overrules(old))), .. Columns],
        Sheets = Over(saved.Sheets, Sheets),
        Filters = [.. saved.AllFilters.Where(old => !AllFilters.Any(filter => ColumnRule.Same(filter.Header, old.Header))), .. AllFilters],
        Fill = Over(saved.Fill, Fill),
        Settings = Over(saved.Settings, Settings),
        UnitCodes = Over(saved.UnitCodes, UnitCodes),
        Accepted = [.. saved.Accepted, .. Accepted],
    };

    internal ImportOptions For(Outline outline) => outline.IsOwn ? this : WithSaved();

    private static Dictionary<TKey, string> Over<TKey>(IReadOnlyDictionary<TKey, string> old, IReadOnlyDictionary<TKey, string> given)
        where TKey : notnull => old.Where(each => !given.ContainsKey(each.Key)).Concat(given).ToDictionary();
}
