using Slitwise.Panels;
using Slitwise.Reports.Panels;
using Slitwise.Reports.Sheets;

namespace Slitwise.Reports;

/// <summary>Writes a panel plan as papers for the office, the saw and other programs.</summary>
public static class PanelReport
{
    /// <summary>The bytes of one report. Safe to call from several threads.</summary>
    /// <exception cref="InvalidJobException">The job is malformed, or the plan does not hold for it. A partial plan may hold.</exception>
    public static byte[] Render(PanelJob job, PanelPlan plan, PanelReportFormat format, ReportOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(plan);
        PanelJobValidator.Validate(job);
        if (PanelVerifier.Check(job, plan) is { Count: > 0 } faults)
        {
            throw new InvalidJobException(faults);
        }

        var view = new PanelView(job, plan, options ?? new ReportOptions());
        return format switch
        {
            PanelReportFormat.Html => new PanelHtml(view).Render(),
            PanelReportFormat.Pdf => PanelPdf.Render(view),
            PanelReportFormat.Xlsx => PanelWorkbook.Render(view),
            PanelReportFormat.Csv => CsvReport.Render(new PanelWorkTables(view).PlacedParts(), view.Notation),
            PanelReportFormat.Svg => PanelSvg.Render(view),
            PanelReportFormat.Dxf => new PanelDxf(view).Render(),
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };
    }

    /// <summary>The file extension, with its dot.</summary>
    public static string Extension(this PanelReportFormat format) => "." + format.ToString().ToLowerInvariant();

    /// <summary>The value for a Content-Type header.</summary>
    public static string MediaType(this PanelReportFormat format) =>
        ReportFormats.FromExtension(format.Extension())?.MediaType() ?? "image/vnd.dxf";

    /// <summary>The format with this extension, in any letter case and with or without its dot; null if there is none.</summary>
    public static PanelReportFormat? FormatOf(string extension)
    {
        ArgumentNullException.ThrowIfNull(extension);
        var dotted = extension.StartsWith('.') ? extension : "." + extension;
        var formats = Enum.GetValues<PanelReportFormat>()
            .Where(format => dotted.Equals(format.Extension(), StringComparison.OrdinalIgnoreCase));
        return formats.Cast<PanelReportFormat?>().FirstOrDefault();
    }
}
