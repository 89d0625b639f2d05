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

        while (!tree.IsExhausted && Tune.Get("noprove", 0) == 0)
        {
            foreach (var step in prover.Step().Append(true))
            {
                yield return step;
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
