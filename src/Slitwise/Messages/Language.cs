namespace Slitwise;

/// <summary>A language that every <see cref="Message"/> is worded in.</summary>
public enum Language
{
    /// <summary>English, with numbers as 1,234.5 and dates as 2026-12-31.</summary>
    English,

    /// <summary>Brazilian Portuguese, with numbers as 1.234,5 and dates as 31/12/2026.</summary>
    Portuguese,
}
