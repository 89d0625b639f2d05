namespace Slitwise.Reports.Content;

/// <summary>Where rolls to slit come from: a run's stock, or one intermediate of its pattern.</summary>
internal sealed record Source(RunLayout Run, PlacedPiece? Intermediate)
{
    public RollLayout Roll => Intermediate?.Inside ?? Run.Roll;

    public decimal Count => Run.Run.Count;

    /// <summary>Whether the rolls come straight from stock, as they also do for a group where stock has been through its process.</summary>
    public bool IsStock => Roll == Run.Roll;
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

    /// <summary>For rolls of a length, the sets wound in all.</summary>
    public decimal? Sets => Run.Sets is null ? null : Sources.Sum(source => source.Run.Sets);

    /// <summary>The knives of the step before that would cut this roll wrongly, and are not needed elsewhere on it.</summary>
    public int KnivesToTakeOut { get; private init; }

    public decimal? WeightEach => Intermediate is null ? Run.Stock.Weight : Intermediate.Weight;

    public decimal? LengthEach => Intermediate is null ? Run.Stock.Length : Intermediate.Length;

    /// <summary>This step as it follows another on the same machine.</summary>
    public Step After(Step before) => this with
    {
        KnivesToTakeOut = Math.Max(0, before.Roll.Knives.Except(Roll.Knives).Count(knife => knife < Roll.Width) - Roll.KnifeMoves),
    };
}
