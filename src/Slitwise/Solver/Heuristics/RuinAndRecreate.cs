using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;
using Slitwise.Solver.Pricing;

namespace Slitwise.Solver.Heuristics;

/// <summary>
/// Improves a solution piece by piece: frees some wasteful rolls and others related to them, and plans what they made
/// anew. A result of equal cost is kept too, since a dive gathers the waste into its last rolls, where it can be saved.
/// </summary>
internal sealed class RuinAndRecreate(Incumbent incumbent, Knapsack knapsack, EffortCounter counter, Random random)
{
    private const long MostExtraRolls = 60, EffortPerRoll = 100_000;

    private Solution? current;
    private int failures;

    /// <summary>One attempt; does nothing until the incumbent has a solution.</summary>
    public IEnumerable<bool> Attempt()
    {
        if (incumbent.Best is not { } best)
        {
            yield break;
        }

        current = current is null || best.Cost < current.Cost ? best : current;
        var size = 4 + (int)(Math.Pow(random.NextDouble(), 2) * Math.Min(MostExtraRolls, 16 + (failures / 2.0)));
        var (kept, freed) = Split(current, size);
        var left = incumbent.Problem.After(kept);
        using var local = new Incumbent(left, incumbent.Deadline) { Ceiling = current.Cost + (1e-9 * Math.Abs(current.Cost)) };
        var expressions = new RowExpressions(left, forBranching: false);
        using var relaxation = new ColumnGenerator(left, expressions, knapsack, counter);
        freed.ForEach(batch => relaxation.Master.Add(batch.Pattern));
        var dive = new Dive(relaxation, expressions, local, counter, random);
        var sameRolls = OnlyIntermediatesCanBeSaved(current) && random.Next(5) > 0;
        var start = sameRolls ? new BoundExpression(null, expressions.WholeRolls, freed.Sum(batch => batch.Count), double.PositiveInfinity) : null;
        foreach (var step in dive.Run(start, tries: 3, EffortPerRoll * size, noise: 0.3, loose: random.Next(2) == 0))
        {
            yield return step;
        }

        failures++;
        if (local.Best is { } found && Solution.Tidy(incumbent.Problem, kept.Concat(found.Batches)) is { } joined)
        {
            current = joined;
            failures = incumbent.Offer(joined) ? 0 : failures;
        }
    }

    /// <summary>The gap is less than a roll. A relaxation that is held to as many rolls then spends their spare width, and not intermediates.</summary>
    private bool OnlyIntermediatesCanBeSaved(Solution solution) =>
        Array.Exists(solution.Batches, batch => batch.Pattern.Groups.Length > 0)
        && Array.TrueForAll(solution.Batches, batch => !batch.Pattern.Source.Divisible && solution.Cost - incumbent.Bound < 0.7 * batch.Pattern.Source.Cost);

    private (List<Batch> Kept, List<Batch> Freed) Split(Solution solution, int size)
    {
        var (problem, batches) = (incumbent.Problem, solution.Batches);
        var waste = Array.ConvertAll(batches, batch => Math.Max(0, Waste(batch.Pattern)));
        var typical = (waste.Sum() / waste.Length) + 1e-12;
        var (taken, demands, groups) = (new double[batches.Length], new bool[problem.Demands.Length], new bool[problem.Job.Groups.Count]);
        var (byWaste, byKin) = (random.NextDouble() * 2, random.NextDouble() * 8);
        var weights = new double[batches.Length];
        for (var picks = 0; picks < size; picks++)
        {
            var total = 0.0;
            for (var b = 0; b < batches.Length; b++)
            {
                var pattern = batches[b].Pattern;
                var kin = (pattern.Outputs.Count(output => demands[output.Demand]) + pattern.Groups.Count(group => groups[group]))
                    / (double)(pattern.Outputs.Length + pattern.Groups.Length);
                total += weights[b] = taken[b] >= batches[b].Count ? 0
                    : Math.Pow(0.3 + (waste[b] / typical), picks < 2 ? 2 : byWaste) * Math.Exp(byKin * kin) / (1 + (4 * taken[b]));
            }

            counter.Add(60L * batches.Length);
            if (total == 0)
            {
                break;
            }

            var (pick, mark) = (0, random.NextDouble() * total);
            while (pick + 1 < batches.Length && ((mark -= weights[pick]) >= 0 || weights[pick] == 0))
            {
                pick++;
            }

            var (chosen, count) = batches[pick];
            taken[pick] = chosen.Source.Divisible || count - taken[pick] - 1 < problem.LeastRun(chosen.Source) ? count : taken[pick] + 1;
            Array.ForEach(chosen.Outputs, output => demands[output.Demand] = true);
            Array.ForEach(chosen.Groups, group => groups[group] = true);
        }

        return (
            [.. batches.Select((batch, b) => batch with { Count = batch.Count - taken[b] }).Where(batch => batch.Count > 0)],
            [.. batches.Select((batch, b) => batch with { Count = taken[b] }).Where(batch => batch.Count > 0)]);
    }

    private double Waste(Pattern pattern) =>
        incumbent.Prices?.ReducedCost(pattern)
        ?? pattern.Cost * (1 - (pattern.Outputs.Sum(output => (double)output.Strips * incumbent.Problem.Demands[output.Demand].Width) / pattern.Source.Width));
}
