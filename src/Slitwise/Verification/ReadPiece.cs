namespace Slitwise.Verification;

/// <summary>
/// Equal pieces of a <see cref="ReadRoll"/>: strips of an <see cref="Order"/>, or intermediates with an <see cref="Inside"/>.
/// </summary>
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

    /// <summary>
    /// The parts that it must have, whatever the plan says. Its roll raises them where the cut parts all pieces together.
    /// </summary>
    public required int Parts { get; set; }

    /// <summary>The lane that it names; 0 if it names none, or its roll has no lanes.</summary>
    public int Lane { get; set; }

    public int Count => Piece.Count;

    /// <summary>What one strip adds to its order each time that it is cut; see <see cref="ReadRun.Repeats"/>.</summary>
    public decimal Yield => Order?.Unit switch
    {
        OrderUnit.Weight => Weight ?? 0,
        OrderUnit.Length => Length ?? 0,
        _ => 1,
    };

    /// <summary>Whether it is a strip of one of its order's other widths.</summary>
    public bool HasOtherWidth => Order is not null && Width != Order.Width;

    /// <summary>Equal for pieces that may stand in for one another.</summary>
    public string Identity()
    {
        var identity = Inside is not null ? $"{Numbers.Exact(Width)}w{Inside.Content()}"
            : HasOtherWidth ? $"{OrderAt}w{Numbers.Exact(Width)}"
            : $"{OrderAt}";
        return Lane == 0 ? identity : $"{identity}@{Lane}";
    }
}
