namespace Slitwise;

/// <summary>Rolls of one stock that are all cut the same way.</summary>
public sealed record Run
{
    /// <summary>The stock's id.</summary>
    public required string Stock { get; init; }

    /// <summary>How many rolls: a whole number unless the stock is divisible.</summary>
    public required decimal Count { get; init; }

    /// <summary>
    /// For rolls of a length from divisible stock, how many sets are wound, each giving one roll of every strip; else null.
    /// <see cref="Count"/> is then the sets times the <see cref="Order.RollLength"/>, over the stock's length.
    /// </summary>
    public int? Sets { get; init; }

    /// <summary>What the first cut makes, from left to right.</summary>
    public required IReadOnlyList<Piece> Pieces { get; init; }

    /// <summary>The slitter's id, where the job has slitters.</summary>
    public string? Slitter { get; init; }

    /// <summary>
    /// The width that goes back to stock from each roll, if any: exactly what the edge trim, the pieces and one kerf
    /// for each piece leave. It counts as a piece towards the knife limit, but is no part of the knife setting nor
    /// of the distinct widths.
    /// </summary>
    public decimal? Remnant { get; init; }

    /// <summary>Whether this is one of the job's <see cref="Job.Locked"/> runs.</summary>
    public bool Locked { get; init; }

    /// <summary>The number by which the floor knows it, whatever its place in the sequence; if null, the lowest that is free.</summary>
    public int? Number { get; init; }

    /// <summary>
    /// What its pieces' labels begin with, if not its number. A run that slits yesterday's intermediate 7.2 has the label "7.2",
    /// so that the labels printed for 7.2.1 and 7.2.2 still hold.
    /// </summary>
    public string? Label { get; init; }

    /// <summary>The number of its first roll in labels: above 1 where its earlier rolls were cut on an earlier day.</summary>
    public int FirstRoll { get; init; } = 1;
}
