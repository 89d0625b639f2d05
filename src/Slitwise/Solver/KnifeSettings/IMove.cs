namespace Slitwise.Solver.KnifeSettings;

/// <summary>What a move may do.</summary>
/// <param name="Uphill">Whether the walk would take one more knife setting.</param>
/// <param name="Effort">The most to spend; see <see cref="EffortCounter"/>.</param>
/// <param name="Deadline">When to give up.</param>
internal readonly record struct Leeway(bool Uphill, long Effort, Deadline Deadline);

/// <summary>A way to change a draft.</summary>
internal interface IMove
{
    /// <summary>Another draft, which may be worse; null if none was found. The given one has at least one batch.</summary>
    Draft? Propose(Draft draft, Leeway leeway);
}
