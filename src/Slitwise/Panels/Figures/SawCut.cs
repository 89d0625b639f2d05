namespace Slitwise.Panels;

/// <summary>One pass of the saw, from edge to edge of the piece that it divides.</summary>
public sealed record SawCut
{
    /// <summary>Its place in the order of cutting on its sheet, from 1.</summary>
    public required int Number { get; init; }

    /// <summary>What it divides.</summary>
    public required SawCutKind Kind { get; init; }

    /// <summary>What to set the fence to: the size of the piece that comes off. For an edge, all that is lost there.</summary>
    public required decimal Size { get; init; }

    /// <summary>The side of the cut that the piece ends at, as a rectangle whose length or width is 0.</summary>
    public required SheetRectangle Line { get; init; }

    /// <summary>The number of the strip that it makes or divides; null for an edge.</summary>
    public int? Strip { get; init; }

    /// <summary>The parts that need no further cut after this one.</summary>
    public IReadOnlyList<PanelPart> Finishes { get; init; } = [];

    /// <summary>How far the blade travels.</summary>
    public decimal Length => Line.Length + Line.Width;
}
