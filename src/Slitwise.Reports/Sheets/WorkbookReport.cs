using Slitwise.Reports.Content;
using Slitwise.Reports.Tables;
using Slitwise.Reports.Text;

namespace Slitwise.Reports.Sheets;

/// <summary>Chooses the workbook's sheets.</summary>
internal static class WorkbookReport
{
    /// <summary>Excel's 1,048,576 rows, less those for the header and the totals.</summary>
    private const int MostRows = 1_048_573;

    /// <summary>Excel's limit.</summary>
    private const int MostColumns = 16_384;

    public static byte[] Render(PlanView view)
    {
        var trace = new TraceTables(view);
        var work = new WorkTables(view);
        var book = new BookTables(view);
        var summary = new SummaryTables(view);
        Table[] whereNeeded =
        [
            trace.Intermediates(),
            work.Groups(view.Machines.Where(machine => machine.Group is not null), named: true),
            book.Remnants(),
            summary.Shortfalls(),
            view.Times.Runs(),
            new ProofTables(view).Materials(),
        ];
        Table[] always = [Summary(view, summary, trace), trace.Strips(), work.Runs(), book.Orders(sparse: false), book.Stock()];
        return Render([.. always, .. whereNeeded.Where(table => table.RowCount > 0)], view.Words);
    }

    public static byte[] Render(Table[] sheets, Words words)
    {
        if (Array.Find(sheets, sheet => sheet.RowCount > MostRows || sheet.Columns.Count > MostColumns) is { } tooLarge)
        {
            throw new InvalidJobException("workbook", ReportMessages.SheetTooLarge(tooLarge.Title));
        }

        return WorkbookWriter.Render(sheets, words);
    }

    private static Table Summary(PlanView view, SummaryTables summary, TraceTables trace)
    {
        var words = view.Words;
        List<string> notes = [.. summary.Notes, .. summary.Warnings];
        if (trace.IsCondensed)
        {
            notes.Add(words.RowsCondensed(view.Notation.Amount(TraceTables.MostPieces)));
        }

        Reading[] readings =
        [
            new(words.Job, view.Title, ValueKind.Text),
            new(words.Status, words.StatusName(view.Plan.Status), ValueKind.Text),
            .. summary.KeyFigures(),
            .. summary.MaterialParts().Prepend((Name: words.Input, Amount: view.Figures.Input))
                .Select(part => new Reading(PlanView.Header(part.Name, summary.MaterialUnit), part.Amount, ValueKind.Amount)),
            .. summary.CostParts().Select(part => new Reading($"{words.Cost}: {part.Name}", part.Amount, ValueKind.Money)),
            new(view.Floor.Plan, view.Stamp.ToString(), ValueKind.Text),
            .. notes.Select(note => new Reading(words.Note, note, ValueKind.Text)),
        ];
        return new TableBuilder<Reading>(words.Summary, readings)
            .Text(words.Figure, reading => reading.Name)
            .Mixed(words.Value, reading => reading)
            .Build();
    }
}
