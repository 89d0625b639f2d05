namespace Slitwise.Solver.Shared;

/// <summary>What the solvers take as equal.</summary>
internal static class Tolerances
{
    /// <summary>An amount that misses its limit by no more than this share keeps it.</summary>
    public const decimal Amount = JobLimits.Tolerance;

    /// <summary>
    /// The same for amounts that a linear program sets. It puts them right on their limits, so a twentieth of the tolerance
    /// is kept back for its rounding.
    /// </summary>
    public const double AmountOfFractions = 0.95 * (double)Amount;

    /// <summary>Costs that differ by less than this share are equal; half of what the status <c>optimal</c> allows.</summary>
    public const double Cost = 0.5 * (double)Amount;

    /// <summary>
    /// With such amounts a search prunes this closely, so that a plan is still proven once its amounts are moved off the edge
    /// of their tolerance: this and <see cref="AmountOfFractions"/> add up to less than the whole.
    /// </summary>
    public const double CostOfFractions = 0.04 * (double)Amount;

    /// <summary>A solution must be cheaper by this share to replace another; anything less is rounding.</summary>
    public const double Improvement = 1e-9;
}
