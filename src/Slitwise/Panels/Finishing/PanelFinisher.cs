using static Slitwise.Verification.Numbers;

namespace Slitwise.Panels;

/// <summary>The one way out of the panel solver: turns its runs into a sequenced, verified plan.</summary>
internal static class PanelFinisher
{
    /// <summary>The relative difference up to which a cost and a bound count as equal.</summary>
    private const decimal Tolerance = 1e-6m;

    /// <summary>Merges like pieces and runs, sequences them, explains shortfalls and verifies.</summary>
    /// <param name="job">A valid job.</param>
    /// <param name="runs">The runs, in any order.</param>
    /// <param name="lowerBound">No whole plan costs less; negative infinity if nothing is known.</param>
    /// <param name="provenInfeasible">Whether it is proven that there is no whole plan.</param>
    /// <exception cref="InvalidOperationException">The runs break a rule, or refute the bound or the proof.</exception>
    public static PanelPlan Finish(PanelJob job, IReadOnlyList<PanelRun> runs, double lowerBound, bool provenInfeasible = false)
    {
        Require(PanelVerifier.CheckRuns(job, runs));
        var plan = Describe(job, PanelSequence.Arrange(job, runs), lowerBound, provenInfeasible);
        Require(PanelVerifier.Check(job, plan));
        return plan;
    }

    /// <summary>The runs as they are, with their cost, status and shortfalls.</summary>
    public static PanelPlan Describe(PanelJob job, IReadOnlyList<PanelRun> runs, double lowerBound, bool provenInfeasible)
    {
        var totals = new PanelTotals(job, runs);
        var shortfalls = PanelShortfallReasons.Of(totals);
        var cost = totals.Cost;
        var bound = lowerBound is > 0 and <= JobLimits.MaxTotal ? Tidy((decimal)lowerBound) : 0;
        var status = provenInfeasible ? PlanStatus.Infeasible : PlanStatus.Unknown;
        if (shortfalls.Count == 0)
        {
            if (provenInfeasible || lowerBound > JobLimits.MaxTotal || bound > cost + Noise(cost))
            {
                var claim = provenInfeasible ? "proof that there is none" : FormattableString.Invariant($"lower bound of {lowerBound}");
                throw new InvalidOperationException($"A whole plan that costs {Exact(cost)} refutes the solver's {claim}.");
            }

            bound = Math.Min(bound, cost);
            status = StatusOf(cost, gap: cost - bound);
        }

        return new PanelPlan { Status = status, Cost = cost, LowerBound = bound, Runs = runs, Shortfalls = shortfalls };
    }

    /// <summary>Verifies a filled sheet. An <paramref name="upperBound"/> that is not finite means that nothing is known.</summary>
    /// <exception cref="InvalidOperationException">The sheet breaks a rule, or refutes the bound.</exception>
    public static PanelKnapsackPlan FinishKnapsack(PanelJob job, PanelRun? run, double upperBound)
    {
        var totals = new PanelTotals(job, run is null ? [] : [run]);
        Require(totals.Faults);
        var value = totals.Value;
        var bound = Math.Abs(upperBound) <= JobLimits.MaxTotal ? Tidy((decimal)upperBound) : ValueOfAllThatFits(job);
        if (bound < value - Noise(value))
        {
            throw new InvalidOperationException($"A sheet worth {Exact(value)} refutes the solver's upper bound of {Exact(bound)}.");
        }

        bound = Math.Max(bound, value);
        var plan = new PanelKnapsackPlan
        {
            Status = StatusOf(value, gap: bound - value),
            Value = value,
            UpperBound = bound,
            Run = run is null ? null : PanelSequence.Arrange(job, [run])[0],
        };
        Require(PanelVerifier.Check(job, plan));
        return plan;
    }

    private static PlanStatus StatusOf(decimal reached, decimal gap) =>
        gap <= Tolerance * Math.Abs(reached) ? PlanStatus.Optimal : PlanStatus.Feasible;

    // Each part as often as its limit and the sheet's area allow, as if it had the sheet to itself.
    private static decimal ValueOfAllThatFits(PanelJob job) =>
        job.Parts.Sum(part => part.PartValue * Math.Min(part.Most ?? int.MaxValue, decimal.Floor(job.Sheets[0].Area / part.Area)));

    private static decimal Noise(decimal amount) => Tolerance * Math.Max(1, Math.Abs(amount));

    private static void Require(IReadOnlyList<Fault> faults)
    {
        if (faults.Count > 0)
        {
            throw new InvalidOperationException($"The solver's plan fails verification: {string.Join("; ", faults.Take(10))}");
        }
    }
}
