namespace Slitwise.Verification;

/// <summary>Equal pieces of a <see cref="ReadRoll"/>: strips of an <see cref="Order"/>, or intermediates with an <see cref="Inside"/>.</summary>
internal sealed class ReadPiece
{
    public required Piece Piece { get; init; }

    public Order? Order { get; init; }

    public int OrderAt { get; init; } = -1;

    public ReadRoll? Inside { get; init; }

    public required decimal Width { get; init; }

    /// <summary>Of one piece over a whole stock roll; null where the stock has none.</summary>
    public required decimal? Weight { get; init; }

    /// <summary>Of one piece as it is cut, before any process of its own lengthens it.</summary>
    public required decimal? Length { get; init; }

    /// <summary>The parts that it needs, whatever the plan says.</summary>
    public required int Parts { get; init; }

    public int Count => Piece.Count;

    /// <summary>What one strip adds to its order.</summary>
    public decimal Yield => Order?.Unit switch
    {
        OrderUnit.Weight => Weight ?? 0,
        OrderUnit.Length => Length ?? 0,
        _ => 1,
    };

    /// <summary>Equal for pieces that may stand in for one another.</summary>
    public string Identity() => Inside is null ? $"{OrderAt}" : $"{Numbers.Exact(Width)}w{Inside.Content()}";
}
