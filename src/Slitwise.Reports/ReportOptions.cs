namespace Slitwise.Reports;

/// <summary>Choices for <see cref="Report.Render"/>.</summary>
public sealed record ReportOptions
{
    /// <summary>The language of the words, numbers and dates.</summary>
    public ReportLanguage Language { get; init; }

    /// <summary>The sheet for the PDF and its labels.</summary>
    public PaperSize Paper { get; init; }

    /// <summary>Whether the PDF ends with labels for the intermediates, strips and remnants.</summary>
    public bool Labels { get; init; } = true;
}
