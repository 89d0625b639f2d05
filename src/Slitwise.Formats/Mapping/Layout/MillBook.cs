namespace Slitwise.Formats;

/// <summary>
/// The order books that Correia, Oliveira and Ferreira (2004) published from a paper mill. Three labelled lines give the master
/// reel's width, the grammage and the thickness. Seven headers then stand over nine columns, and the tolerances are fractions.
/// </summary>
/// <param name="MasterWidth">In millimetres.</param>
/// <param name="Grammage">In grams to the square metre, if the book gives it.</param>
/// <param name="Titles">A header for each column.</param>
internal sealed record MillBook(decimal MasterWidth, decimal? Grammage, SheetRow Titles)
{
    /// <summary>The books give no length for a master reel. It only sets the size of the "roll" in which runs are counted.</summary>
    private const decimal NominalMetres = 10_000;
    private const decimal NominalKilograms = 1000;
    private const int Columns = 9;

    /// <summary>What the first columns give. The others, which are diameters and a flag, are carried through.</summary>
    public static IReadOnlyList<ColumnMapping> Mappings { get; } =
        [new("id"), new("width"), new("sheetLength"), new("weight"), new("tolerance", "fraction")];

    /// <summary>weight (kg) = width (m) × length (m) × grammage (g/m²) / 1000.</summary>
    public decimal MasterWeight => NumberText.Trim(MasterWidth / 1000 * NominalMetres * Grammage / 1000 ?? NominalKilograms);

    public static MillBook? Of(Sheet sheet, int headerRow)
    {
        var top = sheet.Rows.TakeWhile(row => row.Number <= headerRow).ToList();
        var keys = top.ConvertAll(row => Words.Key(string.Concat(row.Cells.Select(cell => cell.Text))));
        decimal? Below(string label) => keys.FindIndex(key => key.StartsWith(label, StringComparison.Ordinal)) is >= 0 and var at
            ? NumberText.Parse(top.ElementAtOrDefault(at + 1)?[0] ?? Cell.Blank)?.Nearest(DecimalMark.Point)
            : null;
        if (keys is not ["masterreelwidth", .., var titles] || !titles.StartsWith("fabreqwidthmmlengthmm", StringComparison.Ordinal)
            || Below("masterreelwidth") is not { } width)
        {
            return null;
        }

        // The outer diameter has two columns, its least and its most.
        var header = top[^1];
        var full = header.Cells is [.. var first, var core] && first.Length == Columns - 3 && sheet.ColumnCount == Columns
            ? new SheetRow(header.Number, [.. first, Cell.Of(first[^1].Text + " max"), core, Cell.Of("Flag")]) { Written = Columns }
            : header;
        return new(width, Below("grade"), full);
    }
}
