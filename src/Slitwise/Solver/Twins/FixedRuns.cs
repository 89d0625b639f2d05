using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Twins;

/// <summary>A problem with a least run, in an equivalent form that has none. Plans pass both ways, and its bound holds for both.</summary>
/// <remarks>
/// With a least run of m rolls, every run can be split into runs of m to 2m - 1. So each stock is given a source for each of those
/// lengths, on which one "roll" is a whole run. Strips then differ in yield, as in a yard, and rounding cuts and annealing see
/// what dives on the first form cannot: that an order of 5 is not met by runs of 3 and 4.
/// </remarks>
internal sealed class FixedRuns(Incumbent original) : Twin(original, ProblemCompiler.Compile(original.Problem.Job, inFixedRuns: true))
{
    /// <summary>The sources grow with the least run, and a large book hardly feels the rule.</summary>
    private const int LongestLeastRun = 8, MostDemands = 80;

    private Solution? received;

    public override string Name => Technique.FixedRuns;

    public static bool Suits(Problem problem) =>
        problem is { MinRun: > 1 and <= LongestLeastRun, Passes: null, Demands.Length: <= MostDemands }
        && problem.Switches.IsOn(Technique.FixedRuns) && problem.Job.Stock.All(stock => !stock.Divisible);

    protected override void ExchangeMore()
    {
        if (Original.Best is { } best && best != received)
        {
            received = best;
            Incumbent.Offer(Solution.Tidy(Incumbent.Problem, Runs.Of(Original.Problem, best.Batches).SelectMany(InFixedRuns)));
        }

        Original.Raise(Incumbent.Bound);
    }

    /// <summary>Least runs, and one that takes the rest.</summary>
    private IEnumerable<Batch> InFixedRuns(Run run)
    {
        var least = (decimal)Original.Problem.MinRun;
        var longer = least + (run.Count % least);
        return [.. Of(longer, 1), .. Of(least, (run.Count - longer) / least)];

        IEnumerable<Batch> Of(decimal length, decimal times) =>
            Runs.ToBatches(Incumbent.Problem, [run with { Count = length }], source => source.Share == (double)length)
                .Select(batch => batch with { Count = (double)times });
    }
}
