namespace Slitwise.Formats;

/// <summary>How one table of a panel job is read.</summary>
/// <param name="Kind">What it holds.</param>
/// <param name="HeaderRow">The number of the row with the headers, from 1; 0 if there is none.</param>
/// <param name="Columns">For each column, a name from <see cref="CutListImport.Fields"/>, "extra" or "ignore".</param>
public sealed record CutListMapping(CutListKind Kind, int HeaderRow, IReadOnlyList<string> Columns);
