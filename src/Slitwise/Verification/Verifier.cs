using Slitwise.Verification;

namespace Slitwise;

/// <summary>Judges plans in exact decimal arithmetic, none of which it shares with a solver.</summary>
/// <remarks>The job must be well formed. The plan may be anything: what is wrong with it is returned, never thrown.</remarks>
public static class Verifier
{
    /// <summary>
    /// Every rule that the plan breaks; none if it holds. A plan whose status says that it is whole must also meet
    /// every order, state its true cost, and have a bound that fits that cost and status.
    /// </summary>
    public static IReadOnlyList<Fault> Check(Job job, Plan plan)
    {
        var totals = PlanTotals.Of(new JobIndex(job), plan.Runs);
        var faults = BrokenRules(totals);
        if (plan.IsWhole && totals.Faults.Count == 0)
        {
            TotalRules.Minimums(totals, faults);
            Claims(faults, plan.Status, "cost", plan.Cost, totals.Cost.Total, "lowerBound", plan.LowerBound, sign: 1);
        }

        return faults;
    }

    /// <summary>Every rule that the filled roll breaks. Orders' minimums, the least run and locked runs do not apply.</summary>
    public static IReadOnlyList<Fault> Check(Job job, KnapsackPlan plan)
    {
        var totals = PlanTotals.Of(new JobIndex(job), plan.Run is null ? [] : [plan.Run]);
        var faults = new List<Fault>(totals.Faults);
        RunRules.Check(totals, faults);
        TotalRules.Ceilings(totals, faults);
        if (totals.Runs is [var run] && (run.StockAt != 0 || run.Run.Count > 1))
        {
            faults.Add(PlanMessages.NotOneRoll(job.Stock[0].Id).At("runs[0]"));
        }

        if (totals.Faults.Count == 0)
        {
            Claims(faults, plan.Status, "value", plan.Value, totals.Value, "upperBound", plan.UpperBound, sign: -1);
        }

        return faults;
    }

    /// <summary>Every rule that the runs break, but for the orders' minimums. The runs include the job's locked ones.</summary>
    public static IReadOnlyList<Fault> CheckRuns(Job job, IReadOnlyList<Run> runs) => BrokenRules(PlanTotals.Of(new JobIndex(job), runs));

    /// <summary>What the runs cost, to ten decimal places. Pieces are charged for the parts that they need, whatever they state.</summary>
    /// <remarks>A run with an unknown id or a senseless number counts for nothing.</remarks>
    public static decimal Cost(Job job, IReadOnlyList<Run> runs) => PlanTotals.Of(new JobIndex(job), runs).Cost.Total;

    internal static List<Fault> BrokenRules(PlanTotals totals)
    {
        var faults = new List<Fault>(totals.Faults);
        RunRules.Check(totals, faults);
        TotalRules.Ceilings(totals, faults);
        TotalRules.LocksAndRunLengths(totals, faults);
        PassRules.Rests(totals, faults);
        return faults;
    }

    // The stated figures may be as large as a decimal goes, so they are only compared, never added to.
    internal static void Claims(
        List<Fault> faults, PlanStatus status, string name, decimal stated, decimal truth, string boundName, decimal bound, int sign)
    {
        var margin = PlanTotals.Tolerance * Math.Max(1, Math.Abs(truth));
        if (stated < truth - margin || stated > truth + margin)
        {
            faults.Add(PlanMessages.WrongTotal(stated, truth).At(name));
        }

        if (sign * bound > (sign * truth) + margin)
        {
            faults.Add(PlanMessages.FalseBound(bound, name, truth).At(boundName));
        }
        else if (status == PlanStatus.Optimal && sign * bound < (sign * truth) - (2 * margin))
        {
            faults.Add(PlanMessages.FalseOptimum(name, truth, boundName, bound).At("status"));
        }
    }
}
