namespace Slitwise.Panels;

/// <summary>Judges panel plans in exact decimal arithmetic, none of which it shares with the solver.</summary>
/// <remarks>
/// The job must have passed <see cref="PanelJobValidator"/>. The plan may be anything: what is wrong with it is returned, never thrown.
/// </remarks>
public static class PanelVerifier
{
    /// <summary>
    /// Every rule that the plan breaks; none if it holds. A plan whose status says that it is whole must also make
    /// every part, state its true cost, and have a bound that fits that cost and status.
    /// </summary>
    public static IReadOnlyList<Fault> Check(PanelJob job, PanelPlan plan)
    {
        var totals = new PanelTotals(job, plan.Runs);
        var faults = totals.Faults;
        if (plan.IsWhole && totals.IsComplete)
        {
            foreach (var (i, part) in job.Parts.Index().Where(entry => totals.Missing(entry.Item) > 0))
            {
                faults.Add(PanelRuleMessages.BelowLeast(totals.Made(part), part.Id, part.Least).At($"parts[{i}]"));
            }

            Verifier.Claims(faults, plan.Status, "cost", plan.Cost, totals.Cost, "lowerBound", plan.LowerBound, sign: 1);
        }

        return faults;
    }

    /// <summary>Every rule that the filled sheet breaks. The parts' minimums do not apply.</summary>
    public static IReadOnlyList<Fault> Check(PanelJob job, PanelKnapsackPlan plan)
    {
        var totals = new PanelTotals(job, plan.Run is null ? [] : [plan.Run]);
        var faults = totals.Faults;
        if (plan.Run is { } run && (run.Sheet != job.Sheets[0].Id || run.Count > 1))
        {
            faults.Add(PanelRuleMessages.NotOneSheet(job.Sheets[0].Id).At("runs[0]"));
        }
        else if (totals.IsComplete)
        {
            Verifier.Claims(faults, plan.Status, "value", plan.Value, totals.Value, "upperBound", plan.UpperBound, sign: -1);
        }

        return faults;
    }

    /// <summary>Every rule that the runs break, but for the parts' minimums.</summary>
    public static IReadOnlyList<Fault> CheckRuns(PanelJob job, IReadOnlyList<PanelRun> runs) => new PanelTotals(job, runs).Faults;

    /// <summary>What the runs cost. A run that breaks a rule of its own counts for nothing.</summary>
    public static decimal Cost(PanelJob job, IReadOnlyList<PanelRun> runs) => new PanelTotals(job, runs).Cost;
}
