namespace Slitwise;

/// <summary>The state of a running solve, reported when the plan or the bound improves.</summary>
/// <param name="Cost">The cost of the best whole plan so far; null while there is none.</param>
/// <param name="LowerBound">No whole plan costs less.</param>
/// <param name="Elapsed">The time since the solve began.</param>
public sealed record SolveProgress(decimal? Cost, decimal LowerBound, TimeSpan Elapsed)
{
    /// <summary>While <see cref="Cost"/> is null: the figures of the best partial plan so far, if there is one.</summary>
    public PartialPlanFigures? Partial { get; init; }
}
