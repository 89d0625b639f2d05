namespace Slitwise.Panels;

/// <summary>Where everything lies on each sheet of one run, and the cuts that make it.</summary>
public sealed record SheetLayout
{
    /// <summary>The run's place in the plan, from 1.</summary>
    public required int Number { get; init; }

    /// <summary>The run.</summary>
    public required PanelRun Run { get; init; }

    /// <summary>The sheet that it cuts.</summary>
    public required PanelSheet Sheet { get; init; }

    /// <summary>Every strip, in the order of cutting.</summary>
    public required IReadOnlyList<PlacedStrip> Strips { get; init; }

    /// <summary>Every part, strip by strip and block by block.</summary>
    public required IReadOnlyList<PlacedPart> Parts { get; init; }

    /// <summary>
    /// Every cut in order: the edges, then all strips, then strip by strip its blocks and the cuts within them.
    /// A piece that ends at the edge of what it is cut from needs no cut. A group's edge trim is left to its process.
    /// </summary>
    public required IReadOnlyList<SawCut> Cuts { get; init; }

    /// <summary>The rectangles that are left over after those cuts, the largest first. The edge trim is not among them.</summary>
    public required IReadOnlyList<SheetRectangle> Offcuts { get; init; }

    /// <summary>The area of one sheet's parts.</summary>
    public decimal PartArea => Parts.Sum(part => part.Place.Area);

    /// <summary>The share of the sheet that becomes parts.</summary>
    public decimal Yield => PartArea / Sheet.Area;
}
