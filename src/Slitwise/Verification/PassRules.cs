using static Slitwise.Verification.Numbers;

namespace Slitwise.Verification;

/// <summary>The rules on the passes of one coil: how many runs it gives, how short they are, and what they leave of it.</summary>
internal static class PassRules
{
    /// <summary>The share that is left of the last roll begun: ceil(used) - used, or 0 within the tolerance of a whole number.</summary>
    public static decimal Rest(decimal used) => Math.Abs(used - decimal.Round(used)) < Tally.Tolerance ? 0 : decimal.Ceiling(used) - used;

    /// <summary>The rules that no further run could mend.</summary>
    public static void Ceilings(Tally tally, List<Fault> faults, string runs)
    {
        foreach (var run in tally.Runs)
        {
            if (run.Stock.Divisible && run.Run.Count < run.Stock.MinShare * (1 - Tally.Tolerance))
            {
                var cause = $"{Exact(run.Run.Count)} is below the minShare of {Exact(run.Stock.MinShare)} of stock \"{run.Stock.Id}\"";
                faults.Add(new Fault($"{tally.List}[{run.Position}].count", cause));
            }
        }

        for (var i = 0; i < tally.Passes.Length; i++)
        {
            var stock = tally.Job.Stock[i];
            if (tally.Passes[i] > stock.MaxRuns)
            {
                faults.Add(new Fault($"stock[{i}]", $"{runs} include {tally.Passes[i]} from \"{stock.Id}\", and its maxRuns is {stock.MaxRuns}"));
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
                var cause = $"the runs leave {Amount(rest)} of a roll of \"{stock.Id}\", under its minRest of {Exact(stock.MinRest)}";
                faults.Add(new Fault($"stock[{i}]", cause));
            }
        }
    }
}
