namespace Slitwise;

/// <summary>What differs on a <see cref="Cut"/> for one material. A null field keeps the cut's own value.</summary>
public sealed record MaterialLimits
{
    /// <inheritdoc cref="Cut.EdgeTrim"/>
    public decimal? EdgeTrim { get; init; }

    /// <inheritdoc cref="Cut.Kerf"/>
    public decimal? Kerf { get; init; }

    /// <inheritdoc cref="Cut.MaxPieces"/>
    public int? MaxPieces { get; init; }

    /// <inheritdoc cref="Cut.MaxIntermediates"/>
    public int? MaxIntermediates { get; init; }

    /// <inheritdoc cref="Cut.MaxTrim"/>
    public decimal? MaxTrim { get; init; }

    /// <inheritdoc cref="Cut.MaxTrimShare"/>
    public decimal? MaxTrimShare { get; init; }

    /// <inheritdoc cref="Cut.MaxDistinctWidths"/>
    public int? MaxDistinctWidths { get; init; }
}
