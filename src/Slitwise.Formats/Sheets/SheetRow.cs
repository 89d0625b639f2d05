namespace Slitwise.Formats;

/// <summary>A row that is not empty, with the number that a spreadsheet program shows for it.</summary>
internal sealed record SheetRow(int Number, Cell[] Cells)
{
    /// <summary>How many cells the file has for it, the blank ones at its end included.</summary>
    public int Written { get; init; }

    public Cell this[int column] => column < Cells.Length ? Cells[column] : Cell.Blank;

    public int Filled => Cells.Count(cell => !cell.IsBlank);

    /// <summary>The column of the first cell that is not blank.</summary>
    public int First => Array.FindIndex(Cells, cell => !cell.IsBlank);
}
