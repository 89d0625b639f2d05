namespace Slitwise.Formats;

/// <summary>The largest spreadsheet that is read. A sheet past its limits is refused only if it is used.</summary>
public static class ImportLimits
{
    /// <summary>Bytes in a file.</summary>
    public static int FileBytes => 50_000_000;

    /// <summary>Bytes in a workbook once it is unpacked.</summary>
    public static int UnpackedBytes => 200_000_000;

    /// <summary>Sheets in a workbook.</summary>
    public static int Sheets => 100;

    /// <summary>Rows in a sheet, not counting empty ones.</summary>
    public static int Rows => 200_000;

    /// <summary>Columns in a sheet.</summary>
    public static int Columns => 500;

    /// <summary>Cells in a sheet.</summary>
    public static int Cells => 5_000_000;

    /// <summary>Cells of a sheet that are carried through to the outputs. Past this, only the columns that a rule names are.</summary>
    public static int CarriedCells => 1_000_000;

    internal static void Check(string place, long count, long limit, Counted things)
    {
        if (count > limit)
        {
            throw new InvalidJobException(place, SheetMessages.PastLimit(limit, things));
        }
    }
}

/// <summary>What a limit counts.</summary>
internal enum Counted
{
    Bytes,
    UnpackedBytes,
    Characters,
    Sheets,
    Rows,
    Columns,
    Cells,
    WorkbookCells,
    Widths,
}
