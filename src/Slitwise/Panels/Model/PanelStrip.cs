namespace Slitwise.Panels;

/// <summary>Neighbouring strips of a sheet that are all cut the same way.</summary>
public sealed record PanelStrip
{
    /// <summary>The strip's width, measured across the strips.</summary>
    public required decimal Size { get; init; }

    /// <summary>How many such strips lie side by side.</summary>
    public int Count { get; init; } = 1;

    /// <summary>The group's id, if the strip belongs to one.</summary>
    public string? Group { get; init; }

    /// <summary>What the cuts across the strip make, in the order in which they are cut.</summary>
    public required IReadOnlyList<PanelBlock> Blocks { get; init; }
}
