namespace Slitwise.Formats;

/// <summary>Fills a sheet from the cells of any kind of workbook, row by row from the top.</summary>
internal sealed class SheetBuilder
{
    private readonly Sheet sheet;
    private readonly List<Cell> row = [];

    // A cell that is merged down its column shows one value for all its rows.
    private readonly Dictionary<int, (Cell Cell, int LastRow)> mergedDown = [];
    private readonly List<MergedRange> mergesOfRow = [];
    private int hiddenRows;
    private bool hasMergedDown;

    /// <summary>Starts the sheet that follows the earlier ones of its file.</summary>
    public SheetBuilder(string file, string? name, IReadOnlyList<Sheet> earlier, bool hidden = false)
    {
        ImportLimits.Check(file, earlier.Count + 1, ImportLimits.Sheets, Counted.Sheets);
        sheet = new(file, name) { Hidden = hidden, CellsBefore = earlier.Sum(each => each.CellCount) };
    }

    /// <summary>Whether the sheet is past the limits, so that reading on is of no use.</summary>
    public bool IsFull => sheet.IsTooLarge;

    public bool IsRowEmpty => row.Count == 0;

    /// <summary>Puts a cell in the open row. One column past the limit is enough to show that the sheet is too wide.</summary>
    public void Set(int column, Cell cell)
    {
        if (cell.IsBlank)
        {
            return;
        }

        column = Math.Min(column, ImportLimits.Columns);
        while (row.Count <= column)
        {
            row.Add(Cell.Blank);
        }

        row[column] = cell;
    }

    /// <summary>Merges cells, of which the first lies in the open row.</summary>
    public void Merge(MergedRange range)
    {
        if (range.LastRow > range.FirstRow || range.LastColumn > range.FirstColumn)
        {
            mergesOfRow.Add(range);
        }
    }

    /// <summary>Closes the open row, which stands for so many equal ones.</summary>
    public void EndRow(int number, bool hidden = false, int repeats = 1)
    {
        foreach (var (column, above) in mergedDown)
        {
            if (above.LastRow < number)
            {
                mergedDown.Remove(column);
            }
            else if (!IsRowEmpty)
            {
                Set(column, above.Cell);
            }
        }

        foreach (var range in mergesOfRow.Where(range => range.FirstColumn < row.Count))
        {
            if (range.LastRow > range.FirstRow)
            {
                mergedDown[range.FirstColumn] = (row[range.FirstColumn], range.LastRow);
                hasMergedDown = true;
            }

            if (range.LastColumn > range.FirstColumn)
            {
                sheet.MergedAcross.Add(range);
            }
        }

        for (var copy = 0; copy < repeats && !IsRowEmpty && !IsFull; copy++)
        {
            hiddenRows += hidden ? 1 : 0;
            sheet.Add(number + copy, [.. row]);
        }

        row.Clear();
        mergesOfRow.Clear();
    }

    public Sheet Finish()
    {
        if (hiddenRows > 0 && hiddenRows < sheet.Head.Rows.Count)
        {
            sheet.Notes.Add(SheetMessages.HiddenRowsRead(hiddenRows));
        }

        if (hasMergedDown)
        {
            sheet.Notes.Add(SheetMessages.MergedCellsRepeated());
        }

        return sheet;
    }
}
