using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver;

/// <summary>
/// Searches a problem with a least run in a second, equivalent form, and shares plans and bounds with the first.
/// </summary>
/// <remarks>
/// With a least run of m rolls, every run can be split into runs of m to 2m - 1. So each stock is given a source for each of those
/// lengths, on which one "roll" is a whole run, and the least run is gone. Strips then differ in yield, as in a yard, and rounding
/// cuts and annealing see what dives on the first form cannot: that an order of 5 is not met by runs of 3 and 4.
/// </remarks>
internal sealed class FixedRunSearch : IDisposable
{
    /// <summary>The sources grow with the least run, and a large book hardly feels the rule.</summary>
    private const int LongestLeastRun = 8, MostDemands = 80;

    private readonly Incumbent original;
    private readonly Lock gate = new();
    private Solution? sent, received;

    public FixedRunSearch(Incumbent original)
    {
        this.original = original;
        var problem = original.Problem;
        var twin = ProblemCompiler.Compile(problem.Job, inFixedRuns: true) with { Log = problem.Log, Switches = problem.Switches };
        Incumbent = new Incumbent(twin, original.Deadline, Exchange);
    }

    /// <summary>Of the second form.</summary>
    public Incumbent Incumbent { get; }

    public static bool Suits(Problem problem) =>
        problem is { MinRun: > 1 and <= LongestLeastRun, Passes: null, Demands.Length: <= MostDemands }
        && problem.Switches.IsOn(Technique.FixedRuns) && problem.Job.Stock.All(stock => !stock.Divisible);

    /// <summary>Passes each side's best plan to the other, and the second form's bound to the first.</summary>
    public void Exchange()
    {
        lock (gate)
        {
            if (Incumbent.Best is { } found && found != sent)
            {
                sent = found;
                original.Offer(Solution.Tidy(original.Problem, Runs.ToBatches(original.Problem, Runs.Of(Incumbent.Problem, found.Batches))));
            }

            if (original.Best is { } best && best != received)
            {
                received = best;
                Incumbent.Offer(Solution.Tidy(Incumbent.Problem, Runs.Of(original.Problem, best.Batches).SelectMany(InFixedRuns)));
            }

            original.Raise(Incumbent.Bound);
        }
    }

    public void Dispose() => Incumbent.Dispose();

    /// <summary>Least runs, and one that takes the rest.</summary>
    private IEnumerable<Batch> InFixedRuns(Run run)
    {
        var least = (decimal)original.Problem.MinRun;
        var longer = least + (run.Count % least);
        return [.. Of(longer, 1), .. Of(least, (run.Count - longer) / least)];

        IEnumerable<Batch> Of(decimal length, decimal times) =>
            Runs.ToBatches(Incumbent.Problem, [run with { Count = length }], source => source.Share == (double)length)
                .Select(batch => batch with { Count = (double)times });
    }
}
