namespace Slitwise.Verification;

/// <summary>The rules that runs must keep together. Faults are placed at the job's stock, order or locked run.</summary>
internal static class TotalRules
{
    /// <summary>The rules that no further run could mend.</summary>
    public static void Ceilings(PlanTotals totals, List<Fault> faults)
    {
        PassRules.Ceilings(totals, faults);
        for (var i = 0; i < totals.Used.Length; i++)
        {
            var stock = totals.Job.Stock[i];
            if (stock.Available is { } available && totals.Used[i] > available * (stock.Divisible ? 1 + PlanTotals.Tolerance : 1))
            {
                faults.Add(PlanMessages.StockExceeded(totals.RunsInWords, totals.Used[i], stock.Id, available).At($"stock[{i}]"));
            }
        }

        for (var i = 0; i < totals.Made.Length; i++)
        {
            var order = totals.Job.Orders[i];
            if (order.Most is { } most && totals.Made[i] > most * (1 + PlanTotals.Tolerance))
            {
                faults.Add(PlanMessages.OverMax(totals.RunsInWords, totals.Made[i], order.Id, most).At($"orders[{i}]"));
            }

            if (totals.Grades[i] is [var first, var second])
            {
                var cause = PlanMessages.MixedGrades(
                    totals.RunsInWords, PlanMessages.GradeName(first), PlanMessages.GradeName(second), order.Id);
                faults.Add(cause.At($"orders[{i}]"));
            }
        }
    }

    public static void Minimums(PlanTotals totals, List<Fault> faults)
    {
        for (var i = 0; i < totals.Made.Length; i++)
        {
            if (totals.IsShort(i))
            {
                var order = totals.Job.Orders[i];
                faults.Add(PlanMessages.UnderMin(totals.Made[i], order.Id, order.Least).At($"orders[{i}]"));
            }
        }
    }

    /// <summary>Every locked run is there, and every other run is long enough.</summary>
    public static void LocksAndRunLengths(PlanTotals totals, List<Fault> faults)
    {
        var locks = LockedRuns.Match(totals);
        foreach (var missing in locks.Missing)
        {
            faults.Add(PlanMessages.LockedRunMissing().At($"locked[{missing}]"));
        }

        for (var i = 0; i < totals.Runs.Count; i++)
        {
            var run = totals.Runs[i];
            var least = totals.Job.MinRun * (run.Stock.Divisible ? 1 - PlanTotals.Tolerance : 1);
            if (run.Run.Count < least && locks.Originals[i] is null)
            {
                faults.Add(RunMessages.BelowMinRun(run.Run.Count, totals.Job.MinRun).At($"runs[{run.Position}].count"));
            }
        }
    }
}
