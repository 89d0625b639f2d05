namespace Slitwise.Formats;

/// <summary>A sheet and how to read it.</summary>
/// <param name="Sheet">The cells.</param>
/// <param name="Mapping">How to read them; null leaves the sheet out, with a note that says so.</param>
public sealed record MappedSheet(Sheet Sheet, SheetMapping? Mapping);
