using Slitwise.Planning.Heuristics;
using Slitwise.Planning.Proving;
using Slitwise.Planning.Relaxation;
using Slitwise.Planning.Splitting;

namespace Slitwise.Planning;

/// <summary>The two kinds of work on one board. Each turns to the other's when its own has stopped paying.</summary>
/// <param name="board">The board.</param>
/// <param name="crowded">Whether there are too few threads for each worker to have one. Then it is better to give way than to help.</param>
internal sealed class Workers(Board board, bool crowded)
{
    /// <summary>The share of the gap that a turn at the tree must close, or other work comes between turns.</summary>
    private const double LeastGain = 0.01;

    private readonly Tree tree = new(board);
    private readonly Lazy<Tallies> tallies = new(() => new Tallies(board.Problem));
    private readonly Lazy<Clusters?> clusters = new(() => Families.Of(board.Problem) is { } families ? new Clusters(board, families) : null);

    /// <summary>Solves the root and works on the tree.</summary>
    public IEnumerable<bool> Prove(Meter meter, int seed)
    {
        using var prover = new Prover(board, tree, tallies.Value, meter, new Random(seed));
        foreach (var step in prover.Root())
        {
            yield return step;
        }

        var (helper, uneven) = (new Lazy<Improver>(() => new Improver(board, meter, new Random(seed - 1))), board.Problem.IsUneven);
        Splitter? splitter = null;
        try
        {
            // Annealing gains from every second that it gets, so after a dear root it goes before the tree.
            var aside = Anneal(uneven ? (crowded ? 8 : 2) * meter.Total : 0);
            while (!tree.IsExhausted)
            {
                foreach (var step in aside)
                {
                    yield return step;
                }

                var (start, bound) = (meter.Total, board.Bound);
                foreach (var step in For(meter, Meter.PerSecond / (uneven ? 4 : 10), prover.Step, () => !tree.IsExhausted))
                {
                    yield return step;
                }

                var (spent, stalled) = (meter.Total - start, board.Best is not null && board.Bound - bound < LeastGain * (board.Cutoff - bound));
                splitter ??= stalled && clusters.Value is { } known ? new Splitter(board, known, meter, new Random(seed)) : null;
                aside = !stalled ? [] : uneven ? Anneal(Math.Min(6, board.Best!.Batches.Length / 5.0) * spent)
                    : splitter is not null ? For(meter, 5 * spent, splitter.Step, () => !splitter.IsDone) : [];
                if (stalled && (uneven || splitter is { IsDone: false }))
                {
                    prover.Pause();
                }
            }
        }
        finally
        {
            splitter?.Dispose();
        }

        IEnumerable<bool> Anneal(double effort)
        {
            meter.Add(crowded ? (long)effort : 0);
            return crowded ? [true] : For(meter, effort, () => helper.Value.Attempt());
        }
    }

    /// <summary>Looks for better plans, and helps with the proof once it has long found none.</summary>
    public IEnumerable<bool> Improve(Meter meter, int seed)
    {
        var random = new Random(seed);
        var improver = new Improver(board, meter, random);
        var (helper, splitter) = ((Prover?)null, (Splitter?)null);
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
                meter.Add(tree.IsStarted || best is null || !crowded ? 0 : 4 * (meter.Total - start));
                lastFound = board.Best == best ? lastFound : searched;
                var spare = best is not null && searched > (4 * lastFound) + (Meter.PerSecond / 4) ? 2 * (meter.Total - start) : 0;
                splitter ??= spare > 0 && clusters.IsValueCreated && clusters.Value is { } known ? new Splitter(board, known, meter, random) : null;
                foreach (var step in splitter is { IsDone: false } ? For(meter, spare, splitter.Step, () => !splitter.IsDone)
                    : For(meter, spare, () => (helper ??= new Prover(board, tree, tallies.Value, meter, random)).Step(), () => tree.Count > 1))
                {
                    yield return step;
                }

                helper?.Pause();
            }
        }
        finally
        {
            helper?.Dispose();
            splitter?.Dispose();
        }
    }

    /// <summary>Repeats some work until so much effort is spent, or a condition fails.</summary>
    private static IEnumerable<bool> For(Meter meter, double effort, Func<IEnumerable<bool>> work, Func<bool>? whileTrue = null)
    {
        for (var end = meter.Total + effort; meter.Total < end && whileTrue?.Invoke() != false;)
        {
            foreach (var step in work().Append(true))
            {
                yield return step;
            }
        }
    }
}
