using Slitwise.Compiled;

namespace Slitwise.Planning;

/// <summary>What the searches of one problem share, across threads: the best solution and the best bound.</summary>
internal sealed class Board(Problem problem, Deadline deadline, Action? changed = null) : IDisposable
{
    private readonly Lock gate = new();
    private readonly CancellationTokenSource closing = CancellationTokenSource.CreateLinkedTokenSource(deadline.Token);

    public Problem Problem => problem;

    /// <summary>Passes early once there is nothing left to find.</summary>
    public Deadline Deadline => (Best is null ? UntilFirstSolution ?? deadline : deadline).With(closing.Token);

    /// <summary>The deadline for as long as there is no solution, if it differs.</summary>
    public Deadline? UntilFirstSolution { get; init; }

    public Solution? Best { get; private set; }

    /// <summary>No solution costs less; infinite if there is none.</summary>
    public double Bound { get; private set; } = double.NegativeInfinity;

    /// <summary>Until there is a solution: the most that one may cost.</summary>
    public double Ceiling { get; init; } = double.PositiveInfinity;

    /// <summary>The most that a solution may cost to be of interest.</summary>
    public double Cutoff => Best is { } best ? problem.Below(best.Cost) : Ceiling;

    public bool Closed => Bound > Cutoff || double.IsPositiveInfinity(Bound);

    /// <summary>The root relaxation's prices, once known.</summary>
    public RootPrices? Prices { get; set; }

    public RollChoices WholeRolls { get; } = new();

    /// <summary>Batches that keep every rule but leave demands short; what there is to show while there is no solution.</summary>
    public IReadOnlyList<Batch> Partial { get; set; } = [];

    public bool Offer(Solution? solution)
    {
        lock (gate)
        {
            if (solution is null || (Best is { } best ? solution.Cost >= best.Cost - (1e-9 * Math.Abs(best.Cost)) : solution.Cost > Ceiling))
            {
                return false;
            }

            Best = solution;
        }

        Announce();
        return true;
    }

    /// <summary>Takes a bound on the solutions within a cutoff that was read from this board earlier.</summary>
    public void Raise(double bound)
    {
        lock (gate)
        {
            // Solutions beyond the cutoff were not looked at: they cost what the best does, give or take the tolerance.
            var unseen = Best is null ? (double.IsFinite(Ceiling) ? Math.BitIncrement(Ceiling) : Ceiling)
                : problem.CostStep > 2 * Problem.CostTolerance * Math.Abs(Best.Cost) ? Best.Cost : Math.BitIncrement(Cutoff);
            bound = Math.Min(problem.RoundUp(bound), unseen);
            if (!(bound > Bound))
            {
                return;
            }

            Bound = bound;
        }

        Announce();
    }

    public void Dispose() => closing.Dispose();

    private void Announce()
    {
        if (Closed)
        {
            closing.Cancel();
        }

        changed?.Invoke();
    }
}
