namespace Slitwise.Panels;

/// <summary>How to cut a panel job's sheets, and how close to the best that is.</summary>
public sealed record PanelPlan
{
    /// <summary>Whether the plan is whole, and what is proven.</summary>
    public required PlanStatus Status { get; init; }

    /// <summary>The sheets' costs plus the strips' costs.</summary>
    public required decimal Cost { get; init; }

    /// <summary>No plan that makes every part costs less.</summary>
    public required decimal LowerBound { get; init; }

    /// <summary>The runs, in cutting sequence.</summary>
    public required IReadOnlyList<PanelRun> Runs { get; init; }

    /// <summary>The parts left short; empty in a whole plan.</summary>
    public IReadOnlyList<PanelShortfall> Shortfalls { get; init; } = [];

    /// <summary>Whether every part is made.</summary>
    public bool IsWhole => Status is PlanStatus.Optimal or PlanStatus.Feasible;
}
