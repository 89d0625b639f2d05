using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings;

/// <summary>What the threads of the settings phase share: the best draft, and a bound on the cost with setups.</summary>
internal sealed class Standing : IDisposable
{
    private readonly Lock gate = new();
    private readonly CancellationTokenSource closing;
    private readonly Action<double, double> report;
    private readonly Problem withSetups;

    public Standing(Draft start, double bound, Deadline deadline, Action<double, double> report)
    {
        var steps = new CostGrid();
        Array.ForEach([start.Problem.CostStep, .. start.Problem.SetupCosts], cost => steps.Note(cost));
        withSetups = start.Problem with { CostStep = start.Problem.CostStep > 0 ? steps.Step : 0, ReachableCosts = null };
        (Best, Bound, this.report) = (start, Math.Min(withSetups.RoundUp(bound), start.Score.Total), report);
        closing = CancellationTokenSource.CreateLinkedTokenSource(deadline.Token);
        Deadline = deadline.With(closing.Token);
        Announce();
    }

    public Problem Problem => Best.Problem;

    /// <summary>Passes early once the best is proven.</summary>
    public Deadline Deadline { get; }

    public Draft Best { get; private set; }

    public double Bound { get; private set; }

    /// <summary>The most that a draft may cost to be cheaper than the best.</summary>
    public double Cutoff => withSetups.Below(Best.Score.Total);

    public bool Proven => Bound > Cutoff;

    public void Offer(Draft? draft)
    {
        lock (gate)
        {
            if (draft?.Score.Beats(Best.Score) == true)
            {
                Best = draft;
                Announce();
            }
        }
    }

    /// <summary>Takes a bound on the drafts within a cutoff that was read here earlier; at the cutoff, it says that there are none.</summary>
    public void Raise(double bound, double cutoff)
    {
        lock (gate)
        {
            var beyond = withSetups.CostStep > 2 * Tolerances.Cost * Math.Abs(cutoff) ? Best.Score.Total : cutoff + Score.Noise(cutoff);
            Bound = Math.Max(Bound, Math.Min(Best.Score.Total, bound >= cutoff - Score.Noise(cutoff) ? beyond : withSetups.RoundUp(bound)));
            Announce();
        }
    }

    public void Dispose() => closing.Dispose();

    private void Announce()
    {
        report(Best.Score.Total, Bound);
        if (Proven)
        {
            closing.Cancel();
        }
    }
}
