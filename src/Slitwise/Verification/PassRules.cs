namespace Slitwise.Verification;

/// <summary>The rules on the passes of one coil: how many runs it gives, how short they are, and what they leave of it.</summary>
internal static class PassRules
{
    /// <summary>The share that is left of the last roll begun: ceil(used) - used, or 0 within the tolerance of a whole number.</summary>
    public static decimal Rest(decimal used) =>
        Math.Abs(used - decimal.Round(used)) < PlanTotals.Tolerance ? 0 : decimal.Ceiling(used) - used;

    /// <summary>The rules that no further run could mend.</summary>
    public static void Ceilings(PlanTotals totals, List<Fault> faults)
    {
        foreach (var run in totals.Runs)
        {
            if (run.Stock.Divisible && run.Run.Count < run.Stock.MinShare * (1 - PlanTotals.Tolerance))
            {
                var cause = RunMessages.BelowMinShare(run.Run.Count, run.Stock.MinShare, run.Stock.Id);
                faults.Add(cause.At($"{totals.List}[{run.Position}].count"));
            }
        }

        for (var i = 0; i < totals.Passes.Length; i++)
        {
            var stock = totals.Job.Stock[i];
            if (totals.Passes[i] > stock.MaxRuns)
            {
                var cause = PlanMessages.TooManyPasses(totals.RunsInWords, totals.Passes[i], stock.Id, stock.MaxRuns.Value);
                faults.Add(cause.At($"stock[{i}]"));
            }
        }
    }

    public static void Rests(PlanTotals totals, List<Fault> faults)
    {
        for (var i = 0; i < totals.Used.Length; i++)
        {
            var stock = totals.Job.Stock[i];
            var rest = Rest(totals.Used[i]);
            if (rest > 0 && rest < stock.MinRest - PlanTotals.Tolerance)
            {
                faults.Add(PlanMessages.SmallRest(rest, stock.Id, stock.MinRest).At($"stock[{i}]"));
            }
        }
    }
}
