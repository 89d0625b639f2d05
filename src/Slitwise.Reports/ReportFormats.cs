namespace Slitwise.Reports;

/// <summary>How each <see cref="ReportFormat"/> is named in files and over HTTP.</summary>
public static class ReportFormats
{
    /// <summary>The file extension, with its dot.</summary>
    public static string Extension(this ReportFormat format) => Names(format).Extension;

    /// <summary>The value for a Content-Type header.</summary>
    public static string MediaType(this ReportFormat format) => Names(format).MediaType;

    /// <summary>The format with this extension, in any letter case and with or without its dot; null if there is none.</summary>
    public static ReportFormat? FromExtension(string extension)
    {
        ArgumentNullException.ThrowIfNull(extension);
        var dotted = extension.StartsWith('.') ? extension : "." + extension;
        return Enum.GetValues<ReportFormat>()
            .Cast<ReportFormat?>()
            .FirstOrDefault(format => dotted.Equals(format!.Value.Extension(), StringComparison.OrdinalIgnoreCase));
    }

    private static (string Extension, string MediaType) Names(ReportFormat format) => format switch
    {
        ReportFormat.Html => (".html", "text/html; charset=utf-8"),
        ReportFormat.Pdf => (".pdf", "application/pdf"),
        ReportFormat.Xlsx => (".xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
        ReportFormat.Csv => (".csv", "text/csv; charset=utf-8"),
        ReportFormat.Svg => (".svg", "image/svg+xml"),
        _ => throw new ArgumentOutOfRangeException(nameof(format)),
    };
}
