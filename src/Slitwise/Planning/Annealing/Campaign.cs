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
        for (var run = 0; run < Tune.Get("scouts", 4); run++)
        {
            // Every other run is held to rolls that would make a better plan than the best.
            var (start, budget) = (Rounding(board.Prices?.Used, 0.6), double.PositiveInfinity);
            if (run % 2 == 1 && board.Best is { } known && Tune.Get("budget", 1) > 0)
            {
                budget = board.Cutoff - (known.Cost - RollCost(known.Batches));
                start = board.WholeRolls is { } whole && RollCost(whole) <= budget && random.Next(3) > 0 ? Rounding(whole, 0)
                    : Enumerable.Range(0, 12).Select(_ => Rounding(board.Prices?.Used, 0.9)).Where(rolls => RollCost(rolls) <= budget).MaxBy(RollCost) ?? start;
            }

            foreach (var step in Anneal(annealer.RollsOf(start), 0, 1, budget))
            {
                yield return step;
            }
        }

        if (board.Best is { } best && best.Cost < score - 1e-6)
        {
            (champion, score) = (annealer.RollsOf(best.Batches), best.Cost);
        }

        foreach (var step in Anneal(champion, Tune.Get("reheat", 0.2), (int)Tune.Get("long", 6), double.PositiveInfinity))
        {
            yield return step;
        }

        stepsPerStrip = Math.Min((long)(Tune.Get("grow", 2) * stepsPerStrip), (long)Tune.Get("spsmax", 20_000));
    }

    private static double RollCost(IEnumerable<Batch> batches) => batches.Sum(batch => batch.Count * batch.Pattern.Source.Cost);

    private IEnumerable<bool> Anneal(List<Roll> start, double from, int length, double budget)
    {
        foreach (var step in annealer.Run(start, from, length * stepsPerStrip * start.Sum(roll => roll.Count), budget))
        {
            yield return step;
        }

        (champion, score) = annealer.Score < score ? (annealer.Rolls, annealer.Score) : (champion, score);
    }

    /// <summary>The relaxation's rolls rounded at random, grade by grade, erring on the side of more.</summary>
    private List<Batch> Rounding(IReadOnlyList<Batch>? relaxed, double noise)
    {
        if (relaxed is not { Count: > 0 })
        {
            return [.. board.Best?.Batches ?? board.Partial];
        }

        var (batches, left) = (new List<Batch>(), (double[])board.Problem.Available.Clone());
        foreach (var grade in relaxed.GroupBy(batch => batch.Pattern.Source.Grade))
        {
            var rolls = Math.Floor((grade.Sum(batch => batch.Count) * (1 + (0.03 * noise * random.NextDouble()))) + 0.1 + (noise > 0 ? 0.9 * random.NextDouble() : 0));
            var used = grade.GroupBy(batch => batch.Pattern.Source)
                .Select(same => new Batch(same.MaxBy(batch => batch.Count).Pattern, same.Sum(batch => batch.Count) + (noise * random.NextDouble()))).ToList();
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
