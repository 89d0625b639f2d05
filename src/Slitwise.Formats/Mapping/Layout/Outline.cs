namespace Slitwise.Formats;

/// <summary>
/// A sheet as one header over a body of rows. A header of several rows is joined downwards, and what the headings of groups say
/// becomes columns. It depends only on the sheet and the row where its header starts, so a mapping always finds the same columns.
/// </summary>
internal sealed class Outline
{
    private const int RowsInSample = 400;

    private readonly HeaderBlock? block;
    private List<SheetRow>? sample;

    /// <param name="sheet">The sheet.</param>
    /// <param name="kind">What it holds.</param>
    /// <param name="headerRow">The first row of its header, from 1; 0 if it has none.</param>
    /// <param name="mostRows">Reads no more rows than this, where the outline is only for a guess.</param>
    public Outline(Sheet sheet, SheetKind kind, int headerRow, int mostRows = int.MaxValue)
    {
        Sheet = sheet;
        var isList = kind is SheetKind.Orders or SheetKind.Stock;
        var at = sheet.Rows.TakeWhile(row => row.Number < headerRow).Count();
        if (at < sheet.Rows.Count && sheet.Rows[at].Number == headerRow)
        {
            IsOwn = isList && OwnSheets.Wrote(sheet, sheet.Rows[at], kind);
            block = HeaderBlock.At(sheet, at, mayContinue: isList && !IsOwn);
        }

        Header = block?.Titles;
        Body = [.. sheet.Rows.Skip(at + (block?.Rows.Count ?? 0)).Take(mostRows)];
        if (block is not null && isList && !IsOwn)
        {
            MillBook = kind == SheetKind.Orders ? MillBook.Of(sheet, headerRow) : null;
            Body.RemoveAll(block.Repeats);
            var headings = new GroupHeadings(MillBook?.Titles ?? block.Titles, sheet.ColumnCount, [.. sheet.Rows.Take(at)]);
            Body = headings.Spread(Body);
            Header = headings.Header;
            Headings = headings.Rows;
        }

        ColumnCount = Math.Max(sheet.ColumnCount, Header?.Cells.Length ?? 0);
    }

    public Sheet Sheet { get; }

    public SheetRow? Header { get; }

    /// <summary>The rows below the header, without its repeats on later pages and without the headings of groups.</summary>
    public List<SheetRow> Body { get; }

    /// <summary>The numbers of the rows that were headings.</summary>
    public IReadOnlyList<int> Headings { get; } = [];

    public int ColumnCount { get; }

    /// <summary>Whether Slitwise wrote the sheet. Then its headers are taken by their names alone, and its blanks are meant.</summary>
    public bool IsOwn { get; }

    public MillBook? MillBook { get; }

    /// <summary>The first rows that look like data, for telling what the columns hold.</summary>
    public IReadOnlyList<SheetRow> Sample => sample ??= TakeSample();

    public string Title(int column) => Header?[column].Text ?? "";

    /// <summary>What a row of units below the header says about a column.</summary>
    public string? UnitText(int column) =>
        block?.Units?[column].Text is { } text && text is not ("" or "-") && !Title(column).Contains(text, StringComparison.Ordinal)
        ? text
        : null;

    public string TitleWithUnit(int column) =>
        UnitText(column) is { } text && Unit.Find(text) is not null ? $"{Title(column)} ({text.Trim('(', ')', '[', ']')})" : Title(column);

    /// <summary>The column with this header, or with this text in one row of its header; -1 if there is none.</summary>
    public int Find(string name) => new[] { Header }.Concat(block?.Rows ?? []).OfType<SheetRow>()
        .Select(row => Array.FindIndex(row.Cells, cell => ColumnRule.Same(name, cell.Text)))
        .FirstOrDefault(column => column >= 0, -1);

    /// <summary>Whether a column stands right after a width or a thickness, or after another tolerance that does.</summary>
    public bool FollowsSize(int column) => column > 0 && HeaderWords.Of(Title(column - 1)) is var before
        && (before.Has(Term.Width, Term.Size, Term.Girth, Term.Thickness, Term.Gauge)
            || (before.Has(Term.Tolerance, Term.Plus, Term.Minus) && FollowsSize(column - 1)));

    private List<SheetRow> TakeSample()
    {
        var rows = Body.Take(RowsInSample).Where(row => !RowKinds.IsComment(row) && !RowKinds.IsRule(row)).ToList();
        var full = rows.FindAll(row => row.Filled > 1 && !RowKinds.HasTotalLabel(row) && !RowKinds.IsFooter(row));
        var usual = full.Count == 0 ? 0 : full.Select(row => row.Filled).Order().ElementAt(full.Count / 2);
        return full.Count == 0 ? rows : full.FindAll(row => 2 * row.Filled > usual);
    }
}
