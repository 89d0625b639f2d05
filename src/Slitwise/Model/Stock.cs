namespace Slitwise;

/// <summary>A kind of roll on hand, or one single coil.</summary>
public sealed record Stock
{
    /// <summary>Unique among the stock.</summary>
    public required string Id { get; init; }

    /// <summary>The roll's width.</summary>
    public required decimal Width { get; init; }

    /// <summary>Rolls on hand; unlimited if null. A whole number unless the stock is <see cref="Divisible"/>.</summary>
    public decimal? Available { get; init; }

    /// <summary>The weight of one roll.</summary>
    public decimal? Weight { get; init; }

    /// <summary>The length of one roll.</summary>
    public decimal? Length { get; init; }

    /// <summary>The cost of one roll; if null its weight, else width times length, else width.</summary>
    public decimal? Cost { get; init; }

    /// <summary>Charged for each roll and each unit of width that ends neither as finished strip nor as a remnant.</summary>
    public decimal TrimCost { get; init; }

    /// <summary>The share of the cost, from 0 to below 1, that is waived so that an old coil or a remnant is used first.</summary>
    public decimal Preference { get; init; }

    /// <summary>The grade, which orders may ask for.</summary>
    public string? Grade { get; init; }

    /// <summary>Stock serves only orders of the same material.</summary>
    public string? Material { get; init; }

    /// <summary>Whether a run may use a fraction of a roll. Such stock serves orders in pieces only if they have a roll length.</summary>
    public bool Divisible { get; init; }

    /// <summary>The most runs from this entry.</summary>
    public int? MaxRuns { get; init; }

    /// <summary>For divisible stock, the least <see cref="Run.Count"/> of a run from it.</summary>
    public decimal MinShare { get; init; }

    /// <summary>For divisible stock, the least share of a roll that may be left when the last roll begun is not used up.</summary>
    public decimal MinRest { get; init; }

    /// <summary>For divisible stock, charged once if the last roll begun is not used up.</summary>
    public decimal RewindCost { get; init; }

    /// <summary>Bands that no piece may cover. They divide the roll into lanes; see <see cref="Piece.Lane"/>.</summary>
    public IReadOnlyList<Defect> Defects { get; init; } = [];

    /// <summary>
    /// The group whose process this roll has already been through. It is slit by that group's cut, passes no first cut or slitter,
    /// and bears none of the costs or limits of the process.
    /// </summary>
    public string? Group { get; init; }

    /// <summary>True keeps it out of every plan, as for a damaged coil. It stays in the stock.</summary>
    public bool Hold { get; init; }

    /// <summary>The user's own columns, carried through to the outputs.</summary>
    public IReadOnlyDictionary<string, string> Extra { get; init; } = new Dictionary<string, string>();

    /// <summary>What a plan is charged for one roll: the cost or its default, less the preference.</summary>
    public decimal RollCost => (Cost ?? Weight ?? Width * (Length ?? 1)) * (1 - Preference);
}
