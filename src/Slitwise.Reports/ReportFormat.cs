namespace Slitwise.Reports;

/// <summary>The papers that a plan can be written as.</summary>
public enum ReportFormat
{
    /// <summary>One self-contained page: key figures, patterns, orders and stock.</summary>
    Html,

    /// <summary>Cut sheets for each machine, and labels.</summary>
    Pdf,

    /// <summary>A workbook with a row for each strip, intermediate, run, order and stock.</summary>
    Xlsx,

    /// <summary>The workbook's sheet of strips.</summary>
    Csv,

    /// <summary>Every run drawn to scale.</summary>
    Svg,
}
