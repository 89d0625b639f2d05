namespace Slitwise.Panels;

/// <summary>One of a panel job's first sheet, filled for the greatest value.</summary>
public sealed record PanelKnapsackPlan
{
    /// <summary><see cref="PlanStatus.Optimal"/> or <see cref="PlanStatus.Feasible"/>.</summary>
    public required PlanStatus Status { get; init; }

    /// <summary>The parts' value, less what the strips cost.</summary>
    public required decimal Value { get; init; }

    /// <summary>No way to fill the sheet is worth more.</summary>
    public required decimal UpperBound { get; init; }

    /// <summary>The filled sheet, with a count of 1; null where it is best left whole.</summary>
    public PanelRun? Run { get; init; }
}
