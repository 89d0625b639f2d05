namespace Slitwise.Reports;

/// <summary>The papers that a panel plan can be written as.</summary>
public enum PanelReportFormat
{
    /// <summary>One self-contained page: key figures, each sheet drawn with its cuts, the parts and the stock.</summary>
    Html,

    /// <summary>For the saw: each sheet drawn, its cuts in order, and a label for each part.</summary>
    Pdf,

    /// <summary>A workbook with a row for each placed part, cut, run, part, sheet and offcut.</summary>
    Xlsx,

    /// <summary>The workbook's sheet of placed parts.</summary>
    Csv,

    /// <summary>Every run drawn to scale.</summary>
    Svg,

    /// <summary>Every run at full size for CAD, with sheets, parts, cuts, offcuts and text on layers of their own.</summary>
    Dxf,
}
