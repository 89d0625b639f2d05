namespace Slitwise;

/// <summary>A finished strip that a customer wants.</summary>
/// <remarks>Amounts made are compared with <see cref="Least"/> and <see cref="Most"/> with a relative tolerance of 1e-6.</remarks>
public sealed record Order
{
    /// <summary>Unique among the orders.</summary>
    public required string Id { get; init; }

    /// <summary>The strip's width.</summary>
    public required decimal Width { get; init; }

    /// <summary>Further widths that its strips may have. Such a strip states its <see cref="Piece.Width"/>.</summary>
    public IReadOnlyList<decimal> OtherWidths { get; init; } = [];

    /// <summary>The amount ordered, in <see cref="Unit"/>.</summary>
    public required decimal Quantity { get; init; }

    /// <summary>What the amounts count.</summary>
    public OrderUnit Unit { get; init; }

    /// <summary>
    /// Makes this an order for rolls of this length, counted in pieces. A strip of a whole stock roll gives as many rolls as its
    /// length holds; a strip of divisible stock gives one in each of the run's <see cref="Run.Sets"/>. All strips of one run have
    /// the same roll length, or none has one.
    /// </summary>
    public decimal? RollLength { get; init; }

    /// <summary>The least to make; the quantity if null. 0 makes the order a filler.</summary>
    public decimal? Min { get; init; }

    /// <summary>The most to make; if null, the quantity for pieces and no limit for other units.</summary>
    public decimal? Max { get; init; }

    /// <summary>True lifts the upper limit: <c>"max": "any"</c> in a job file.</summary>
    public bool AnySurplus { get; init; }

    /// <summary>The group whose intermediates it is cut from; the stock roll if null.</summary>
    public string? Group { get; init; }

    /// <summary>Only stock of the same material serves it.</summary>
    public string? Material { get; init; }

    /// <summary>The stock grades that may serve it; all, if empty.</summary>
    public IReadOnlyList<string> Grades { get; init; } = [];

    /// <summary>False: the whole order comes from one grade.</summary>
    public bool MixGrades { get; init; } = true;

    /// <summary>The worth of one strip when filling a single roll; its width if null.</summary>
    public decimal? Value { get; init; }

    /// <summary>When not every order can be met, those of higher priority are made first.</summary>
    public int Priority { get; init; }

    /// <summary>Among short orders of equal priority, the earlier due is made first, and those with no date last.</summary>
    public DateOnly? Due { get; init; }

    /// <summary>Credited for each unit made beyond <see cref="Least"/>. Needs an upper limit.</summary>
    public decimal FillerValue { get; init; }

    /// <summary>Charged for each unit made beyond <see cref="Quantity"/>.</summary>
    public decimal SurplusCost { get; init; }

    /// <summary>
    /// What each unit missing from <see cref="Least"/> weighs when not every order can be met; if null, 100 times the cost of its
    /// material. It is no part of <see cref="Plan.Cost"/>, and priorities and due dates rank before it.
    /// </summary>
    public decimal? ShortCost { get; init; }

    /// <summary>The heaviest finished coil. A heavier strip is parted; see <see cref="Piece.Parts"/>.</summary>
    public decimal? MaxCoilWeight { get; init; }

    /// <summary>The lightest finished coil: a strip's weight over one whole stock roll, divided by its <see cref="Piece.Parts"/>.</summary>
    public decimal? MinCoilWeight { get; init; }

    /// <summary>What was cut on earlier days. The quantity and its limits are what is still to make.</summary>
    public decimal Made { get; init; }

    /// <summary>The user's own columns, carried through to the outputs.</summary>
    public IReadOnlyDictionary<string, string> Extra { get; init; } = new Dictionary<string, string>();

    /// <summary>The least to make, with the default filled in.</summary>
    public decimal Least => Min ?? Quantity;

    /// <summary>The most to make, with the default filled in; null if there is no limit.</summary>
    public decimal? Most => AnySurplus ? null : Max ?? (Unit == OrderUnit.Pieces ? Quantity : null);
}
