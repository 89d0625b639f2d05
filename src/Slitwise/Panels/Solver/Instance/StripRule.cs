namespace Slitwise.Panels.Solver;

/// <summary>The limits and the cost of one group's strips, or of strips with no group.</summary>
internal sealed class StripRule
{
    public required int Index { get; init; }

    public required string? Group { get; init; }

    public required long EdgeTrim { get; init; }

    public required long MinHeight { get; init; }

    public required long MaxHeight { get; init; }

    public required int MaxBlocks { get; init; }

    public required double Cost { get; init; }

    /// <summary>The height of the lowest strip that holds a block of this height.</summary>
    public long StripHeight(long blockHeight) => Math.Max(MinHeight, blockHeight + EdgeTrim);

    /// <summary>The height of the highest block that a strip holds within this much of a sheet.</summary>
    public long BlockRoom(long room) => Math.Min(room, MaxHeight) - EdgeTrim;
}
