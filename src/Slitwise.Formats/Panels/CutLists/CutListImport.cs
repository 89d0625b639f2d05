using Slitwise.Panels;

namespace Slitwise.Formats;

/// <summary>
/// Makes a panel job out of the sheets that <see cref="Spreadsheet"/> reads: cut lists, stock lists, groups and settings.
/// </summary>
public static class CutListImport
{
    private const int PreviewRows = 20;

    /// <summary>The kind of table that goes by a name, such as "Parts", "Cut list" or "chapas"; null if there is none.</summary>
    public static CutListKind? KindNamed(string name) => CutListCatalog.KindNamed(name);

    /// <summary>Whether worksheets or files of these names hold a panel job: parts and sheets, and no stock of rolls.</summary>
    public static bool Recognises(IReadOnlyCollection<string> names) =>
        names.Any(name => KindNamed(name) == CutListKind.Parts)
        && names.Any(name => KindNamed(name) is CutListKind.Sheets or CutListKind.Saw)
        && !names.Any(name => KindNamed(name) is null && Spreadsheet.KindNamed(name) is SheetKind.Stock or SheetKind.Orders);

    /// <summary>The fields that the columns of a kind of table can give.</summary>
    public static IReadOnlyList<CutListField> Fields(CutListKind kind) => CutListCatalog.Of(kind);

    /// <summary>
    /// What each sheet of one file holds; null for one to leave out. Worksheets go by their names. If none is named for the
    /// <paramref name="expected"/> kind, if one is given, the first that is visible and has columns for sizes is taken to hold it.
    /// </summary>
    public static IReadOnlyList<CutListKind?> Choose(IReadOnlyList<Sheet> sheets, CutListKind? expected, CutListOptions? options = null)
    {
        var kinds = sheets.Select(sheet => sheet.Hidden || sheet.Name is null ? null : KindNamed(sheet.Name)).ToArray();
        if (expected is { } wanted && !kinds.Contains(wanted))
        {
            var unnamed = Enumerable.Range(0, sheets.Count).Where(at => kinds[at] is null && !sheets[at].Hidden);
            foreach (var at in unnamed.OrderByDescending(at => HasSizes(Guess(sheets[at], wanted, null, options))).Take(1))
            {
                kinds[at] = wanted;
            }
        }

        return kinds;
    }

    /// <summary>Where a table's headers are and what its columns give, going by the usual names and the options.</summary>
    /// <param name="sheet">The table.</param>
    /// <param name="kind">What it holds.</param>
    /// <param name="headerRow">The row of its headers, from 1, or 0 for none; guessed if null.</param>
    /// <param name="options">Its <see cref="CutListOptions.Columns"/> take precedence over the usual names.</param>
    public static CutListMapping Guess(Sheet sheet, CutListKind kind, int? headerRow = null, CutListOptions? options = null) =>
        CutListHeaders.Guess(sheet, kind, headerRow, options ?? new());

    /// <summary>A table's headers and first rows as text, for a person to confirm or correct its mapping.</summary>
    public static (IReadOnlyList<string> Headers, IReadOnlyList<PreviewRow> Rows, int RowCount) Preview(Sheet sheet, int headerRow)
    {
        var head = sheet.Head;
        string[] Texts(SheetRow? row) => [.. Enumerable.Range(0, head.ColumnCount).Select(column => row?[column].Text ?? "")];
        var body = head.Rows.Where(row => row.Number > headerRow).ToList();
        return (
            Texts(head.Rows.FirstOrDefault(row => row.Number == headerRow)),
            [.. body.Take(PreviewRows).Select(row => new PreviewRow(row.Number, Texts(row)))],
            body.Count);
    }

    /// <summary>
    /// Reads tables into a job. A kind of table that is given replaces that list of <paramref name="start"/>; the rest stays.
    /// </summary>
    /// <exception cref="InvalidJobException">
    /// A table is past the <see cref="ImportLimits"/>. All other faults are in the result.
    /// </exception>
    public static CutListResult Read(
        IEnumerable<(Sheet Sheet, CutListMapping Mapping)> tables, PanelJob? start = null, CutListOptions? options = null)
    {
        options ??= new();
        var log = new CutListLog();
        var read = new List<CutListTable>();
        foreach (var (sheet, mapping) in tables)
        {
            CheckMapping(sheet.PlaceMessage, mapping, log);
            log.Notes.AddRange(sheet.Notes.Select(note => note.At(sheet.PlaceMessage)));
            read.Add(new CutListTable(sheet, mapping));
        }

        CheckColumnRules(read, options, log);
        return new CutListJobBuilder(read, start ?? new PanelJob { Sheets = [], Parts = [] }, options, log).Build();
    }

    internal static bool IsColumnOf(CutListKind kind, string field) =>
        field is ColumnMapping.Extra or ColumnMapping.Ignore || Fields(kind).Any(known => known.Name == field);

    private static bool HasSizes(CutListMapping mapping) => mapping.Columns.Any(field => field is "length" or "size");

    private static void CheckMapping(Message place, CutListMapping mapping, CutListLog log)
    {
        foreach (var (field, count) in mapping.Columns.CountBy(field => field ?? ""))
        {
            if (!IsColumnOf(mapping.Kind, field))
            {
                log.Refuse(place, UnknownField(field, mapping.Kind));
            }
            else if (count > 1 && field is not (ColumnMapping.Extra or ColumnMapping.Ignore))
            {
                log.Refuse(place, CutListMessages.FieldTwice(Words.Quote(field)));
            }
        }
    }

    private static void CheckColumnRules(List<CutListTable> tables, CutListOptions options, CutListLog log)
    {
        var place = Message.Verbatim("--map");
        foreach (var (name, field) in options.Columns)
        {
            var takers = tables.FindAll(table => table.Kind != CutListKind.Saw && IsColumnOf(table.Kind, field));
            if (takers.Count == 0)
            {
                log.Refuse(place, UnknownField(field, CutListKind.Parts));
            }
            else if (!takers.Exists(table => table.HasColumnCalled(name)))
            {
                log.Refuse(place, CutListMessages.NoSuchColumn(Words.Quote(name)));
            }
        }
    }

    private static Message UnknownField(string field, CutListKind kind) => CutListMessages.UnknownField(
        Words.Quote(field), string.Join(", ", [.. Fields(kind).Select(known => known.Name), ColumnMapping.Extra, ColumnMapping.Ignore]));
}
