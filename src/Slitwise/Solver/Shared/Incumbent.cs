namespace Slitwise.Solver.Shared;

/// <summary>What the searches of one problem share, across threads: the best solution so far and the best lower bound.</summary>
/// <param name="scale">The costs that solutions can have.</param>
/// <param name="deadline">When the searches must stop.</param>
/// <param name="changed">Called, from any thread, after each better solution or bound.</param>
internal class Incumbent<TSolution>(ICostScale scale, Deadline deadline, Action? changed = null) : IDisposable
    where TSolution : class, ICosted
{
    private readonly Lock gate = new();
    private readonly CancellationTokenSource closing = CancellationTokenSource.CreateLinkedTokenSource(deadline.Token);

    /// <summary>Passes early once there is nothing left to find.</summary>
    public Deadline Deadline => deadline.With(closing.Token);

    /// <summary>Told of each better solution and bound. Searches of a piece of a problem leave it off.</summary>
    public SearchLog Log { get; init; } = SearchLog.Off;

    public TSolution? Best { get; private set; }

    /// <summary>No solution costs less; infinite if there is none.</summary>
    public double Bound { get; private set; } = double.NegativeInfinity;

    /// <summary>Until there is a solution: the most that one may cost.</summary>
    public double Ceiling { get; init; } = double.PositiveInfinity;

    /// <summary>The most that a solution may cost to be of interest.</summary>
    public double Cutoff => Best is { } best ? scale.Below(best.Cost) : Ceiling;

    /// <summary>Whether the best solution is proven, or it is proven that there is none.</summary>
    public bool Closed =>
        Bound > Cutoff
            || double.IsPositiveInfinity(Bound)
            || (Best is { } best && best.Cost - Bound <= Tolerances.Cost * Math.Abs(best.Cost));

    /// <summary>Keeps a solution if it is the best so far, and returns whether it was.</summary>
    public bool Offer(TSolution? solution)
    {
        lock (gate)
        {
            if (solution is null || !IsBetter(solution))
            {
                return false;
            }

            Best = solution;
            Log.Plan(solution.Cost, Bound);
            if (Closed)
            {
                Log.Bound(solution.Cost, Bound, closed: true);
            }
        }

        Announce();
        return true;
    }

    /// <summary>Takes a bound on the solutions within a cutoff that was read from here earlier.</summary>
    public void Raise(double bound)
    {
        lock (gate)
        {
            bound = Math.Min(scale.RoundUp(bound), LeastBeyondCutoff());
            if (!(bound > Bound))
            {
                return;
            }

            Bound = bound;
            Log.Bound(Best?.Cost, bound, Closed);
        }

        Announce();
    }

    public void Dispose() => closing.Dispose();

    private bool IsBetter(TSolution solution) =>
        Best is { } best ? solution.Cost < best.Cost - (Tolerances.Improvement * Math.Abs(best.Cost)) : solution.Cost <= Ceiling;

    /// <summary>Solutions beyond the cutoff were not looked at. They cost what the best does, give or take the tolerance.</summary>
    private double LeastBeyondCutoff()
    {
        if (Best is not { } best)
        {
            return Math.BitIncrement(Ceiling);
        }

        var stepsAreWide = scale.CostStep > 2 * Tolerances.Cost * Math.Abs(best.Cost);
        return stepsAreWide ? best.Cost : Math.BitIncrement(Cutoff);
    }

    private void Announce()
    {
        if (Closed)
        {
            closing.Cancel();
        }

        changed?.Invoke();
    }
}
