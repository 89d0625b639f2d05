using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Plans;
using static Slitwise.Solver.KnifeSettings.Plans.SettingsParameters.Setups;

namespace Slitwise.Solver.KnifeSettings.Exact;

/// <summary>Solves a small problem whole, setups included, or at least raises its bound.</summary>
internal static class ExactSearch
{
    /// <summary>Null if the problem is too large.</summary>
    public static SettingEnumeration? Enumerate(Problem problem) => SettingEnumeration.Of(problem, MostWays);

    public static void Solve(SettingsIncumbent incumbent, SettingEnumeration ways, Deadline deadline)
    {
        var problem = incumbent.Problem;
        problem.Log.Count("ways to slit a roll", ways.Ways.Count);
        incumbent.Raise(Search(incumbent, ways, ways.IsRelaxed ? deadline.Share(ShareForRelaxedWays) : deadline));

        // The relaxation's best may be no plan. The grid's is one, but its bound does not hold.
        if (ways.IsRelaxed && !incumbent.Closed && SettingEnumeration.Of(problem, MostWays, onGrid: true) is { } strict)
        {
            Search(incumbent, strict, deadline);
        }
    }

    private static double Search(SettingsIncumbent incumbent, SettingEnumeration ways, Deadline deadline)
    {
        var cutoff = incumbent.Cutoff;
        using var model = new FlowModel(incumbent.Problem, ways.Ways, cutoff);
        var (batches, bound) = model.Solve(cutoff, deadline);
        incumbent.Offer(ScoredPlan.Of(incumbent.Problem, batches));
        return bound;
    }
}
