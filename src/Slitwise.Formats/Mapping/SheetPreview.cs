namespace Slitwise.Formats;

/// <summary>What a sheet seems to hold.</summary>
/// <param name="Mapping">The guess, ready for <see cref="JobImport"/>.</param>
/// <param name="Recognised">False if neither its name nor its headers tell what it holds; the mapping then takes it for orders.</param>
/// <param name="Headers">Each column's header; empty where it has none.</param>
/// <param name="Rows">The first rows below the header.</param>
/// <param name="RowCount">How many rows there are below the header, not counting empty ones.</param>
/// <param name="Fields">The fields that a column can be mapped to.</param>
public sealed record SheetPreview(
    SheetMapping Mapping,
    bool Recognised,
    IReadOnlyList<string> Headers,
    IReadOnlyList<PreviewRow> Rows,
    int RowCount,
    IReadOnlyList<ImportField> Fields);

/// <summary>A row of a preview.</summary>
/// <param name="Number">Its number in the sheet, from 1, as in <see cref="CellFault.Row"/>.</param>
/// <param name="Cells">Its text, one for each column.</param>
public sealed record PreviewRow(int Number, IReadOnlyList<string> Cells);

/// <summary>Something that a column can give.</summary>
/// <param name="Name">Its name in a <see cref="ColumnMapping"/>.</param>
/// <param name="Label">Its usual header in English.</param>
/// <param name="PortugueseLabel">Its usual header in Portuguese.</param>
/// <param name="Meaning">One sentence on what it is.</param>
/// <param name="Required">Whether every row needs it. An order's weight or length stands in for its quantity.</param>
public sealed record ImportField(string Name, string Label, string PortugueseLabel, string Meaning, bool Required);
