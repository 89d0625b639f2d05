using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Twins;

/// <summary>
/// A second form of a problem, in which other techniques work. It is searched beside the first, and its plans pass to that.
/// </summary>
internal abstract class Twin : IDisposable
{
    private readonly Lock gate = new();
    private Solution? sent;

    protected Twin(Incumbent original, Problem form)
    {
        Original = original;
        Incumbent = new Incumbent(
            form with { Log = original.Problem.Log, Switches = original.Problem.Switches }, original.Deadline, Exchange);
    }

    /// <summary>For the log.</summary>
    public abstract string Name { get; }

    /// <summary>Of the second form.</summary>
    public Incumbent Incumbent { get; }

    protected Incumbent Original { get; }

    /// <summary>The twin that suits a problem, if any does.</summary>
    public static Twin? Of(Incumbent original)
    {
        if (FixedRuns.Suits(original.Problem))
        {
            return new FixedRuns(original);
        }

        return EqualPasses.Suits(original.Problem) ? new EqualPasses(original) : null;
    }

    /// <summary>Passes on what either side has found since the last call.</summary>
    public void Exchange()
    {
        lock (gate)
        {
            if (Incumbent.Best is { } found && found != sent)
            {
                sent = found;
                var runs = Runs.Of(Incumbent.Problem, found.Batches).Select(ToOriginal);
                Original.Offer(Solution.Tidy(Original.Problem, Runs.ToBatches(Original.Problem, runs)));
            }

            ExchangeMore();
        }
    }

    public void Dispose() => Incumbent.Dispose();

    protected virtual Run ToOriginal(Run run) => run;

    protected virtual void ExchangeMore()
    {
    }
}
