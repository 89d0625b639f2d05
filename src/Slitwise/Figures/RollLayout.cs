namespace Slitwise;

/// <summary>
/// How one stock roll or intermediate is slit. From the left lie half the edge trim, the pieces with a kerf between
/// each two, any remnant, the unused width, and the other half of the edge trim. On a roll with defects, the pieces of
/// each lane start at the lane's left.
/// </summary>
public sealed class RollLayout
{
    internal RollLayout()
    {
    }

    /// <summary>The roll's width.</summary>
    public decimal Width { get; internal init; }

    /// <summary>The edge trim of both edges together, for this material.</summary>
    public decimal EdgeTrim { get; internal init; }

    /// <summary>The kerf, for this material.</summary>
    public decimal Kerf { get; internal init; }

    /// <summary>The width that pieces, remnant, kerfs and edge trim leave over; negative if they do not fit.</summary>
    public decimal Unused { get; internal init; }

    /// <summary>The roll's defects, from left to right.</summary>
    public IReadOnlyList<Defect> Defects { get; internal init; } = [];

    /// <summary>The lanes between the defects; empty if there are none.</summary>
    public IReadOnlyList<Lane> Lanes { get; internal init; } = [];

    /// <summary>The equal lengths that the whole roll is cut into under <see cref="Cut.PartTogether"/>; otherwise 1.</summary>
    public int PartsTogether { get; internal init; } = 1;

    /// <summary>Every single piece from left to right, the remnant last.</summary>
    public IReadOnlyList<PlacedPiece> Pieces { get; internal init; } = [];

    /// <summary>
    /// Each knife's distance from the roll's left edge: one at the left of the first piece, or of each lane's first, and one at
    /// the right of every piece, but none on the roll's own edges. A kerf lies to the right of its knife's position.
    /// </summary>
    public IReadOnlyList<decimal> Knives { get; internal init; } = [];

    /// <summary>The number, from 1, of its knife setting among those of its cut.</summary>
    public int Setting { get; internal init; }

    /// <summary>
    /// How many of <see cref="Knives"/> do not already stand in place: after the run before on the same slitter, or
    /// the intermediate before in the group's work. All of them for the first.
    /// </summary>
    public int KnifeMoves { get; internal set; }
}
