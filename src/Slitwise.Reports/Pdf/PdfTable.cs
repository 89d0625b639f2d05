using Slitwise.Reports.Drawing;
using Slitwise.Reports.Tables;
using Slitwise.Reports.Text;

namespace Slitwise.Reports.Pdf;

/// <summary>Sets a table across the page. Text wraps, numbers stay whole, and the header repeats on each page.</summary>
internal sealed class PdfTable
{
    private const double Padding = 4;
    private const double LargestSize = 8.5;
    private const double NarrowestText = 46;
    private const int MostLines = 16;

    private readonly PageFlow flow;
    private readonly Table table;
    private readonly double size = LargestSize;
    private readonly double[] widths;
    private readonly Row header;
    private readonly List<Row> rows;

    public PdfTable(PageFlow flow, Table whole, Words words)
    {
        this.flow = flow;
        table = (whole with { Columns = [.. whole.Columns.Where(column => column.Kind != ValueKind.Remark)] }).WithoutEmptyColumns();
        var remarks = whole.Columns.SingleOrDefault(column => column.Kind == ValueKind.Remark);
        var texts = Enumerable.Range(0, table.RowCount)
            .Select(row => (
                Cells: Cells(column => words.Notation.Cell(column.Value(row), column.Kind)),
                Kind: table.IsAlert(row) ? RowKind.Alert : RowKind.Plain))
            .ToList();
        if (table.HasTotals && table.RowCount > 1)
        {
            var totals = Cells(column => column == table.Columns[0] ? words.Total : words.Notation.Cell(table.Total(column), column.Kind));
            texts.Add((totals, RowKind.Total));
        }

        var wanted = table.Columns.Select((column, index) => Math.Max(
            column.Header.Split(' ').Max(word => Measure(word, index, RowKind.Header)),
            texts.Max(row => Measure(row.Cells[index], index, row.Kind)))).ToArray();
        var least = wanted.Select((width, index) => table.Columns[index].Kind switch
        {
            ValueKind.Text => Math.Min(width, NarrowestText),
            ValueKind.Key => Math.Min(width, 2 * NarrowestText),
            _ => width,
        }).ToArray();

        // Where even the least widths overflow, the whole table is set smaller.
        var scale = Math.Min(1, flow.Width / least.Sum());
        size = Math.Floor(LargestSize * scale * 10) / 10;
        widths = Widen([.. least.Select(width => width * scale)], [.. wanted.Select(width => width * scale)], flow.Width);
        header = Wrapped(Cells(column => column.Header), null, RowKind.Header);
        rows = [.. texts.Select((row, index) => Wrapped(row.Cells, Remark(index, row.Kind), row.Kind))];

        string? Remark(int row, RowKind kind) => kind == RowKind.Total ? null : (string?)remarks?.Value(row);
    }

    private enum RowKind
    {
        Header,
        Plain,
        Alert,
        Total,
    }

    public double Height => header.Height + rows.Sum(row => row.Height);

    private double Leading => size * 1.2;

    private double Inset => Padding * size / LargestSize;

    private TextStyle RemarkStyle => new(size * 0.9, Colour: PageFlow.Faint);

    /// <summary>Draws the table; <paramref name="continued"/> heads each further page that it runs on to.</summary>
    public void Draw(string? continued = null)
    {
        flow.Keep(header.Height + rows.Take(2).Sum(row => row.Height));
        Draw(header);
        foreach (var row in rows)
        {
            if (flow.Keep(row.Height))
            {
                if (continued is not null)
                {
                    flow.Paragraph(continued, new TextStyle(9, Bold: true));
                }

                Draw(header);
            }

            Draw(row);
        }
    }

    /// <summary>Widens the narrowest columns first, so that tables of one kind line up: to what they want, then to fill the room.</summary>
    private static double[] Widen(double[] least, double[] wanted, double room)
    {
        var (floors, ceilings) = wanted.Sum() > room ? (least, wanted) : (wanted, Array.ConvertAll(wanted, _ => room));
        var (low, high) = (0.0, room);
        while (high - low > 0.01)
        {
            var level = (low + high) / 2;
            (low, high) = At(level).Sum() <= room ? (level, high) : (low, level);
        }

        return At(low);

        double[] At(double level) => [.. floors.Zip(ceilings, (floor, ceiling) => Math.Clamp(level, floor, ceiling))];
    }

    private string[] Cells(Func<Column, string> text) => [.. table.Columns.Select(text)];

    private double Measure(string text, int column, RowKind kind) => flow.Canvas.Measure(text, Style(column, kind)) + 2 * Padding + 0.1;

    private TextStyle Style(int column, RowKind kind) => new(
        kind == RowKind.Header ? size * 0.85 : size,
        Bold: kind is RowKind.Alert or RowKind.Total || (kind == RowKind.Plain && table.Columns[column].Kind == ValueKind.Key),
        table.Columns[column].IsNumber ? Anchor.End : Anchor.Start,
        kind == RowKind.Header ? PageFlow.Faint : Canvas.Ink);

    private Row Wrapped(string[] cells, string? remark, RowKind kind)
    {
        var lines = cells.Select((text, index) => flow.Canvas.Wrap(text, Style(index, kind), widths[index] - 2 * Inset, MostLines))
            .ToArray();
        var remarkLines = string.IsNullOrEmpty(remark)
            ? []
            : flow.Canvas.Wrap(remark, RemarkStyle, flow.Width - widths[0] - 2 * Inset, MostLines);
        return new Row(lines, remarkLines, kind, (lines.Max(cell => cell.Count) + remarkLines.Count) * Leading + 3);
    }

    private void Draw(Row row)
    {
        var area = flow.Take(row.Height);
        if (row.Kind == RowKind.Alert)
        {
            flow.Canvas.Box(area, PageFlow.Shade);
        }

        var left = area.Left;
        foreach (var (index, lines) in row.Cells.Index())
        {
            var style = Style(index, row.Kind);
            var x = style.Anchor == Anchor.End ? left + widths[index] - Inset : left + Inset;
            var first = row.Kind == RowKind.Header ? area.Bottom - 1.5 - lines.Count * Leading : area.Top + 1.5;
            foreach (var (line, text) in lines.Index())
            {
                flow.Canvas.Text(text, x, first + (line + 0.5) * Leading + style.Drop, style);
            }

            left += widths[index];
        }

        foreach (var (line, text) in row.Remark.Index())
        {
            flow.Canvas.Text(
                text,
                area.Left + widths[0] + Inset,
                area.Bottom - 1.5 - (row.Remark.Count - line - 0.5) * Leading + RemarkStyle.Drop,
                RemarkStyle);
        }

        var strong = row.Kind is RowKind.Header or RowKind.Total;
        var y = row.Kind == RowKind.Total ? area.Top : area.Bottom;
        flow.Canvas.Line(area.Left, y, area.Right, y, strong ? 0.6 : 0.3, strong ? Canvas.Ink : PageFlow.Rule);
    }

    private sealed record Row(List<string>[] Cells, List<string> Remark, RowKind Kind, double Height);
}
