namespace Slitwise.Formats;

/// <summary>The rows of a header: its first, those that continue it, and a row of units.</summary>
internal sealed class HeaderBlock
{
    private const int MostRows = 4;

    private static readonly Term[] Qualifiers =
    [
        Term.Ordered, Term.Required, Term.Open, Term.Shortage, Term.Shipped, Term.Planned, Term.Available, Term.Reserved, Term.Original,
        Term.Net, Term.Gross, Term.Total, Term.Min, Term.Max, Term.Plus, Term.Minus, Term.Inner, Term.Outer,
    ];

    private HeaderBlock(List<SheetRow> rows, SheetRow titles, SheetRow? units)
    {
        Rows = rows;
        Titles = titles;
        Units = units;
    }

    public IReadOnlyList<SheetRow> Rows { get; }

    /// <summary>Each column's header, read downwards.</summary>
    public SheetRow Titles { get; }

    public SheetRow? Units { get; }

    /// <summary>The header that starts at an index into the sheet's rows.</summary>
    public static HeaderBlock At(Sheet sheet, int first, bool mayContinue)
    {
        List<SheetRow> rows = [sheet.Rows[first]];
        foreach (var row in sheet.Rows.Skip(first + 1).Take(MostRows - 1))
        {
            if (IsRowOfUnits(row, rows[^1]))
            {
                return new([.. rows, row], Join(sheet, rows), row);
            }

            if (!mayContinue || !Continues(row, rows[^1]))
            {
                break;
            }

            rows.Add(row);
        }

        return new(rows, Join(sheet, rows), null);
    }

    /// <summary>Whether a row repeats one of the header's, as on each page of a printed list.</summary>
    public bool Repeats(SheetRow row) => Rows.Any(own => own.Cells.AsSpan().SequenceEqual(row.Cells));

    private static bool IsRowOfUnits(SheetRow row, SheetRow above) =>
        row.Cells.Any(cell => Unit.Find(cell.Text) is not null)
        && row.Cells.Index().All(cell => cell.Item.Text is "" or "-" or ['(' or '[', ..]
            || cell.Item == above[cell.Index] || Unit.Find(cell.Item.Text) is not null)
        && !(row.Filled == 1 && Unit.Find(row[row.First].Text)!.Dimension == Dimension.Count && row.First == 0);

    private static bool Continues(SheetRow row, SheetRow above)
    {
        var added = row.Cells.Where((cell, column) => !cell.IsBlank && cell != above[column]).ToList();
        if (added.Count == 0 || row.Number > above.Number + 1 || RowKinds.IsComment(row)
            || added.Exists(cell => cell.Type != CellType.Text || cell.Text.Contains(':', StringComparison.Ordinal)
                || NumberText.Parse(cell) is not null || DateText.Parse(cell.Text) is not null || SizeText.Parse(cell.Text) is not null))
        {
            return false;
        }

        // One cell at the left is the heading of a group, unless it only ends its header, as "No" does under "Order".
        var words = added.ConvertAll(cell => HeaderWords.Of(cell.Text));
        var known = words.Count(each => each.SaysAnything && each.Unknown == 0);
        return row.Filled == 1 && row.First == above.First
            ? known == 1 && words[0].HasOnly(Term.Number)
            : 2 * known >= added.Count;
    }

    private static SheetRow Join(Sheet sheet, List<SheetRow> rows)
    {
        if (rows.Count == 1)
        {
            return rows[0];
        }

        var titles = new Cell[rows.Max(row => row.Cells.Length)];
        for (var column = 0; column < titles.Length; column++)
        {
            var parts = rows.Select((row, level) => Spanning(sheet, row, rows.ElementAtOrDefault(level + 1), column));
            titles[column] = Cell.Of(string.Join(' ', parts.Where(part => part.Length > 0).Distinct()));
        }

        return new(rows[0].Number, titles) { Written = rows.Max(row => row.Written) };
    }

    /// <summary>The text over a column: its own, or that of a cell to its left that spans it.</summary>
    private static string Spanning(Sheet sheet, SheetRow row, SheetRow? below, int column)
    {
        if (!row[column].IsBlank || below is null || below[column].IsBlank)
        {
            return row[column].Text;
        }

        var merges = sheet.MergedAcross.FindAll(range => range.FirstRow <= row.Number && row.Number <= range.LastRow);
        if (merges.Count > 0)
        {
            var covering = merges.FindIndex(range => range.FirstColumn < column && column <= range.LastColumn);
            return covering < 0 ? "" : row[merges[covering].FirstColumn].Text;
        }

        // Text files keep no merges. There, a header spans the ones below it that would be incomplete or alike without it.
        var start = column;
        while (start > 0 && row[start].IsBlank && !below[start].IsBlank)
        {
            start--;
        }

        bool Depends(int at) => IsIncomplete(below[at].Text) || below.Cells.Count(cell => cell == below[at]) > 1;
        var spans = !below[start].IsBlank && Enumerable.Range(start + 1, column - start).All(Depends);
        return spans ? row[start].Text : "";
    }

    private static bool IsIncomplete(string title) =>
        HeaderWords.Of(title) is { SaysAnything: true, Unknown: 0 } words && words.HasOnly(Qualifiers);
}
