namespace Slitwise.Reports.Content;

/// <summary>A piece of one roll of a run, or, where <paramref name="Roll"/> is null, that piece of all its rolls.</summary>
/// <param name="Run">The run.</param>
/// <param name="Parent">The intermediate that it is cut from; null for the stock roll.</param>
/// <param name="Piece">Its place in the run's pattern.</param>
/// <param name="Roll">The roll's number in the run, from 1.</param>
/// <param name="Count">The rolls that it stands for: 1, the last fraction of divisible stock, or the run's count.</param>
internal sealed record TracedPiece(RunLayout Run, PlacedPiece? Parent, PlacedPiece Piece, int? Roll, decimal Count)
{
    /// <summary>A rest this small is the solver's rounding, and stays with the roll before it.</summary>
    private const decimal Sliver = 0.000001m;

    public string Label => OnRoll(Piece.Label);

    public string? ParentLabel => Parent is null ? null : OnRoll(Parent.Label);

    public decimal? Weight => Piece.Weight * Count;

    public decimal? Length => Piece.Length * Count;

    /// <summary>The rolls that a run starts on.</summary>
    public static decimal RollsOf(RunLayout run) => Math.Max(1, Math.Ceiling(run.Run.Count - Sliver));

    /// <summary>A run's rolls one by one, or all as one.</summary>
    public static IEnumerable<(int? Roll, decimal Count)> Rolls(RunLayout run, bool oneByOne)
    {
        if (!oneByOne)
        {
            return [(null, run.Run.Count)];
        }

        var rolls = (int)RollsOf(run);
        return Enumerable.Range(1, rolls).Select(roll => ((int?)roll, roll < rolls ? 1 : run.Run.Count - (rolls - 1)));
    }

    /// <summary>The pieces of every phase, each intermediate before what is cut from it.</summary>
    public static IEnumerable<(PlacedPiece? Parent, PlacedPiece Piece)> Within(RollLayout roll, PlacedPiece? parent = null) =>
        roll.Pieces.SelectMany(piece => (piece.Inside is null ? [] : Within(piece.Inside, piece)).Prepend((parent, piece)));

    private string OnRoll(string label) => Roll is null ? label : $"{label}/{Roll}";
}
