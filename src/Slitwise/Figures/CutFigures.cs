namespace Slitwise;

/// <summary>The work that a plan gives one cut.</summary>
/// <param name="Cut">The job's first cut, a <see cref="Slitter"/> or a <see cref="Group"/>.</param>
/// <param name="Rolls">The stock rolls that it slits; for a group, the intermediates, those from stock included.</param>
/// <param name="KnifeSettings">Its distinct knife settings.</param>
/// <param name="KnifeMoves">The knives placed over its whole sequence; see <see cref="RollLayout.KnifeMoves"/>.</param>
public sealed record CutFigures(Cut Cut, decimal Rolls, int KnifeSettings, int KnifeMoves)
{
    /// <summary>The slitter's or the group's id; null for the first cut of a job without slitters.</summary>
    public string? Id => (Cut as Slitter)?.Id ?? (Cut as Group)?.Id;
}
