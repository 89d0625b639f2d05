namespace Slitwise.Reports;

/// <summary>The language of a report's words, and with it the way numbers and dates are written.</summary>
public enum ReportLanguage
{
    /// <summary>English: 1,234.5 and 2026-12-31; CSV with commas.</summary>
    English,

    /// <summary>Brazilian Portuguese: 1.234,5 and 31/12/2026; CSV with semicolons.</summary>
    Portuguese,
}
