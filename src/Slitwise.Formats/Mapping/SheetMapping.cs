namespace Slitwise.Formats;

/// <summary>How to read a sheet.</summary>
/// <param name="Kind">What it holds.</param>
/// <param name="HeaderRow">The first row of its headers, from 1; 0 if it has none. Rows above it are passed over.</param>
/// <param name="Columns">What each column gives, from the first. Columns past the end of the list are carried through.</param>
public sealed record SheetMapping(SheetKind Kind, int HeaderRow, IReadOnlyList<ColumnMapping> Columns);

/// <summary>What a column gives.</summary>
/// <param name="Field">
/// An <see cref="ImportField.Name"/>, <see cref="Extra"/> or <see cref="Ignore"/>. Several columns that give "id" or "material" are joined.
/// </param>
/// <param name="Unit">
/// The unit of its bare numbers, such as "mm", "kg", "%" or "fraction"; if null, the one in its header. A minus in front, or alone,
/// changes the numbers' sign.
/// </param>
public sealed record ColumnMapping(string Field, string? Unit = null)
{
    /// <summary>The column is carried through to the outputs under its header.</summary>
    public const string Extra = "extra";

    /// <summary>The column is dropped.</summary>
    public const string Ignore = "ignore";

    internal bool IsNegated => Unit is ['-', ..];

    internal string? UnsignedUnit => Unit?.TrimStart('-') is { Length: > 0 } unit ? unit : null;
}
