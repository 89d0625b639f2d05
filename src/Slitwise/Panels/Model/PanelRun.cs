namespace Slitwise.Panels;

/// <summary>Sheets of one size that are all cut the same way.</summary>
public sealed record PanelRun
{
    /// <summary>The sheet's id.</summary>
    public required string Sheet { get; init; }

    /// <summary>How many sheets.</summary>
    public required int Count { get; init; }

    /// <summary>The way that the strips run.</summary>
    public required StripDirection Direction { get; init; }

    /// <summary>What the first cuts make, in the order in which they are cut.</summary>
    public required IReadOnlyList<PanelStrip> Strips { get; init; }
}
