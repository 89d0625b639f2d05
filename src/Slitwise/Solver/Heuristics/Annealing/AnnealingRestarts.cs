using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Heuristics.Annealing;

/// <summary>
/// Decides where annealing starts and how long it lasts. A run changes its choice of rolls only a little, so each wave
/// scouts several choices with short runs, then gives long ones to the most promising so far. Waves grow.
/// </summary>
internal sealed class AnnealingRestarts(Incumbent incumbent, EffortCounter counter, Random random)
{
    private const int MostCandidates = 32, ScoutsPerLongRun = 4;

    private readonly Annealer annealer = new(incumbent, counter, random);
    private readonly List<Candidate> candidates = [];
    private int scouts = 4;
    private long stepsPerStrip = 500;

    private IReadOnlyList<Batch>? Relaxed => incumbent.Prices is { AreSettled: true } prices ? prices.Used : null;

    public IEnumerable<bool> Wave()
    {
        for (var run = 0; run < scouts; run++)
        {
            // Without a relaxation to choose rolls by, annealing is only for finding a first plan.
            if (incumbent.Deadline.Passed || (run > 0 && incumbent.Best is not null && Relaxed is null))
            {
                yield break;
            }

            var (start, budget) = incumbent.Best is not { } known ? (Ample(), double.PositiveInfinity)
                : run % 4 > 0 ? Cheaper(known) : (Rounding(Relaxed, 0.6), double.PositiveInfinity);
            foreach (var step in Anneal(annealer.RollsOf(start), 0, 1, budget))
            {
                yield return step;
            }
        }

        if (incumbent.Best is { } best)
        {
            Note(annealer.RollsOf(best.Batches), best.Cost);
        }

        for (var run = 0; run < scouts / ScoutsPerLongRun && candidates.Count > 0; run++)
        {
            var next = candidates.MinBy(candidate => candidate.Score + (0.1 * annealer.StripCost * candidate.Tries))!;
            next.Tries++;
            var budget = random.Next(2) == 0 ? next.Rolls.Sum(roll => roll.Source.Cost) : double.PositiveInfinity;
            foreach (var step in Anneal(next.Rolls, from: 0.2, length: 6, budget))
            {
                yield return step;
            }
        }

        // A few rolls are annealed well by a short run, and then it is the choice of rolls that counts.
        var enough = 150 * (candidates.FirstOrDefault()?.Rolls.Count ?? 1);
        (stepsPerStrip, scouts) = stepsPerStrip < enough ? (2 * stepsPerStrip, scouts) : (stepsPerStrip + (stepsPerStrip / 8), Math.Min(2 * scouts, 16));
    }

    private static double RollCost(IEnumerable<Batch> batches) => batches.Sum(batch => batch.Count * batch.Pattern.Source.Cost);

    private IEnumerable<bool> Anneal(List<Roll> start, double from, int length, double budget)
    {
        foreach (var step in annealer.Run(start, from, length * stepsPerStrip * start.Sum(roll => roll.Count), budget))
        {
            yield return step;
        }

        Note(annealer.Rolls.FindAll(roll => roll.Count > 0), annealer.Score);
    }

    private void Note(List<Roll> rolls, double score)
    {
        var key = rolls.Aggregate(0UL, (sum, roll) => sum + Hash.Mix((ulong)roll.Source.Index));
        var known = candidates.Find(candidate => candidate.Key == key);
        if (rolls.Count > 0 && !(known?.Score <= score))
        {
            candidates.Remove(known!);
            candidates.Add(new Candidate(key, rolls, score) { Tries = known?.Tries ?? 0 });
            candidates.Sort((a, b) => a.Score.CompareTo(b.Score));
            candidates.RemoveRange(Math.Min(MostCandidates, candidates.Count), Math.Max(0, candidates.Count - MostCandidates));
        }
    }

    /// <summary>The partial plan and, for a first whole one, some more rolls to move its missing strips into.</summary>
    private List<Batch> Ample()
    {
        var (batches, left) = (incumbent.Partial.ToList(), incumbent.Problem.After(incumbent.Partial));
        var spare = left.Sources.Where(source => left.Available[source.Stock] >= 1).ToArray();
        random.Shuffle(spare);
        foreach (var source in spare.Take(1 + random.Next(2 + (batches.Count / 8))))
        {
            batches.Add(new Batch(Pattern.Empty(source), 1));
        }

        return batches;
    }

    /// <summary>Rolls that would make a better plan than the known one, if they can be filled, and what they may cost.</summary>
    private (List<Batch> Start, double Budget) Cheaper(Solution known)
    {
        var budget = incumbent.Cutoff - (known.Cost - RollCost(known.Batches));
        if (random.Next(4) > 0 && incumbent.WholeRolls.Pick(budget, random) is { } whole)
        {
            return (Rounding(whole, 0), random.Next(2) == 0 ? budget : RollCost(whole) + 1e-6);
        }

        var roundings = Enumerable.Range(0, 12).Select(_ => Rounding(Relaxed, 0.9)).ToList();
        return (roundings.Where(rolls => RollCost(rolls) <= budget).MaxBy(RollCost) ?? roundings[0], budget);
    }

    /// <summary>The relaxation's rolls rounded at random, grade by grade, erring on the side of more.</summary>
    private List<Batch> Rounding(IReadOnlyList<Batch>? relaxed, double noise)
    {
        if (relaxed is not { Count: > 0 })
        {
            // Without a relaxation to go by, a roll or two fewer than the best plan has.
            Batch[] known = [.. incumbent.Best!.Batches];
            random.Shuffle(known);
            return [.. known.Select((batch, b) => b < 1 + (noise * known.Length / 25) && known.Length > 3 ? batch with { Count = batch.Count - 1 } : batch)];
        }

        var (batches, left) = (new List<Batch>(), (double[])incumbent.Problem.Available.Clone());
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

    /// <summary>The best state that annealing has reached with one choice of rolls.</summary>
    private sealed record Candidate(ulong Key, List<Roll> Rolls, double Score)
    {
        public int Tries { get; set; }
    }
}
