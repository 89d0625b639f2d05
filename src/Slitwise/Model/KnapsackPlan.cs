namespace Slitwise;

/// <summary>One roll of a job's first stock, filled for the greatest value.</summary>
public sealed record KnapsackPlan
{
    /// <summary><see cref="PlanStatus.Optimal"/> or <see cref="PlanStatus.Feasible"/>.</summary>
    public required PlanStatus Status { get; init; }

    /// <summary>The strips' value, less what the intermediates and the parting cost.</summary>
    public required decimal Value { get; init; }

    /// <summary>No way to fill the roll is worth more.</summary>
    public required decimal UpperBound { get; init; }

    /// <summary>The filled roll, with a count of 1; null where it is best left whole.</summary>
    public Run? Run { get; init; }

    /// <summary>The survey method that filled it; null for the exact solver.</summary>
    public string? Method { get; init; }
}
