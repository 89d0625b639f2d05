using Slitwise.Compiled;

namespace Slitwise.Planning.Annealing;

/// <summary>
/// Decides where annealing starts and how long it lasts. A run hardly changes how many rolls it has, so each wave tries
/// short runs from several roundings of the relaxation, then long ones from the best; and each wave is twice as long.
/// </summary>
internal sealed class Campaign(Board board, Meter meter, Random random)
{
    private readonly Annealer annealer = new(board, meter, random);
    private List<Roll> champion = [];
    private double score = double.PositiveInfinity;
    private long stepsPerStrip = (long)Tune.Get("sps", 500);

    public IEnumerable<bool> Wave()
    {
        for (var run = 0; run < Tune.Get("scouts", 3); run++)
        {
            foreach (var step in Anneal(annealer.RollsOf(Rounding()), 0, 1))
            {
                yield return step;
            }
        }

        if (board.Best is { } best && best.Cost < score - 1e-6)
        {
            (champion, score) = (annealer.RollsOf(best.Batches), best.Cost);
        }

        foreach (var step in Anneal(champion, Tune.Get("reheat", 0.2), (int)Tune.Get("long", 8)))
        {
            yield return step;
        }

        stepsPerStrip = Math.Min((long)(Tune.Get("grow", 2) * stepsPerStrip), (long)Tune.Get("spsmax", 20_000));
    }

    private IEnumerable<bool> Anneal(List<Roll> start, double from, int length)
    {
        foreach (var step in annealer.Run(start, from, length * stepsPerStrip * start.Sum(roll => roll.Count)))
        {
            yield return step;
        }

        (champion, score) = annealer.Score < score ? (annealer.Rolls, annealer.Score) : (champion, score);
    }

    /// <summary>The relaxation's rolls rounded at random, grade by grade, erring on the side of more.</summary>
    private List<Batch> Rounding()
    {
        if (board.Prices is not { Used.Count: > 0 } prices)
        {
            return [.. board.Best?.Batches ?? board.Partial];
        }

        var (batches, left) = (new List<Batch>(), (double[])board.Problem.Available.Clone());
        foreach (var grade in prices.Used.GroupBy(batch => batch.Pattern.Source.Grade))
        {
            var rolls = Math.Floor((grade.Sum(batch => batch.Count) * (1 + (0.02 * random.NextDouble()))) + 0.1 + (0.9 * random.NextDouble()));
            var used = grade.GroupBy(batch => batch.Pattern.Source)
                .Select(same => new Batch(same.MaxBy(batch => batch.Count).Pattern, same.Sum(batch => batch.Count) + (0.6 * random.NextDouble()))).ToList();
            for (; rolls > 0 && used.RemoveAll(batch => left[batch.Pattern.Source.Stock] < 1) >= 0 && used.Count > 0; rolls--)
            {
                var next = used.IndexOf(used.MaxBy(batch => batch.Count));
                batches.Add(used[next] with { Count = 1 });
                left[used[next].Pattern.Source.Stock]--;
                used[next] = used[next] with { Count = used[next].Count - 1 };
            }
        }

        return batches;
    }
}
