namespace Slitwise.Panels;

/// <summary>A rectangle that a customer wants.</summary>
public sealed record PanelPart
{
    /// <summary>Unique among the parts.</summary>
    public required string Id { get; init; }

    /// <summary>The side that lies along the sheet's length, unless the part is turned.</summary>
    public required decimal Length { get; init; }

    /// <summary>The other side.</summary>
    public required decimal Width { get; init; }

    /// <summary>How many are ordered.</summary>
    public required int Quantity { get; init; }

    /// <summary>The least to make; the quantity if null.</summary>
    public int? Min { get; init; }

    /// <summary>The most to make; the quantity if null.</summary>
    public int? Max { get; init; }

    /// <summary>True lifts the upper limit: <c>"max": "any"</c> in a job file.</summary>
    public bool AnySurplus { get; init; }

    /// <summary>Whether the part may be turned by a right angle. False keeps its length along the grain.</summary>
    public bool Rotate { get; init; }

    /// <summary>The group whose strips it is cut from; strips with no group if null.</summary>
    public string? Group { get; init; }

    /// <summary>Only sheets of the same material serve it.</summary>
    public string? Material { get; init; }

    /// <summary>The worth of one part when filling a single sheet; its area if null.</summary>
    public decimal? Value { get; init; }

    /// <summary>The user's own columns, carried through to the outputs and the labels.</summary>
    public IReadOnlyDictionary<string, string> Extra { get; init; } = new Dictionary<string, string>();

    /// <summary>Length times width.</summary>
    public decimal Area => Length * Width;

    /// <summary>The least to make, with the default filled in.</summary>
    public int Least => Min ?? Quantity;

    /// <summary>The most to make, with the default filled in; null if there is no limit.</summary>
    public int? Most => AnySurplus ? null : Max ?? Quantity;

    /// <summary>The worth of one part, with the default filled in.</summary>
    public decimal PartValue => Value ?? Area;
}
