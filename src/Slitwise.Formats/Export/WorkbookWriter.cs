using System.Drawing;
using System.Text.RegularExpressions;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using Book = SpreadCheetah.Spreadsheet;
using BookCell = SpreadCheetah.Cell;
using CellFormat = SpreadCheetah.Styling.NumberFormat;

namespace Slitwise.Formats;

/// <summary>Writes sheets as an .xlsx workbook. Text is always stored as text, never as a formula.</summary>
internal static partial class WorkbookWriter
{
    private const int MostCharacters = 32_767;
    private const int HeightOfMeanings = 64;

    public static byte[] Write(IEnumerable<Grid> grids) => WriteAsync(grids).GetAwaiter().GetResult();

    // The library is asynchronous throughout, but nothing waits on a memory stream.
    private static async Task<byte[]> WriteAsync(IEnumerable<Grid> grids)
    {
        using var bytes = new MemoryStream();
        var options = new SpreadCheetahOptions { WriteCellReferenceAttributes = true, PreserveStringWhitespace = true };
        using (var book = await Book.CreateNewAsync(bytes, options).ConfigureAwait(false))
        {
            foreach (var grid in grids)
            {
                await WriteAsync(book, grid).ConfigureAwait(false);
            }

            await book.FinishAsync().ConfigureAwait(false);
        }

        return bytes.ToArray();
    }

    private static async Task WriteAsync(Book book, Grid grid)
    {
        await book.StartWorksheetAsync(grid.Name, Layout(grid)).ConfigureAwait(false);
        if (grid.Meanings is { } meanings)
        {
            var cells = meanings.Select((meaning, column) => Text(meaning, book.AddStyle(MeaningStyle(grid, column))));
            await book.AddRowAsync(cells.ToArray(), new RowOptions { Height = HeightOfMeanings }).ConfigureAwait(false);
        }

        var headers = grid.Headers.Select((header, column) => Text(header, book.AddStyle(HeaderStyle(grid, column))));
        await book.AddRowAsync(headers.ToArray()).ConfigureAwait(false);

        var columns = Enumerable.Range(0, grid.Headers.Count).ToList();
        var plain = columns.ConvertAll(column => book.AddStyle(ColumnStyle(grid, column)));
        var dated = columns.ConvertAll(
            column => book.AddStyle(ColumnStyle(grid, column) with { Format = CellFormat.Custom("yyyy-mm-dd") }));
        foreach (var row in grid.Rows)
        {
            await book.AddRowAsync(columns.ConvertAll(column => ValueCell(row[column], plain[column], dated[column])))
                .ConfigureAwait(false);
        }
    }

    private static WorksheetOptions Layout(Grid grid)
    {
        var layout = new WorksheetOptions { FrozenRows = grid.Meanings is null ? 1 : 2 };
        for (var column = 0; column < grid.Headers.Count; column++)
        {
            var longest = grid.Rows.Select(row => (row[column] as string)?.Length ?? 9).Append(grid.Headers[column].Length).Max();
            layout.Column(column + 1).Width = Math.Clamp(longest + 3, grid.Meanings is null ? 10 : 19, 70);
            layout.Column(column + 1).DefaultStyle = ColumnStyle(grid, column);
        }

        return layout;
    }

    private static Style ColumnStyle(Grid grid, int column) => new()
    {
        Alignment = { Horizontal = column == 0 || grid.Kind == SheetKind.Settings ? HorizontalAlignment.Left : HorizontalAlignment.Center },

        // So that an id typed later keeps its leading zeros.
        Format = column == 0 && grid.Kind is SheetKind.Orders or SheetKind.Stock ? CellFormat.Standard(StandardNumberFormat.Text) : null,
    };

    private static Style HeaderStyle(Grid grid, int column)
    {
        var style = ColumnStyle(grid, column);
        style.Font.Bold = true;
        style.Font.Color = Color.White;
        style.Fill.Color = ColorTranslator.FromHtml("#" + OwnSheets.HeaderColour);
        return style;
    }

    private static Style MeaningStyle(Grid grid, int column)
    {
        var style = ColumnStyle(grid, column);
        style.Font.Size = 9;
        style.Font.Color = Color.DimGray;
        style.Alignment.WrapText = true;
        style.Alignment.Vertical = VerticalAlignment.Bottom;
        return style;
    }

    private static BookCell ValueCell(object? value, StyleId plain, StyleId dated) => value switch
    {
        decimal number when (decimal)(double)number == number => new BookCell((double)number, plain),

        // A cell's number keeps only 15 digits.
        decimal number => Text(NumberText.Write(number), plain),
        DateOnly { Year: > 1900 } date => new BookCell(date.ToDateTime(default), dated),
        DateOnly date => Text(date.ToString("O", null), plain),
        string text => Text(text, plain),
        _ => new BookCell((string?)null, plain),
    };

    // A workbook spells a character that XML cannot hold as _x0001_, and so must also spell the underscore of text that looks like that.
    private static BookCell Text(string text, StyleId style) => text.Length >= MostCharacters
        ? throw new InvalidJobException(Words.Quote(text), ExportMessages.TooLongForCell)
        : new BookCell(NeedsSpelling().Replace(text, match => $"_x{(int)match.Value[0]:X4}_"), style);

    [GeneratedRegex(@"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex NeedsSpelling();
}

internal static class ExportMessages
{
    public static Message TooLongForCell =>
        new("export.too-long-for-cell", "is longer than a workbook's cell can hold", "é mais longo do que cabe em uma célula de planilha");
}
