using System.Drawing;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using Slitwise.Reports.Tables;
using Slitwise.Reports.Text;

namespace Slitwise.Reports.Sheets;

/// <summary>Streams tables into a workbook, a sheet for each.</summary>
internal sealed class WorkbookWriter(Spreadsheet book, Words words)
{
    /// <summary>Excel's limit on the text in a cell.</summary>
    private const int LongestText = 32_767;

    private const int RowsSampledForWidths = 500;

    private readonly Dictionary<(ValueKind Kind, bool Total), StyleId> styles = [];

    public static byte[] Render(IEnumerable<Table> tables, Words words) => RenderAsync(tables, words).GetAwaiter().GetResult();

    // The library is asynchronous throughout, but nothing waits on a memory stream.
    private static async Task<byte[]> RenderAsync(IEnumerable<Table> tables, Words words)
    {
        using var bytes = new MemoryStream();
        var options = new SpreadCheetahOptions { WriteCellReferenceAttributes = true, PreserveStringWhitespace = true };
        using (var book = await Spreadsheet.CreateNewAsync(bytes, options).ConfigureAwait(false))
        {
            var writer = new WorkbookWriter(book, words);
            foreach (var table in tables)
            {
                await writer.WriteAsync(table).ConfigureAwait(false);
            }

            await book.FinishAsync().ConfigureAwait(false);
        }

        return bytes.ToArray();
    }

    private async Task WriteAsync(Table table)
    {
        await book.StartWorksheetAsync(table.Title, Layout(table)).ConfigureAwait(false);
        await book.AddRowAsync(table.Columns.Select(HeaderCell).ToArray()).ConfigureAwait(false);
        var cells = new Cell[table.Columns.Count];
        for (var row = 0; row < table.RowCount; row++)
        {
            for (var index = 0; index < cells.Length; index++)
            {
                cells[index] = ValueCell(table.Columns[index].Value(row), table.Columns[index].Kind);
            }

            await book.AddRowAsync(cells).ConfigureAwait(false);
        }

        if (table.HasTotals)
        {
            // The empty row keeps the totals out of sorting and filtering.
            await book.AddRowAsync(Array.Empty<Cell>()).ConfigureAwait(false);
            await book.AddRowAsync(table.Columns.Select((_, index) => TotalCell(table, index)).ToArray()).ConfigureAwait(false);
        }
    }

    private WorksheetOptions Layout(Table table)
    {
        var layout = new WorksheetOptions
        {
            FrozenRows = 1,
            AutoFilter = table.HasTotals
                ? new AutoFilterOptions($"A1:{SpreadsheetUtility.GetColumnName(table.Columns.Count)}{table.RowCount + 1}")
                : null,
        };
        foreach (var (index, column) in table.Columns.Index())
        {
            var longest = table.Values(column).Take(RowsSampledForWidths).Append(table.Total(column))
                .Max(value => words.Notation.Cell(value, column.Kind).Length + (column.Kind == ValueKind.Amount ? 4 : 0));
            layout.Column(index + 1).Width = Math.Min(Math.Max(longest + 2, column.Header.Length + 5), 70);
        }

        return layout;
    }

    private Cell HeaderCell(Column column) => TextCell(column.Header, book.AddStyle(new Style
    {
        Font = { Bold = true, Color = Color.White },
        Fill = { Color = Color.FromArgb(0x1B, 0x3A, 0x57) },
    }));

    private Cell ValueCell(object? value, ValueKind kind) => value switch
    {
        Reading reading => ValueCell(reading.Value, reading.Kind),
        decimal number => new Cell(number, StyleOf(kind)),
        DateOnly date => new Cell(date.ToDateTime(TimeOnly.MinValue), StyleOf(kind)),
        string text => TextCell(text, StyleOf(kind)),
        _ => default,
    };

    private Cell TotalCell(Table table, int index)
    {
        var column = table.Columns[index];
        var letters = SpreadsheetUtility.GetColumnName(index + 1);
        var style = StyleOf(column.Kind, total: true);
        return table.Total(column) is { } total
            ? new Cell(new Formula($"SUM({letters}2:{letters}{table.RowCount + 1})"), total, style)
            : new Cell(index == 0 ? words.Total : null, style);
    }

    private static Cell TextCell(string text, StyleId style) =>
        new(UserText.Printable(text.Length > LongestText ? text[..LongestText] : text), style);

    private StyleId StyleOf(ValueKind kind, bool total = false)
    {
        if (!styles.TryGetValue((kind, total), out var style))
        {
            styles[(kind, total)] = style = book.AddStyle(new Style
            {
                Font = { Bold = total },
                Border = { Top = new EdgeBorder { BorderStyle = total ? BorderStyle.Thin : BorderStyle.None } },
                Format = kind switch
                {
                    ValueKind.Exact => NumberFormat.Standard(StandardNumberFormat.General),
                    ValueKind.Amount or ValueKind.Money => NumberFormat.Custom("#,##0.00"),
                    ValueKind.Share => NumberFormat.Custom("0.00%"),
                    ValueKind.Date => NumberFormat.Custom(words.Notation.DatePattern.ToLowerInvariant()),

                    // Text stays text even after someone edits the cell.
                    _ => NumberFormat.Standard(StandardNumberFormat.Text),
                },
            });
        }

        return style;
    }
}
