namespace Slitwise.Formats;

/// <summary>The data rows of one table, and their cells by field.</summary>
internal sealed class CutListTable
{
    private static readonly string[] NumericFields =
        ["length", "width", "size", "thickness", "quantity", "available", "cost", "value", "minWidth", "maxWidth", "edgeTrim"];

    private readonly CutListMapping mapping;
    private readonly SheetRow header;
    private readonly Unit?[] units;
    private readonly Dictionary<string, int> columns = [];
    private readonly List<(string Name, int Column)> extras = [];

    public CutListTable(Sheet sheet, CutListMapping mapping)
    {
        this.mapping = mapping;
        Sheet = sheet;
        header = sheet.Rows.FirstOrDefault(row => row.Number == mapping.HeaderRow) ?? new SheetRow(0, []);
        units = [.. mapping.Columns.Select((_, column) => CutListHeaders.UnitOf(header[column].Text))];
        Rows = [.. sheet.Rows.Where(row => row.Number > mapping.HeaderRow && !IsComment(row) && !row.Cells.SequenceEqual(header.Cells))];
        foreach (var (column, field) in mapping.Columns.Index())
        {
            if (field == ColumnMapping.Extra)
            {
                extras.Add((ExtraName(column), column));
            }
            else
            {
                columns.TryAdd(field, column);
            }
        }

        // Shops often name the unit only once, as in "Length (cm)", "Width".
        if (columns.TryGetValue("length", out var length) && columns.TryGetValue("width", out var width))
        {
            units[length] ??= units[width];
            units[width] ??= units[length];
        }
    }

    public Sheet Sheet { get; }

    public CutListKind Kind => mapping.Kind;

    public Message Place => Sheet.PlaceMessage;

    /// <summary>The rows below the header, but for comments and for the header repeated on each printed page.</summary>
    public List<SheetRow> Rows { get; }

    /// <summary>The cells that hold sizes, row by row.</summary>
    public IEnumerable<CutListCell> Sizes =>
        from row in Rows
        from size in CutListCatalog.Of(Kind)
        where size.IsSize && Has(size.Name)
        select At(row, size.Name);

    /// <summary>The decimal mark, if the table's numbers show one and only one.</summary>
    public DecimalMark? Mark
    {
        get
        {
            var cells = Kind == CutListKind.Saw
                ? Rows.SelectMany(row => row.Cells)
                : NumericFields.Where(Has).SelectMany(name => Rows.Select(row => row[columns[name]]));
            var marks = cells.SelectMany(CutListValues.NumbersIn)
                .Select(number => number.Evidence)
                .OfType<DecimalMark>()
                .Distinct()
                .ToList();
            return marks is [var only] ? only : null;
        }
    }

    public bool Has(string field) => columns.ContainsKey(field);

    public string HeaderOf(string field) => Has(field) ? header[columns[field]].Text : "";

    public bool HasColumnCalled(string name) =>
        Enumerable.Range(0, Sheet.ColumnCount).Any(column => CutListHeaders.IsCalled(name, header[column].Text, column));

    /// <summary>An empty cell at the row itself, where no column gives the field.</summary>
    public CutListCell At(SheetRow row, string field) =>
        columns.TryGetValue(field, out var column) ? At(row, column) : new(Cell.Blank, () => CutListMessages.Row(Place, row.Number));

    public CutListCell At(SheetRow row, int column) => new(row[column], () => PlaceOf(row, column), units.ElementAtOrDefault(column));

    public Dictionary<string, string> Extra(SheetRow row) =>
        extras.Where(extra => !row[extra.Column].IsBlank).ToDictionary(extra => extra.Name, extra => row[extra.Column].Text);

    // A part may be called "# 1", but then its row has sizes.
    private static bool IsComment(SheetRow row) => row[row.First].Text.StartsWith('#') && row.Filled == 1;

    private Message PlaceOf(SheetRow row, int column) => CutListMessages.Column(
        CutListMessages.Row(Place, row.Number), Sheet.ColumnLetter(column), header[column].IsBlank ? "" : Words.Quote(header[column].Text));

    private string ExtraName(int column)
    {
        var text = header[column].Text;
        var name = text.StartsWith(CutListHeaders.ExtraPrefix, StringComparison.Ordinal) ? text[CutListHeaders.ExtraPrefix.Length..] : text;
        while (name.Length == 0 || extras.Exists(extra => extra.Name == name))
        {
            name = $"{name} ({Sheet.ColumnLetter(column)})".TrimStart();
        }

        return name;
    }
}
