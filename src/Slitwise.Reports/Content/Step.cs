namespace Slitwise.Reports.Content;

/// <summary>Where rolls to slit come from: a run's stock, or one intermediate of its pattern.</summary>
internal sealed record Source(RunLayout Run, PlacedPiece? Intermediate)
{
    public RollLayout Roll => Intermediate?.Inside ?? Run.Roll;

    public decimal Count => Run.Run.Count;
}

/// <summary>Rolls that a machine slits one after another in just the same way: a run, or equal intermediates.</summary>
internal sealed record Step(int Number, IReadOnlyList<Source> Sources)
{
    /// <summary>The first roll, which stands for them all.</summary>
    public RollLayout Roll => Sources[0].Roll;

    /// <summary>The run that the first roll belongs to.</summary>
    public RunLayout Run => Sources[0].Run;

    /// <summary>The first intermediate; null on the first cut.</summary>
    public PlacedPiece? Intermediate => Sources[0].Intermediate;

    public decimal Count { get; } = Sources.Sum(source => source.Count);

    public decimal? WeightEach => Intermediate is null ? Run.Stock.Weight : Intermediate.Weight;

    public decimal? LengthEach => Intermediate is null ? Run.Stock.Length : Intermediate.Length;
}
