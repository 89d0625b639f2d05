using Slitwise.Planning.Heuristics;
using Slitwise.Planning.Proving;
using Slitwise.Planning.Relaxation;

namespace Slitwise.Planning;

/// <summary>The two kinds of work on one board. Each turns to the other's when its own has stopped paying.</summary>
internal sealed class Workers(Board board)
{
    private readonly Tree tree = new(board);
    private readonly Lazy<Tallies> tallies = new(() => new Tallies(board.Problem));

    /// <summary>Solves the root and works on the tree.</summary>
    public IEnumerable<bool> Prove(Meter meter, int seed)
    {
        using var prover = new Prover(board, tree, tallies.Value, meter, new Random(seed));
        foreach (var step in prover.Root())
        {
            yield return step;
        }

        Improver? helper = null;
        for (var (reviewed, bound) = (meter.Total, board.Bound); !tree.IsExhausted && Tune.Get("noprove", 0) == 0;)
        {
            foreach (var step in prover.Step().Append(true))
            {
                yield return step;
            }

            // A large yard's tree hardly moves the bound, while annealing gains from every second that it gets.
            if (board.Problem.IsUneven && board.Best is not null && meter.Total - reviewed > Meter.PerSecond / 4)
            {
                var (spent, stalled) = (meter.Total - reviewed, board.Bound - bound < Tune.Get("stalled", 0.01) * (board.Cutoff - bound));
                prover.Pause();
                for (var end = meter.Total + (stalled ? 6 * spent : 0); meter.Total < end;)
                {
                    foreach (var step in (helper ??= new Improver(board, meter, new Random(seed - 1))).Attempt().Append(true))
                    {
                        yield return step;
                    }
                }

                (reviewed, bound) = (meter.Total, board.Bound);
            }
        }
    }

    /// <summary>Looks for better plans, and helps with the tree once it has long found none.</summary>
    public IEnumerable<bool> Improve(Meter meter, int seed)
    {
        var random = new Random(seed);
        var improver = new Improver(board, meter, random);
        Prover? helper = null;
        try
        {
            for (long searched = 0, lastFound = 0; ;)
            {
                var (start, best) = (meter.Total, board.Best);
                foreach (var step in improver.Attempt().Append(true))
                {
                    yield return step;
                }

                searched += meter.Total - start;

                // Where threads are short, the root's dive comes before small repairs to a greedy plan.
                meter.Add(tree.IsStarted || board.Problem.IsUneven || best is null ? 0 : 4 * (meter.Total - start));
                lastFound = board.Best == best ? lastFound : searched;
                var stale = best is not null && searched > (Tune.Get("staleat", 4) * lastFound) + (Meter.PerSecond / 4);
                for (var end = meter.Total + (2 * (meter.Total - start)); stale && tree.Count > 1 && meter.Total < end;)
                {
                    helper ??= new Prover(board, tree, tallies.Value, meter, random);
                    foreach (var step in helper.Step().Append(true))
                    {
                        yield return step;
                    }
                }

                helper?.Pause();
            }
        }
        finally
        {
            helper?.Dispose();
        }
    }
}
