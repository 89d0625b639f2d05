using Slitwise.Reports.Sheets;
using Slitwise.Reports.Tables;

namespace Slitwise.Reports.Panels;

/// <summary>Chooses the sheets of a panel plan's workbook.</summary>
internal static class PanelWorkbook
{
    public static byte[] Render(PanelView view)
    {
        var words = view.Common;
        var summary = new PanelSummaryTables(view);
        var work = new PanelWorkTables(view);
        Reading[] readings =
        [
            new(words.Job, view.Title, ValueKind.Text),
            new(words.Status, words.StatusName(view.Plan.Status), ValueKind.Text),
            .. summary.KeyFigures(),
        ];
        Table[] whereNeeded = [work.Offcuts(), summary.Shortfalls()];
        Table[] sheets =
        [
            new TableBuilder<Reading>(words.Summary, readings)
                .Text(words.Figure, reading => reading.Name)
                .Mixed(words.Value, reading => reading)
                .Build(),
            work.PlacedParts(),
            work.Cuts(),
            work.Runs(),
            summary.Parts(),
            summary.Sheets(onlyUsed: false),
            .. whereNeeded.Where(table => table.RowCount > 0),
        ];
        return WorkbookReport.Render(sheets, words);
    }
}
