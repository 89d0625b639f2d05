namespace Slitwise;

/// <summary>How the search ended for one material. Knife settings may be shared between materials, so setups are left out.</summary>
/// <param name="Material">Its name; null for orders that name none.</param>
/// <param name="Cost">The cost of its runs, without setups.</param>
/// <param name="ShortageCost">The price of what its orders lack; see <see cref="PartialPlanFigures"/>.</param>
/// <param name="LowerBound">A lower bound on <paramref name="Cost"/> plus <paramref name="ShortageCost"/>.</param>
/// <param name="Status">As for a plan: <see cref="PlanStatus.Unknown"/> means that a longer search may still meet all its orders.</param>
/// <param name="Proven">Whether no plan for it is better. Where it is short and not proven, a longer search may leave less short.</param>
public sealed record MaterialResult(
    string? Material, decimal Cost, decimal ShortageCost, decimal LowerBound, PlanStatus Status, bool Proven);
