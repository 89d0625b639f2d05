namespace Slitwise;

/// <summary>Equal pieces that lie side by side on a roll: finished strips of an order, or intermediates of a group.</summary>
public sealed record Piece
{
    /// <summary>The order's id, for a finished strip.</summary>
    public string? Order { get; init; }

    /// <summary>The group's id, for an intermediate.</summary>
    public string? Group { get; init; }

    /// <summary>
    /// An intermediate's width. For a strip, one of its order's <see cref="Slitwise.Order.OtherWidths"/>, or null for the order's own.
    /// </summary>
    public decimal? Width { get; init; }

    /// <summary>How many lie side by side.</summary>
    public int Count { get; init; } = 1;

    /// <summary>
    /// The equal lengths that each is parted into: the fewest that keep within the order's
    /// <see cref="Slitwise.Order.MaxCoilWeight"/> or the group's <see cref="Slitwise.Group.MaxWeight"/>, reckoned on
    /// the piece's weight over one whole stock roll. Under <see cref="Cut.PartTogether"/>, the most that any piece of the cut needs.
    /// </summary>
    public int Parts { get; init; } = 1;

    /// <summary>
    /// For a piece of the first cut of stock with <see cref="Stock.Defects"/>, the lane that it lies in, from 1 at the left; else null.
    /// </summary>
    public int? Lane { get; init; }

    /// <summary>What an intermediate is slit into, from left to right.</summary>
    public IReadOnlyList<Piece> Pieces { get; init; } = [];

    /// <summary>Finished strips of an order.</summary>
    public static Piece Strip(string order, int count = 1) => new() { Order = order, Count = count };

    /// <summary>Intermediates of a group.</summary>
    public static Piece Intermediate(string group, decimal width, int count, IReadOnlyList<Piece> pieces) =>
        new() { Group = group, Width = width, Count = count, Pieces = pieces };
}
