namespace Slitwise.Panels;

/// <summary>Rectangular parts, the sheets to cut them from, and what the saw can do.</summary>
/// <remarks>
/// A sheet is ripped into strips, a strip is cut across into blocks, and a block gives parts.
/// Sizes are exact decimals of up to five places, all in one unit.
/// </remarks>
public sealed record PanelJob
{
    /// <summary>A name for reports.</summary>
    public string? Name { get; init; }

    /// <summary>The unit of every size, such as "mm" or "in". It is a label for reports: nothing is converted.</summary>
    public string? Unit { get; init; }

    /// <summary>The rules for cutting a sheet.</summary>
    public Saw Saw { get; init; } = new();

    /// <summary>The processes that whole strips go through.</summary>
    public IReadOnlyList<PanelGroup> Groups { get; init; } = [];

    /// <summary>The sheets to cut from.</summary>
    public required IReadOnlyList<PanelSheet> Sheets { get; init; }

    /// <summary>The parts to make.</summary>
    public required IReadOnlyList<PanelPart> Parts { get; init; }
}
