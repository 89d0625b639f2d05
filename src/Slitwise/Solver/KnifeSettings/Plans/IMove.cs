namespace Slitwise.Solver.KnifeSettings.Plans;

/// <summary>What a move may do.</summary>
/// <param name="Uphill">Whether the search would take one more knife setting.</param>
/// <param name="Effort">The most to spend; see <see cref="EffortCounter"/>.</param>
/// <param name="Deadline">When to give up.</param>
internal readonly record struct MoveLimits(bool Uphill, long Effort, Deadline Deadline);

/// <summary>A way to change a plan.</summary>
internal interface IMove
{
    /// <summary>Another plan, which may be worse; null if none was found. The given one has at least one batch.</summary>
    ScoredPlan? Propose(ScoredPlan plan, MoveLimits limits);
}
