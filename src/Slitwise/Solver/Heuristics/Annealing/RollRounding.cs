using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;
using static Slitwise.Solver.Heuristics.Annealing.AnnealingParameters;

namespace Slitwise.Solver.Heuristics.Annealing;

/// <summary>Chooses whole rolls for annealing to fill, from a relaxation or from the best plan so far.</summary>
internal sealed class RollRounding(Incumbent incumbent, Random random)
{
    /// <summary>One spare roll at most is added for every so many in the plan, and two besides.</summary>
    private const int RollsPerSpare = 8;

    /// <summary>Without a relaxation, one roll is taken away for every so many.</summary>
    private const int RollsPerSaving = 25;

    /// <summary>A rounding has up to this share more rolls than the relaxation, and rounds up from the second share of a roll.</summary>
    private const double MostExtraShare = 0.03, AlmostWhole = 0.9;

    /// <summary>Of so many choices of cheaper rolls, all but one come from the tree if it has any.</summary>
    private const int ChoicesPerRounding = 4;

    public bool HasRelaxation => Relaxed is { Count: > 0 };

    /// <summary>Whether there is no plan, or the best leaves something short.</summary>
    public bool WantsMoreRolls =>
        incumbent.Best is not { } best || incumbent.Problem.Demands.Index().Any(demand => demand.Item.IsShort(best.Made[demand.Index]));

    private IReadOnlyList<Batch>? Relaxed => incumbent.Prices is { AreSettled: true } prices ? prices.Used : null;

    /// <summary>The partial plan, and some more rolls to move its missing strips into.</summary>
    public List<Batch> WithSpareRolls()
    {
        var batches = (incumbent.Best?.Batches ?? incumbent.Partial).ToList();
        var left = incumbent.Problem.After(batches);
        var spare = Array.FindAll(left.Sources, source => left.RollsLeft(source) >= 1);
        random.Shuffle(spare);
        var count = 1 + random.Next(2 + (batches.Count / RollsPerSpare));
        return [.. batches, .. spare.Take(count).Select(source => new Batch(Pattern.Empty(source), 1))];
    }

    /// <summary>Rolls that would make a better plan than the known one, if they can be filled, and what they may cost.</summary>
    public (List<Batch> Start, double Budget) CheaperThan(Solution known)
    {
        // With remnants or shortage, dearer rolls may still make a cheaper plan.
        var rollsAreAll = !WantsMoreRolls && !Array.Exists(incumbent.Problem.Sources, source => source.RemnantCreditPerTick > 0);
        var budget = rollsAreAll ? incumbent.Cutoff - (known.Cost - RollCost(known.Batches)) : double.PositiveInfinity;
        if (random.Next(ChoicesPerRounding) > 0 && incumbent.WholeRolls.Pick(budget, random) is { } whole)
        {
            return (
                Rounded(whole, noise: 0), random.Next(2) == 0 ? budget : Math.BitIncrement(RollCost(whole) * (1 + Tolerances.Improvement)));
        }

        var roundings = Enumerable.Range(0, rollsAreAll ? CheaperRoundings : 1).Select(_ => OfRelaxation(CheaperRoundingNoise)).ToList();
        return (roundings.Where(rolls => RollCost(rolls) <= budget).MaxBy(RollCost) ?? roundings[0], budget);
    }

    /// <summary>The relaxation's rolls, rounded at random. Without one, a roll or two fewer than the best plan has.</summary>
    public List<Batch> OfRelaxation(double noise)
    {
        if (Relaxed is { Count: > 0 } relaxed)
        {
            return Rounded(relaxed, noise);
        }

        const int FewestRuns = 4;
        Batch[] known = [.. incumbent.Best!.Batches];
        random.Shuffle(known);
        var saved = known.Length < FewestRuns ? 0 : 1 + (noise * known.Length / RollsPerSaving);
        return [.. known.Select((batch, b) => b < saved ? batch with { Count = batch.Count - 1 } : batch)];
    }

    private static double RollCost(IEnumerable<Batch> batches) => batches.Sum(batch => batch.Count * batch.Pattern.Source.Cost);

    /// <summary>Grade by grade, erring on the side of more: the sources that are used most get a roll each in turn.</summary>
    private List<Batch> Rounded(IReadOnlyList<Batch> relaxed, double noise)
    {
        var batches = new List<Batch>();
        var left = (double[])incumbent.Problem.Available.Clone();
        foreach (var grade in relaxed.GroupBy(batch => batch.Pattern.Source.Grade))
        {
            var inflated = grade.Sum(batch => batch.Count) * (1 + (MostExtraShare * noise * random.NextDouble()));
            var rolls = Math.Floor(inflated + (1 - AlmostWhole) + (noise > 0 ? AlmostWhole * random.NextDouble() : 0));
            var used = grade.GroupBy(batch => batch.Pattern.Source)
                .Select(same => same.MaxBy(batch => batch.Count) with { Count = same.Sum(batch => batch.Count) })
                .Select(batch => batch with { Count = batch.Count + (noise * random.NextDouble()) })
                .ToList();
            for (; rolls > 0 && used.Count > 0; rolls--)
            {
                var next = used.IndexOf(used.MaxBy(batch => batch.Count));
                batches.Add(used[next] with { Count = 1 });
                left[used[next].Pattern.Source.Stock] -= used[next].Pattern.Source.Share;
                used[next] = used[next] with { Count = used[next].Count - 1 };
                used.RemoveAll(batch => left[batch.Pattern.Source.Stock] < batch.Pattern.Source.Share);
            }
        }

        return batches;
    }
}
