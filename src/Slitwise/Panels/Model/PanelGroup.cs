namespace Slitwise.Panels;

/// <summary>A process that whole strips go through, such as edge banding. A strip holds only parts of its own group.</summary>
public sealed record PanelGroup
{
    /// <summary>Unique among the groups.</summary>
    public required string Id { get; init; }

    /// <summary>The least <see cref="PanelStrip.Size"/> that the process takes.</summary>
    public decimal MinWidth { get; init; }

    /// <summary>The greatest <see cref="PanelStrip.Size"/> that the process takes; no limit if null.</summary>
    public decimal? MaxWidth { get; init; }

    /// <summary>Taken off a strip's size before parts are cut from it; both edges together.</summary>
    public decimal EdgeTrim { get; init; }

    /// <summary>The most blocks in one strip; no limit if null.</summary>
    public int? MaxPieces { get; init; }

    /// <summary>Charged for each strip.</summary>
    public decimal Cost { get; init; }
}
