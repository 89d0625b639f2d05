namespace Slitwise.Panels;

/// <summary>Neighbouring blocks of a strip that are all cut the same way.</summary>
public sealed record PanelBlock
{
    /// <summary>The block's length, measured along its strip.</summary>
    public required decimal Size { get; init; }

    /// <summary>How many such blocks lie end to end.</summary>
    public int Count { get; init; } = 1;

    /// <summary>The parts that lie side by side across the strip; exactly one with two stages.</summary>
    public required IReadOnlyList<BlockPart> Parts { get; init; }
}
