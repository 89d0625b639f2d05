namespace Slitwise;

/// <summary>A mill's orders, its stock, and the rules for cutting one into the other.</summary>
/// <remarks>Widths are exact decimals of up to five places, all in one unit.</remarks>
public sealed record Job
{
    /// <summary>A name for reports.</summary>
    public string? Name { get; init; }

    /// <summary>Labels for reports. Nothing is converted.</summary>
    public Units Units { get; init; } = new();

    /// <summary>The rules for slitting a stock roll. Left at its defaults where the job has <see cref="Slitters"/>.</summary>
    public Cut FirstCut { get; init; } = new();

    /// <summary>Machines to choose from for the first cut. Where there are any, every run names one.</summary>
    public IReadOnlyList<Slitter> Slitters { get; init; } = [];

    /// <summary>The processes that intermediates go through.</summary>
    public IReadOnlyList<Group> Groups { get; init; } = [];

    /// <summary>The rolls to cut from.</summary>
    public required IReadOnlyList<Stock> Stock { get; init; }

    /// <summary>The strips to make.</summary>
    public required IReadOnlyList<Order> Orders { get; init; }

    /// <summary>The least <see cref="Run.Count"/> of any run that is not locked.</summary>
    public decimal MinRun { get; init; }

    /// <summary>When the rest of a roll goes back to stock; never, if null.</summary>
    public RemnantRule? Remnants { get; init; }

    /// <summary>True: of plans at one cost, one that leaves a wide offcut ranks before one with fewer knife settings.</summary>
    public bool PreferOffcut { get; init; }

    /// <summary>Runs that every plan holds as they are. They count towards orders, stock and cost like any other.</summary>
    public IReadOnlyList<Run> Locked { get; init; } = [];

    /// <summary>When the plant works, and what it cuts first.</summary>
    public Schedule Schedule { get; init; } = new();

    /// <summary>What the job remembers of earlier days; null unless it was carried over from one.</summary>
    public CarriedOver? Carried { get; init; }
}
