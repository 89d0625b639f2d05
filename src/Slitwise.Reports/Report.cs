using Slitwise.Reports.Content;
using Slitwise.Reports.Drawing;
using Slitwise.Reports.Html;
using Slitwise.Reports.Pdf;
using Slitwise.Reports.Sheets;

namespace Slitwise.Reports;

/// <summary>Writes a plan as papers for the office, the floor and the ERP.</summary>
public static class Report
{
    /// <summary>The bytes of one report. Safe to call from several threads.</summary>
    /// <exception cref="InvalidJobException">
    /// The job is malformed, or the plan does not hold for it. A partial plan that states its shortfalls holds.
    /// </exception>
    public static byte[] Render(Job job, Plan plan, ReportFormat format, ReportOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(job);
        ArgumentNullException.ThrowIfNull(plan);
        JobValidator.Validate(job);
        if (Verifier.Check(job, plan) is { Count: > 0 } faults)
        {
            throw new InvalidJobException(faults);
        }

        var view = new PlanView(job, plan, options ?? new ReportOptions());
        return format switch
        {
            ReportFormat.Html => HtmlReport.Render(view),
            ReportFormat.Pdf => PdfReport.Render(view),
            ReportFormat.Xlsx => WorkbookReport.Render(view),
            ReportFormat.Csv => CsvReport.Render(new TraceTables(view).Strips(), view.Notation),
            ReportFormat.Svg => SvgReport.Render(view),
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };
    }
}
