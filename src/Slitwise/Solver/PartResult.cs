using Slitwise.Solver.Instance;

namespace Slitwise.Solver;

/// <summary>How the search of a part ended. Costs are the solver's: without setups and locked runs, with priced shortage.</summary>
/// <param name="Problem">The part; where it is short, with shortage at its true prices and the floors of its ranks.</param>
/// <param name="Batches">Its best plan.</param>
/// <param name="Status">As for a plan.</param>
/// <param name="Bound">On <paramref name="Problem"/>.</param>
/// <param name="Proven">Whether no plan for it is better.</param>
internal sealed record PartResult(Problem Problem, IReadOnlyList<Batch> Batches, PlanStatus Status, double Bound, bool Proven)
{
    /// <summary>The price of what no plan can make, which <see cref="Problem"/> leaves out.</summary>
    public double UnavoidableCost { get; init; }

    /// <summary>By order, for each of its own units missing; null where the part is whole.</summary>
    public double[]? ShortagePrices { get; init; }

    /// <summary>On the plans that meet all its orders; infinite if there are none.</summary>
    public double WholeBound { get; init; } = Bound;

    public bool IsWhole => ShortagePrices is null;

    public static PartResult Of(PartSearch search)
    {
        var whole = search.Whole;
        if (whole.Best is { } best)
        {
            return new PartResult(
                whole.Problem, best.Batches, whole.Closed ? PlanStatus.Optimal : PlanStatus.Feasible, whole.Bound, whole.Closed);
        }

        var shortage = search.Shortage!;
        var status = whole.Closed ? PlanStatus.Infeasible : PlanStatus.Unknown;
        return new PartResult(shortage.Priced, search.Partial?.Batches ?? [], status, shortage.Bound, whole.Closed && shortage.IsProven)
        {
            UnavoidableCost = shortage.UnavoidableCost,
            ShortagePrices = shortage.Prices,

            // A whole plan is also one of the priced problem, with nothing missing.
            WholeBound = Math.Max(whole.Bound, shortage.Bound),
        };
    }
}
