namespace Slitwise.Formats;

/// <summary>All that is known of one column before it is given a meaning: its header's words and a sample of its cells.</summary>
internal sealed class ColumnClue
{
    private const double MostOfThem = 0.6;
    private const int NotInCatalog = int.MaxValue;

    public ColumnClue(Outline outline, int index, SheetKind kind)
    {
        Index = index;
        Header = outline.Title(index);
        Words = HeaderWords.Of(outline.TitleWithUnit(index));
        Cells = [.. outline.Sample.Select(row => row[index])];
        Filled = [.. Cells.Where(cell => !cell.IsBlank && !Formats.Words.IsDash(cell.Text))];
        Numbers = Array.ConvertAll(Cells, NumberText.Parse);
        Sense = HeaderSense.Of(Words, kind);

        // In French, RAL is what remains to be delivered. Over four-digit codes such as 9010, it is a colour.
        if (Formats.Words.Key(Header) == "ral" && Filled.All(cell => cell.Text is [>= '1' and <= '9', '0', _, _]))
        {
            Sense = new(HeaderSense.MaterialProperty, HeaderSense.Strong);
        }

        if (Headers.Match(Header, kind) is not var (field, rank))
        {
            return;
        }

        // Exports have long had columns of their own with headers such as "Defects" or "Hold", which hold remarks.
        var isNew = !OwnSheets.IsFromFirstVersion(kind, field.Name);
        if (isNew && Filled.Length > 0 && !Filled.Any(cell => ColumnReader.Reads(cell, field)))
        {
            Sense = null;
        }
        else
        {
            Named = field.Name;
            Rank = rank;
        }
    }

    public int Index { get; }

    public string Header { get; }

    public HeaderWords Words { get; }

    /// <summary>The field of which the header is one of the usual names. Such a column is taken whatever its cells hold.</summary>
    public string? Named { get; }

    public int Rank { get; } = NotInCatalog;

    public HeaderSense? Sense { get; set; }

    /// <summary>What it has been settled to give.</summary>
    public ColumnMapping? Mapping { get; set; }

    public bool IsRuled { get; set; }

    public Cell[] Cells { get; }

    public Cell[] Filled { get; }

    /// <summary>One for each cell; null where that is no number.</summary>
    public NumberText?[] Numbers { get; }

    public bool HoldsNumbers => Filled.Length > 0 && Numbers.Count(number => number is not null) >= MostOfThem * Filled.Length;

    public bool HoldsUnits => Filled.Length > 0 && Mostly(cell => Unit.Find(cell.Text) is not null);

    public bool IsDistinct => Filled.Length == Cells.Length && Filled.DistinctBy(cell => cell.Text).Count() == Filled.Length;

    public bool Mostly(Func<Cell, bool> holds) => Filled.Count(holds) >= MostOfThem * Filled.Length;

    public bool AllUnitsAre(Func<Unit, bool> holds) => HoldsUnits && Filled.Select(cell => Unit.Find(cell.Text)).OfType<Unit>().All(holds);

    /// <summary>The share of rows in which a relation holds with another column, under whichever decimal mark suits it better.</summary>
    public double ShareOfRows(ColumnClue other, Func<decimal, decimal, bool> holds) => Enum.GetValues<DecimalMark>().Max(mark =>
    {
        var pairs = Numbers.Zip(other.Numbers).Where(pair => pair.First is not null && pair.Second is not null).ToList();
        return pairs.Count == 0
            ? 0
            : (double)pairs.Count(pair => holds(pair.First!.Nearest(mark), pair.Second!.Nearest(mark))) / pairs.Count;
    });
}
