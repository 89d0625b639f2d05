using Slitwise.Reports.Content;
using Slitwise.Reports.Drawing;
using Slitwise.Reports.Tables;

namespace Slitwise.Reports.Pdf;

/// <summary>The planner's pages at the front.</summary>
internal sealed class SummaryPages(PageFlow flow, PlanView view)
{
    public void Draw(string? labelNote)
    {
        var words = view.Words;
        var summary = new SummaryTables(view);
        var book = new BookTables(view);
        flow.StartSection(words.SlittingPlan, words.Summary);
        flow.Paragraph($"{words.StatusName(view.Plan.Status)}. {words.StatusMeaning(view.Plan.Status)}", new TextStyle(10, Bold: true));
        var lastNote = view.Runs.Count == 0 ? words.NothingToCut : labelNote;
        foreach (var note in summary.Notes.Concat(summary.Warnings).Append(lastNote).OfType<string>())
        {
            flow.Paragraph(note, new TextStyle(8.5));
        }

        flow.Skip(8);
        SummaryBlocks.KeyFigures(flow, summary.KeyFigures(), view.Notation);

        Table[] tables =
        [
            summary.Shortfalls(), view.Times.LateOrders(), summary.Material(), summary.Cost(), new ProofTables(view).Materials(),
            summary.Machines(), view.Times.Runs(), book.StockUsed(), book.Remnants(), book.OrdersInBrief(),
        ];
        SummaryBlocks.Tables(flow, tables, words);
    }
}
