namespace Slitwise.Formats;

/// <summary>What one table of a panel job's spreadsheets holds.</summary>
public enum CutListKind
{
    /// <summary>The cut list itself: a row for each part.</summary>
    Parts,

    /// <summary>A row for each size of sheet on hand.</summary>
    Sheets,

    /// <summary>A row for each group.</summary>
    Groups,

    /// <summary>A row for each of the saw's settings, with its name and its value.</summary>
    Saw,
}
