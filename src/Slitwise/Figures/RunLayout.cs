namespace Slitwise;

/// <summary>One run, laid out.</summary>
/// <param name="Number">Its <see cref="Run.Number"/>: in a first plan, its place from 1.</param>
/// <param name="Run">The run.</param>
/// <param name="Stock">Its stock.</param>
/// <param name="Slitter">Its slitter, where the job has slitters.</param>
/// <param name="Roll">The first cut of each of its rolls.</param>
/// <param name="Trim">The width of one roll that ends neither as finished strip nor as a remnant, over all phases.</param>
public sealed record RunLayout(int Number, Run Run, Stock Stock, Slitter? Slitter, RollLayout Roll, decimal Trim)
{
    /// <summary>What the labels of its pieces begin with: its number, unless the run has a label of its own.</summary>
    public string Label => Run.Label ?? $"{Number}";

    /// <summary>For an intermediate in stock, the group that slits it. The run is then also part of that group's work.</summary>
    public Group? Group { get; init; }

    /// <summary>The length of the rolls that it winds; null if its orders have none.</summary>
    public decimal? RollLength { get; init; }

    /// <summary>The sets of that length over the whole run, from whole stock too. Each strip gives one roll in each set.</summary>
    public decimal? Sets { get; init; }

    /// <summary>For divisible stock, the stretch of it that this run takes.</summary>
    public CoilPass? Pass { get; init; }
}
