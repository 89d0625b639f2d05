namespace Slitwise.Verification;

/// <summary>The rules that runs must keep together. Faults are placed at the job's stock, order or locked run.</summary>
internal static class TotalRules
{
    /// <summary>The rules that no further run could mend.</summary>
    public static void Ceilings(Tally tally, List<Fault> faults)
    {
        PassRules.Ceilings(tally, faults);
        for (var i = 0; i < tally.Used.Length; i++)
        {
            var stock = tally.Job.Stock[i];
            if (stock.Available is { } available && tally.Used[i] > available * (stock.Divisible ? 1 + Tally.Tolerance : 1))
            {
                faults.Add(PlanMessages.StockExceeded(tally.RunsInWords, tally.Used[i], stock.Id, available).At($"stock[{i}]"));
            }
        }

        for (var i = 0; i < tally.Made.Length; i++)
        {
            var order = tally.Job.Orders[i];
            if (order.Most is { } most && tally.Made[i] > most * (1 + Tally.Tolerance))
            {
                faults.Add(PlanMessages.OverMax(tally.RunsInWords, tally.Made[i], order.Id, most).At($"orders[{i}]"));
            }

            if (tally.Grades[i] is [var first, var second])
            {
                var cause = PlanMessages.MixedGrades(
                    tally.RunsInWords, PlanMessages.GradeName(first), PlanMessages.GradeName(second), order.Id);
                faults.Add(cause.At($"orders[{i}]"));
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
                faults.Add(PlanMessages.UnderMin(tally.Made[i], order.Id, order.Least).At($"orders[{i}]"));
            }
        }
    }

    /// <summary>Every locked run is there, and every other run is long enough.</summary>
    public static void LocksAndRunLengths(Tally tally, List<Fault> faults)
    {
        var locks = LockedRuns.Match(tally);
        foreach (var missing in locks.Missing)
        {
            faults.Add(PlanMessages.LockedRunMissing().At($"locked[{missing}]"));
        }

        for (var i = 0; i < tally.Runs.Count; i++)
        {
            var run = tally.Runs[i];
            var least = tally.Job.MinRun * (run.Stock.Divisible ? 1 - Tally.Tolerance : 1);
            if (run.Run.Count < least && locks.Originals[i] is null)
            {
                faults.Add(RunMessages.BelowMinRun(run.Run.Count, tally.Job.MinRun).At($"runs[{run.Position}].count"));
            }
        }
    }
}
