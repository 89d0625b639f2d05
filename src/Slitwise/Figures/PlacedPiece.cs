namespace Slitwise;

/// <summary>One single piece in its place on a roll.</summary>
public sealed class PlacedPiece
{
    internal PlacedPiece()
    {
    }

    /// <summary>A strip, an intermediate or a remnant.</summary>
    public PieceKind Kind => Order is not null ? PieceKind.Strip : Group is not null ? PieceKind.Intermediate : PieceKind.Remnant;

    /// <summary>Unique in the plan: "3.2.1" is the first piece from the left of the second piece of run 3.</summary>
    public string Label { get; internal init; } = "";

    /// <summary>A strip's order.</summary>
    public Order? Order { get; internal init; }

    /// <summary>An intermediate's group.</summary>
    public Group? Group { get; internal init; }

    /// <summary>The distance of its left edge from that of the roll or intermediate that it is cut from.</summary>
    public decimal Left { get; internal init; }

    /// <summary>The distance of its left edge from that of the stock roll, for drawing it nested.</summary>
    public decimal Offset { get; internal init; }

    /// <summary>Its width.</summary>
    public decimal Width { get; internal init; }

    /// <summary>Its weight over one whole stock roll, all parts together; null where the stock has none.</summary>
    public decimal? Weight { get; internal init; }

    /// <summary>
    /// Its length over one whole stock roll, all parts together; null where the stock has none. An intermediate's is
    /// that before its own process lengthens it.
    /// </summary>
    public decimal? Length { get; internal init; }

    /// <summary>The equal lengths that it is parted into.</summary>
    public int Parts { get; internal init; } = 1;

    /// <summary>The lane that it lies in, on a roll with defects.</summary>
    public int? Lane { get; internal init; }

    /// <summary>How an intermediate is slit.</summary>
    public RollLayout? Inside { get; internal init; }

    /// <summary>A remnant's id in the next job's stock, which is printed on its label.</summary>
    public string? NextStockId { get; internal init; }
}
