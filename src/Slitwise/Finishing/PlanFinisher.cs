using Slitwise.Finishing;
using Slitwise.Verification;
using static Slitwise.Verification.Numbers;

namespace Slitwise;

/// <summary>The one way out of every solver: turns its runs into a sequenced, verified plan.</summary>
internal static class PlanFinisher
{
    /// <summary>Merges equal runs, fills in parts, sequences, explains shortfalls and verifies.</summary>
    /// <param name="job">A valid job.</param>
    /// <param name="runs">All runs, the locked ones included.</param>
    /// <param name="lowerBound">No whole plan costs less; negative infinity if nothing is known.</param>
    /// <param name="provenInfeasible">Whether it is proven that there is no whole plan.</param>
    /// <param name="materials">How the search of each material ended, which tells the orders that are short for want of time.</param>
    /// <exception cref="InvalidOperationException">The runs break a rule, or refute the bound or the proof.</exception>
    public static Plan Finish(
        Job job, IReadOnlyList<Run> runs, double lowerBound, bool provenInfeasible = false, IReadOnlyList<MaterialResult>? materials = null)
    {
        var index = new JobIndex(job);
        var given = PlanTotals.Of(index, runs);
        Require(given.Faults);
        var sequenced = Sequencer.Arrange(given);
        var totals = PlanTotals.Of(index, sequenced);
        Require(Verifier.BrokenRules(totals));

        var shortfalls = ShortfallReasons.Of(totals, provenInfeasible, materials);
        var cost = totals.Cost.Total;
        var bound = TrivialBound(job);
        var status = provenInfeasible ? PlanStatus.Infeasible : PlanStatus.Unknown;
        if (Math.Abs(lowerBound) <= JobLimits.MaxTotal)
        {
            bound = Math.Max(bound, Tidy((decimal)lowerBound));
        }

        if (shortfalls.Count == 0)
        {
            if (provenInfeasible || lowerBound > JobLimits.MaxTotal || bound > cost + Noise(cost))
            {
                var claim = provenInfeasible ? "proof that there is none" : FormattableString.Invariant($"lower bound of {lowerBound}");
                throw new InvalidOperationException($"A whole plan that costs {Exact(cost)} refutes the solver's {claim}.");
            }

            bound = Math.Min(bound, cost);
            status = Status(cost, bound);
        }

        return new Plan
        {
            Status = status,
            Cost = cost,
            LowerBound = bound,
            Runs = sequenced,
            Shortfalls = shortfalls,
            Materials = materials ?? [],
        };
    }

    /// <summary>Verifies a filled roll. An <paramref name="upperBound"/> that is not finite means that nothing is known.</summary>
    /// <exception cref="InvalidOperationException">The roll breaks a rule, or refutes the bound.</exception>
    public static KnapsackPlan FinishKnapsack(Job job, Run? run, double upperBound)
    {
        var totals = PlanTotals.Of(new JobIndex(job), run is null ? [] : [run]);
        Require(totals.Faults);
        var value = totals.Value;
        var bound = Math.Abs(upperBound) <= JobLimits.MaxTotal ? Tidy((decimal)upperBound) : TrivialUpperBound(job);
        if (bound < value - Noise(value))
        {
            throw new InvalidOperationException($"A roll worth {Exact(value)} refutes the solver's upper bound of {Exact(bound)}.");
        }

        bound = Math.Max(bound, value);
        var plan = new KnapsackPlan
        {
            Status = Status(-value, -bound),
            Value = value,
            UpperBound = bound,
            Run = totals.Runs is [var read] ? read.Run with { Pieces = new PieceOrder([read]).Pieces(read.Roll), Sets = read.Sets } : null,
        };
        Require(Verifier.Check(job, plan));
        return plan;
    }

    /// <summary>Only fillers can take a cost below zero, since a remnant is never credited more than its roll.</summary>
    public static decimal TrivialBound(Job job)
    {
        var bound = 0m;
        foreach (var order in job.Orders)
        {
            if (order.FillerValue > 0 && order.Most * (1 + PlanTotals.Tolerance) is { } most)
            {
                bound -= order.FillerValue * Math.Max(0, (order.Unit == OrderUnit.Pieces ? decimal.Floor(most) : most) - order.Least);
            }
        }

        return Tidy(bound);
    }

    public static PlanStatus Status(decimal cost, decimal bound) =>
        cost - bound <= PlanTotals.Tolerance * Math.Abs(cost) ? PlanStatus.Optimal : PlanStatus.Feasible;

    // The whole width, at the best value for each unit of width.
    private static decimal TrivialUpperBound(Job job)
    {
        var stock = job.Stock[0];
        var bound = 0m;
        foreach (var order in job.Orders)
        {
            var narrowest = order.OtherWidths.Append(order.Width).Min();
            if (narrowest <= stock.Width && RunRules.Serves(stock, order))
            {
                bound = Math.Max(bound, (order.Value ?? order.Width) * stock.Width / narrowest);
            }
        }

        return Tidy(bound);
    }

    private static decimal Noise(decimal amount) => PlanTotals.Tolerance * Math.Max(1, Math.Abs(amount));

    private static void Require(IReadOnlyList<Fault> faults)
    {
        if (faults.Count > 0)
        {
            throw new InvalidOperationException($"The solver's plan fails verification: {string.Join("; ", faults.Take(10))}");
        }
    }
}
