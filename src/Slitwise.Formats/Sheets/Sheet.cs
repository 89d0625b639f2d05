namespace Slitwise.Formats;

/// <summary>The cells of one worksheet, text file or paste, before any meaning is given to them.</summary>
public sealed class Sheet
{
    private readonly List<SheetRow> rows = [];
    private long cells;

    internal Sheet(string file, string? name) => (File, Name) = (file, name);

    /// <summary>The file's name, as faults give it.</summary>
    public string File { get; }

    /// <summary>The worksheet's name; null for text.</summary>
    public string? Name { get; }

    /// <summary>Whether the workbook hides this sheet.</summary>
    public bool Hidden { get; internal init; }

    internal IReadOnlyList<SheetRow> Rows => rows;

    internal int ColumnCount { get; private set; }

    /// <summary>What separated the cells; null for a workbook.</summary>
    internal char? Delimiter { get; init; }

    /// <summary>What was assumed in reading it.</summary>
    internal List<string> Notes { get; } = [];

    internal string Place => new CellFault(File, Name, null, null, null, "").Place;

    internal static string ColumnLetter(int column) =>
        (column < 26 ? "" : ColumnLetter(column / 26 - 1)) + (char)('A' + column % 26);

    internal void Add(int number, Cell[] row)
    {
        var length = Array.FindLastIndex(row, cell => !cell.IsBlank) + 1;
        if (length == 0)
        {
            return;
        }

        ColumnCount = Math.Max(ColumnCount, length);
        cells += length;
        ImportLimits.Check(Place, rows.Count + 1, ImportLimits.Rows, "rows");
        ImportLimits.Check(Place, length, ImportLimits.Columns, "columns");
        ImportLimits.Check(Place, cells, ImportLimits.Cells, "cells");
        rows.Add(new(number, length == row.Length ? row : row[..length]) { Written = row.Length });
    }
}
