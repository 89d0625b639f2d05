using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings.Plans;

/// <summary>The best plan and the best bound on the cost with setups.</summary>
internal sealed class SettingsIncumbent(Problem problem, Deadline deadline, Action? changed = null)
    : Incumbent<ScoredPlan>(CostsWithSetups(problem), deadline, changed)
{
    public Problem Problem { get; } = problem;

    /// <summary>Setups lead to totals that rolls alone cannot add up to.</summary>
    private static Problem CostsWithSetups(Problem problem)
    {
        var grid = new CostGrid();
        foreach (var cost in problem.SetupCosts.Append(problem.CostStep))
        {
            grid.Note(cost);
        }

        return problem with { CostStep = problem.CostStep > 0 ? grid.Step : 0, ReachableCosts = null };
    }
}
