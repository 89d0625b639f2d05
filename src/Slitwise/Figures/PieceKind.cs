namespace Slitwise;

/// <summary>What a <see cref="PlacedPiece"/> is.</summary>
public enum PieceKind
{
    /// <summary>A finished strip of an order.</summary>
    Strip,

    /// <summary>A roll that goes through a group's process and is slit again.</summary>
    Intermediate,

    /// <summary>The rest of a stock roll, which goes back to stock.</summary>
    Remnant,
}
