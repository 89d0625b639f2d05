using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;
using static Slitwise.Solver.Heuristics.Annealing.AnnealingParameters;

namespace Slitwise.Solver.Heuristics.Annealing;

/// <summary>
/// Decides where annealing starts and how long it lasts. A run changes its choice of rolls only a little, so each wave
/// scouts several choices with short runs, then gives long ones to the most promising so far. Waves grow.
/// </summary>
internal sealed class AnnealingRestarts(Incumbent incumbent, EffortCounter counter, Random random)
{
    private readonly Annealer annealer = new(incumbent, counter, random);
    private readonly RollRounding rounding = new(incumbent, random);
    private readonly List<Candidate> candidates = [];
    private int scouts = FirstScouts;
    private long stepsPerStrip = FirstStepsPerStrip;

    public IEnumerable<bool> Wave() => incumbent.Problem.IsVast && !rounding.HasRelaxation ? SingleRun() : ScoutsAndLongRuns();

    /// <summary>
    /// In a vast yard, one run is as much as there is time for. Each starts from the best plan and is longer than the last.
    /// </summary>
    private IEnumerable<bool> SingleRun()
    {
        var start = rounding.WantsMoreRolls ? rounding.WithSpareRolls() : [.. incumbent.Best!.Batches];
        foreach (var step in Anneal(annealer.RollsOf(start), from: 0, length: 1, double.PositiveInfinity))
        {
            yield return step;
        }

        stepsPerStrip *= VastGrowth;
    }

    private IEnumerable<bool> ScoutsAndLongRuns()
    {
        for (var run = 0; run < scouts; run++)
        {
            // Without a relaxation to choose rolls by, annealing is only for meeting the orders.
            if (incumbent.Deadline.Passed || (run > 0 && !rounding.WantsMoreRolls && !rounding.HasRelaxation))
            {
                yield break;
            }

            var (start, budget) = Scout(run);
            foreach (var step in Anneal(annealer.RollsOf(start), from: 0, length: 1, budget))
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
            var next = candidates.MinBy(candidate => candidate.Score + (SetbackPerTry * annealer.StripCost * candidate.Tries))!;
            next.Tries++;
            var budget = random.Next(2) == 0 ? next.Rolls.Sum(roll => roll.Source.Cost) : double.PositiveInfinity;
            foreach (var step in Anneal(next.Rolls, LongRunStart, LongRunLength, budget))
            {
                yield return step;
            }
        }

        Grow();
    }

    /// <summary>
    /// Of every four scouts, one rounds the relaxation freely and three look for cheaper rolls, or for more where orders are short.
    /// </summary>
    private (List<Batch> Start, double Budget) Scout(int run)
    {
        if (incumbent.Best is not { } known || (rounding.WantsMoreRolls && (run % 2 == 1 || !rounding.HasRelaxation)))
        {
            return (rounding.WithSpareRolls(), double.PositiveInfinity);
        }

        return run % ScoutsPerLongRun > 0 ? rounding.CheaperThan(known) : (rounding.OfRelaxation(RoundingNoise), double.PositiveInfinity);
    }

    private void Grow()
    {
        const int SlowGrowth = 8;
        if (stepsPerStrip < EnoughStepsPerRoll * (candidates.FirstOrDefault()?.Rolls.Count ?? 1))
        {
            stepsPerStrip *= 2;
        }
        else
        {
            stepsPerStrip += stepsPerStrip / SlowGrowth;
            scouts = Math.Min(2 * scouts, MostScouts);
        }
    }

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

    /// <summary>The best state that annealing has reached with one choice of rolls.</summary>
    private sealed record Candidate(ulong Key, List<Roll> Rolls, double Score)
    {
        public int Tries { get; set; }
    }
}
