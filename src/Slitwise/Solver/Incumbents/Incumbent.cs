using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Incumbents;

/// <summary>The best solution and bound of a roll problem, with the hints that its searches leave for each other.</summary>
internal sealed class Incumbent(Problem problem, Deadline deadline, Action? changed = null)
    : Incumbent<Solution>(problem, deadline, changed)
{
    public Problem Problem { get; } = problem;

    /// <summary>The root relaxation's prices, once known.</summary>
    public RootPrices? Prices { get; set; }

    public RollChoices WholeRolls { get; } = new();

    /// <summary>Batches that keep every rule but leave demands short; what there is to show while there is no solution.</summary>
    public IReadOnlyList<Batch> Partial { get; set; } = [];
}
