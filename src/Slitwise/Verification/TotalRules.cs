using static Slitwise.Verification.Numbers;

namespace Slitwise.Verification;

/// <summary>The rules that runs must keep together. Faults are placed at the job's stock, order or locked run.</summary>
internal static class TotalRules
{
    /// <summary>The rules that no further run could mend.</summary>
    public static void Ceilings(Tally tally, List<Fault> faults, string runs = "the runs")
    {
        PassRules.Ceilings(tally, faults, runs);
        for (var i = 0; i < tally.Used.Length; i++)
        {
            var stock = tally.Job.Stock[i];
            if (stock.Available is { } available && tally.Used[i] > available * (stock.Divisible ? 1 + Tally.Tolerance : 1))
            {
                faults.Add(new Fault($"stock[{i}]", $"{runs} take {Amount(tally.Used[i])} rolls of \"{stock.Id}\", with {Amount(available)} available"));
            }
        }

        for (var i = 0; i < tally.Made.Length; i++)
        {
            var order = tally.Job.Orders[i];
            if (order.Most is { } most && tally.Made[i] > most * (1 + Tally.Tolerance))
            {
                faults.Add(new Fault($"orders[{i}]", $"{runs} make {Amount(tally.Made[i])} of \"{order.Id}\", over its max of {Amount(most)}"));
            }

            if (tally.Grades[i] is [var first, var second])
            {
                faults.Add(new Fault($"orders[{i}]", $"{runs} mix grades {first ?? "(none)"} and {second ?? "(none)"} in \"{order.Id}\", which must come from one"));
            }
        }
    }

    public static void Minimums(Tally tally, List<Fault> faults)
    {
        for (var i = 0; i < tally.Made.Length; i++)
        {
            if (tally.IsShort(i))
            {
                var order = tally.Job.Orders[i];
                faults.Add(new Fault($"orders[{i}]", $"the runs make {Amount(tally.Made[i])} of \"{order.Id}\", under its min of {Amount(order.Least)}"));
            }
        }
    }

    /// <summary>Every locked run is there, and every other run is long enough.</summary>
    public static void LocksAndRunLengths(Tally tally, List<Fault> faults)
    {
        var locks = LockedRuns.Match(tally);
        foreach (var missing in locks.Missing)
        {
            faults.Add(new Fault($"locked[{missing}]", "the plan does not hold this run as it is"));
        }

        for (var i = 0; i < tally.Runs.Count; i++)
        {
            var run = tally.Runs[i];
            var least = tally.Job.MinRun * (run.Stock.Divisible ? 1 - Tally.Tolerance : 1);
            if (run.Run.Count < least && locks.Originals[i] is null)
            {
                faults.Add(new Fault($"runs[{run.Position}].count", $"{Exact(run.Run.Count)} is below the minRun of {Exact(tally.Job.MinRun)}"));
            }
        }
    }
}
