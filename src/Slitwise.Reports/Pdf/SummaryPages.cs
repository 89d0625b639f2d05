using Slitwise.Reports.Content;
using Slitwise.Reports.Drawing;
using Slitwise.Reports.Tables;

namespace Slitwise.Reports.Pdf;

/// <summary>The planner's pages at the front.</summary>
internal sealed class SummaryPages(PageFlow flow, PlanView view)
{
    private const int FiguresAcross = 5;

    public void Draw(string? labelNote)
    {
        var (words, summary, book) = (view.Words, new SummaryTables(view), new BookTables(view));
        flow.StartSection(words.SlittingPlan, words.Summary);
        flow.Paragraph($"{words.StatusName(view.Plan.Status)}. {words.StatusMeaning(view.Plan.Status)}", new TextStyle(10, Bold: true));
        foreach (var note in summary.Notes.Append(view.Runs.Count == 0 ? words.NothingToCut : labelNote).OfType<string>())
        {
            flow.Paragraph(note, new TextStyle(8.5));
        }

        flow.Skip(8);
        foreach (var readings in summary.KeyFigures().Chunk(FiguresAcross))
        {
            DrawFigures(readings, flow.Take(40));
        }

        Table[] tables = [summary.Shortfalls(), summary.Material(), summary.Cost(), summary.Machines(), book.StockUsed(), book.Remnants(), book.OrdersInBrief()];
        foreach (var table in tables.Where(table => table.RowCount > 0))
        {
            flow.Heading(table.Title);
            new PdfTable(flow, table, words).Draw($"{table.Title} ({words.Continued})");
        }
    }

    private void DrawFigures(Reading[] readings, Area row)
    {
        var canvas = flow.Canvas;
        foreach (var (index, reading) in readings.Index())
        {
            var box = row with { Left = row.Left + index * row.Width / FiguresAcross, Width = row.Width / FiguresAcross };
            var (inner, value, style) = (box.Inset(7, 7), view.Notation.Cell(reading, reading.Kind), new TextStyle(14, Bold: true));
            canvas.Box(box, null, 0.4);
            canvas.Text(reading.Name, inner.Left, inner.Top + 6, new TextStyle(7.5, Colour: PageFlow.Faint));
            canvas.Text(value, inner.Left, inner.Bottom - 1, canvas.Shrink(value, style, inner.Width, least: 4));
        }
    }
}
