namespace Slitwise.Solver.Shared;

/// <summary>What the solvers take as equal.</summary>
internal static class Tolerances
{
    /// <summary>Costs that differ by less than this share are equal; half of what the status <c>optimal</c> allows.</summary>
    public const double Cost = 5e-7;

    /// <summary>A solution must be cheaper by this share to replace another; anything less is rounding.</summary>
    public const double Improvement = 1e-9;
}
