namespace Slitwise.Formats;

/// <summary>A sheet that is ready to be written. A cell is a string, a decimal, a date, or null.</summary>
/// <param name="Kind">What it holds.</param>
/// <param name="Headers">One for each column.</param>
/// <param name="Rows">As long as the headers.</param>
/// <param name="Meanings">In a template, what each column is for.</param>
internal sealed record Grid(SheetKind Kind, IReadOnlyList<string> Headers, IReadOnlyList<object?[]> Rows, IReadOnlyList<string>? Meanings)
{
    /// <summary>The worksheet's name.</summary>
    public string Name { get; init; } = FieldCatalog.SheetNames(Kind)[0];

    /// <summary>In CSV, this decides the separator and the decimal mark.</summary>
    public Language Language { get; init; }
}
