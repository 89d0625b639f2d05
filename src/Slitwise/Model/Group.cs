namespace Slitwise;

/// <summary>A process that intermediates go through, with the rules for slitting them afterwards.</summary>
public sealed record Group : Cut
{
    /// <summary>Unique among the groups.</summary>
    public required string Id { get; init; }

    /// <summary>The group whose intermediates this group's are cut from; the stock roll if null.</summary>
    public string? Parent { get; init; }

    /// <summary>The narrowest intermediate, its edge trim included.</summary>
    public decimal MinWidth { get; init; }

    /// <summary>The widest intermediate, its edge trim included.</summary>
    public decimal? MaxWidth { get; init; }

    /// <summary>Charged for each intermediate.</summary>
    public decimal Cost { get; init; }

    /// <summary>Charged for each unit of an intermediate's weight: the stock's weight times its share of the stock's width.</summary>
    public decimal CostPerWeight { get; init; }

    /// <summary>Charged for each unit of an intermediate's length as it enters the process.</summary>
    public decimal CostPerLength { get; init; }

    /// <summary>The factor, at least 1, by which the process lengthens an intermediate and all that is cut from it.</summary>
    public decimal Elongation { get; init; } = 1;

    /// <summary>The heaviest coil that the process takes. A heavier intermediate is parted; see <see cref="Piece.Parts"/>.</summary>
    public decimal? MaxWeight { get; init; }

    /// <summary>Whether an intermediate may be wider than its content needs.</summary>
    public bool Pad { get; init; } = true;

    /// <summary>Whether this group's own orders may also be cut directly where its intermediates are cut.</summary>
    public bool Optional { get; init; }

    /// <summary>The working minutes that an intermediate spends in the process before it can be slit.</summary>
    public decimal ProcessMinutes { get; init; }
}
