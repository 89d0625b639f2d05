using Slitwise.Planning.Heuristics;
using Slitwise.Planning.Proving;
using Slitwise.Planning.Relaxation;
using Slitwise.Planning.Splitting;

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

        // Annealing gains from every second that it gets, so it has as much again as a dear root before the tree has any.
        Improver? helper = null;
        foreach (var step in board.Problem.IsUneven ? Help(Tune.Get("first", 4) * meter.Total) : [])
        {
            yield return step;
        }

        var families = Families.Of(board.Problem);
        using var splitter = families is null ? null : new Splitter(board, families, meter, new Random(seed));
        for (var (reviewed, bound) = (meter.Total, board.Bound); !tree.IsExhausted && Tune.Get("noprove", 0) == 0;)
        {
            foreach (var step in prover.Step().Append(true))
            {
                yield return step;
            }

            if (splitter is { IsDone: false } && board.Best is not null && meter.Total - reviewed > Meter.PerSecond / 10)
            {
                prover.Pause();
                for (var end = meter.Total + (Tune.Get("splitshare", 5) * (meter.Total - reviewed)); board.Bound == bound && meter.Total < end && !splitter.IsDone;)
                {
                    foreach (var step in splitter.Step().Append(true))
                    {
                        yield return step;
                    }

                    bound = board.Bound;
                }

                (reviewed, bound) = (meter.Total, board.Bound);
            }

            // A large yard's tree hardly moves the bound, while annealing gains from every second that it gets.
            if (board.Problem.IsUneven && board.Best is not null && meter.Total - reviewed > Meter.PerSecond / 4)
            {
                var (spent, stalled) = (meter.Total - reviewed, board.Bound - bound < Tune.Get("stalled", 0.01) * (board.Cutoff - bound));
                prover.Pause();
                foreach (var step in Help(stalled ? 6 * spent : 0))
                {
                    yield return step;
                }

                (reviewed, bound) = (meter.Total, board.Bound);
            }
        }

        IEnumerable<bool> Help(double effort)
        {
            for (var end = meter.Total + effort; meter.Total < end;)
            {
                foreach (var step in (helper ??= new Improver(board, meter, new Random(seed - 1))).Attempt().Append(true))
                {
                    yield return step;
                }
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
