namespace Slitwise.Formats;

/// <summary>
/// A cell whose formula failed or has no saved result. ExcelDataReader gives such a cell as empty, which would let a
/// failed look-up of an order's group or limit pass for a blank.
/// </summary>
/// <param name="Sheet">The sheet's position in the workbook, from 0.</param>
/// <param name="Row">From 1.</param>
/// <param name="Column">From 0.</param>
/// <param name="Text">Such as "#N/A".</param>
internal sealed record FailedCell(int Sheet, int Row, int Column, string Text)
{
    public const string Unsaved = "#UNSAVED";
}
