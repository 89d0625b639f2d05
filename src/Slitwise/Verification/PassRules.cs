namespace Slitwise.Verification;

/// <summary>The rules on the passes of one coil: how many runs it gives, how short they are, and what they leave of it.</summary>
internal static class PassRules
{
    /// <summary>The share that is left of the last roll begun: ceil(used) - used, or 0 within the tolerance of a whole number.</summary>
    public static decimal Rest(decimal used) =>
        Math.Abs(used - decimal.Round(used)) < Tally.Tolerance ? 0 : decimal.Ceiling(used) - used;

    /// <summary>The rules that no further run could mend.</summary>
    public static void Ceilings(Tally tally, List<Fault> faults)
    {
        foreach (var run in tally.Runs)
        {
            if (run.Stock.Divisible && run.Run.Count < run.Stock.MinShare * (1 - Tally.Tolerance))
            {
                var cause = RunMessages.BelowMinShare(run.Run.Count, run.Stock.MinShare, run.Stock.Id);
                faults.Add(cause.At($"{tally.List}[{run.Position}].count"));
            }
        }

        for (var i = 0; i < tally.Passes.Length; i++)
        {
            var stock = tally.Job.Stock[i];
            if (tally.Passes[i] > stock.MaxRuns)
            {
                var cause = PlanMessages.TooManyPasses(tally.RunsInWords, tally.Passes[i], stock.Id, stock.MaxRuns.Value);
                faults.Add(cause.At($"stock[{i}]"));
            }
        }
    }

    public static void Rests(Tally tally, List<Fault> faults)
    {
        for (var i = 0; i < tally.Used.Length; i++)
        {
            var stock = tally.Job.Stock[i];
            var rest = Rest(tally.Used[i]);
            if (rest > 0 && rest < stock.MinRest - Tally.Tolerance)
            {
                faults.Add(PlanMessages.SmallRest(rest, stock.Id, stock.MinRest).At($"stock[{i}]"));
            }
        }
    }
}
