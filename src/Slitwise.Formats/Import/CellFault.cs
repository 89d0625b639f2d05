namespace Slitwise.Formats;

/// <summary>Something to say about a cell, or, as far as the parts are null, about a column, a row, a sheet or a file.</summary>
/// <param name="File">The file's name, or the option that gave the value.</param>
/// <param name="Sheet">The worksheet's name.</param>
/// <param name="Row">The row's number, from 1.</param>
/// <param name="Column">The column's index, from 0, as in <see cref="SheetMapping.Columns"/>.</param>
/// <param name="Header">The column's header.</param>
/// <param name="Cause">What is wrong, or what was assumed.</param>
public sealed record CellFault(string File, string? Sheet, int? Row, int? Column, string? Header, string Cause)
{
    /// <summary>Such as <c>book.xlsx, sheet "Orders", row 7, column B ("Width")</c>.</summary>
    public string Place =>
        File
        + (Sheet is null ? "" : $", sheet {Words.Quote(Sheet)}")
        + (Row is null ? "" : $", row {Row}")
        + (Column is { } column ? $", column {Formats.Sheet.ColumnLetter(column)}" : "")
        + (string.IsNullOrEmpty(Header) ? "" : $" ({Words.Quote(Header)})");

    /// <summary>"place: cause".</summary>
    public override string ToString() => $"{Place}: {Cause}";
}
