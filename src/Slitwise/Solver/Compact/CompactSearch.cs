using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;
using Slitwise.Solver.Lp;

namespace Slitwise.Solver.Compact;

/// <summary>Solves a <see cref="CompactModel"/> in steps beside the other searches, sharing its plans and its bound as they come.</summary>
internal static class CompactSearch
{
    /// <summary>It waits this long: most small yards are proven by then, and the others have a good plan to prune by.</summary>
    private const long Delay = EffortCounter.PerSecond / 8;

    /// <summary>The share that is taken off HiGHS's bound for its tolerances.</summary>
    private const double BoundMargin = 1e-6;

    public static IEnumerable<bool> Run(Incumbent incumbent, EffortCounter counter)
    {
        counter.Add(Delay);
        yield return true;
        using var compact = CompactModel.Of(incumbent.Problem);
        if (compact is null)
        {
            yield break;
        }

        var model = compact.Model;
        var cutoff = incumbent.Cutoff;
        AnnouncedSolution? seen = null;
        Solution? solution = null;
        foreach (var progress in model.SolveIntegerInSteps(incumbent.Deadline, compact.ToModel(cutoff), counter))
        {
            if (progress.Best is { } best && best != seen)
            {
                seen = best;
                solution = compact.SolutionOf(best.Values);
                incumbent.Offer(solution);
            }

            var bound = Math.Min(cutoff, compact.ToCost(progress.Bound));
            incumbent.Raise(bound - (BoundMargin * Math.Abs(bound)));

            // Nothing is below the cutoff, or nothing is below a solution that holds at the cost that HiGHS gave it.
            var promised = seen is null ? double.PositiveInfinity : compact.ToCost(seen.Objective);
            var holds = solution?.Cost <= promised + (Tolerances.CostOfFractions * Math.Abs(promised));
            if (progress.IsComplete && (promised >= cutoff || holds))
            {
                incumbent.Raise(double.PositiveInfinity);
            }

            yield return true;
        }
    }
}
