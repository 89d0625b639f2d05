using Slitwise.Finishing;
using Slitwise.Verification;

namespace Slitwise;

/// <summary>Makes plans of runs that were written or changed by hand.</summary>
public static class Plans
{
    /// <summary>
    /// The runs, in the sequence given, as a plan for a valid job: with their parts, cost and shortfalls, and a bound
    /// that needs no search. Runs that break a rule or leave an order short give <see cref="PlanStatus.Unknown"/>;
    /// <see cref="Verifier.Check(Job, Plan)"/> names the rules.
    /// </summary>
    public static Plan FromRuns(Job job, IReadOnlyList<Run> runs)
    {
        ArgumentNullException.ThrowIfNull(runs);
        var index = new JobIndex(job);
        var given = PlanTotals.Of(index, runs);
        var locks = LockedRuns.Match(given);
        var filled = runs.ToArray();
        for (var i = 0; i < given.Runs.Count; i++)
        {
            var run = given.Runs[i];
            filled[run.Position] = run.WithParts() with { Locked = run.Run.Locked || locks.Originals[i] is not null };
        }

        var totals = PlanTotals.Of(index, filled);
        var shortfalls = ShortfallReasons.Of(totals, provenInfeasible: false);
        var cost = totals.Cost.Total;
        var bound = PlanFinisher.TrivialBound(job);
        var whole = shortfalls.Count == 0 && Verifier.BrokenRules(totals).Count == 0;
        return new Plan
        {
            Status = whole ? PlanFinisher.Status(cost, bound) : PlanStatus.Unknown,
            Cost = cost,
            LowerBound = bound,
            Runs = filled,
            Shortfalls = shortfalls,
        };
    }
}
