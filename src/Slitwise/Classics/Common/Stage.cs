namespace Slitwise.Classics.Common;

/// <summary>The first cut or a group, with its widths in steps of the <see cref="Shop"/>'s grid.</summary>
internal sealed class Stage
{
    /// <summary>0 for the first cut, then the groups in the job's order.</summary>
    public required int Index { get; init; }

    public required string? Id { get; init; }

    public required int EdgeTrim { get; init; }

    public required int Kerf { get; init; }

    public required int MinWidth { get; init; }

    public required int MaxWidth { get; init; }

    public required int MaxPieces { get; init; }

    public required int MaxIntermediates { get; init; }

    public required double Cost { get; init; }

    public required double CostPerLength { get; init; }

    public required double CostPerWeight { get; init; }

    public required double SetupCost { get; init; }

    public required bool Pad { get; init; }

    public required bool Optional { get; init; }

    public Stage? Parent { get; set; }

    public List<Stage> Children { get; } = [];

    /// <summary>The orders that this stage may cut: its own, and those of its optional children.</summary>
    public List<int> Orders { get; } = [];

    /// <summary>The widest roll of this stage that a stock roll can give.</summary>
    public int Widest(int stockWidth) => Parent is null ? stockWidth : Math.Min(MaxWidth, Parent.Widest(stockWidth) - Parent.EdgeTrim);

    /// <summary>What a roll of this width can hold.</summary>
    public Room RoomIn(int width) => new(
        width < MinWidth ? 0 : Math.Max(0, SpanOf(width)), Kerf, MaxPieces, MaxIntermediates, Pad ? 0 : Math.Max(0, SpanOf(MinWidth)));

    /// <summary>The pieces' widths, with one kerf each, that fill a roll of this width exactly.</summary>
    public int SpanOf(int width) => width - EdgeTrim + Kerf;

    /// <summary>The narrowest roll of this stage that holds these pieces.</summary>
    public Part Wrap(IEnumerable<Part> pieces, int leastWidth = 0) => new(this, [.. pieces], leastWidth);
}
