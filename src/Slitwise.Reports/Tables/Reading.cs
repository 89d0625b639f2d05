namespace Slitwise.Reports.Tables;

/// <summary>One named figure. As a cell, it overrides its column's kind.</summary>
internal sealed record Reading(string Name, object Value, ValueKind Kind);
