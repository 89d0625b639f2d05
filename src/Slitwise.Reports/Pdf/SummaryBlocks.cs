using Slitwise.Reports.Drawing;
using Slitwise.Reports.Tables;
using Slitwise.Reports.Text;

namespace Slitwise.Reports.Pdf;

/// <summary>What a summary page is made of: boxes of key figures, and tables under their titles.</summary>
internal static class SummaryBlocks
{
    private const int FiguresAcross = 5;
    private const double FigureHeight = 40;

    public static void KeyFigures(PageFlow flow, IEnumerable<Reading> readings, Notation notation)
    {
        var canvas = flow.Canvas;
        var style = new TextStyle(14, Bold: true);
        foreach (var line in readings.Chunk(FiguresAcross))
        {
            var row = flow.Take(FigureHeight);
            foreach (var (index, reading) in line.Index())
            {
                var box = row with { Left = row.Left + index * row.Width / FiguresAcross, Width = row.Width / FiguresAcross };
                var inner = box.Inset(7, 7);
                var value = notation.Cell(reading, reading.Kind);
                canvas.Box(box, null, 0.4);
                canvas.Text(reading.Name, inner.Left, inner.Top + 6, new TextStyle(7.5, Colour: PageFlow.Faint));
                canvas.Text(value, inner.Left, inner.Bottom - 1, canvas.Shrink(value, style, inner.Width, least: 4));
            }
        }
    }

    /// <summary>A table with no rows is left out.</summary>
    public static void Tables(PageFlow flow, IEnumerable<Table> tables, Words words)
    {
        foreach (var table in tables.Where(table => table.RowCount > 0))
        {
            flow.Heading(table.Title);
            new PdfTable(flow, table, words).Draw($"{table.Title} ({words.Continued})");
        }
    }
}
