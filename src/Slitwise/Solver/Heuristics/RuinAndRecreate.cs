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
    /// <summary>It frees the fewest rolls and up to some more, usually few. The most grows by one for every two failures.</summary>
    private const int FewestRolls = 4, FirstExtraRolls = 16, MostExtraRolls = 60;

    /// <summary>The dive's settings; it may backtrack for so much effort for each roll freed.</summary>
    private const int DiveTries = 3;
    private const long EffortPerRoll = 100_000;
    private const double DiveNoise = 0.3;

    /// <summary>
    /// Below this share of a roll, the gap can only be closed by saving intermediates. All but one try in five then aim at that.
    /// </summary>
    private const double GapOfNoRoll = 0.7;
    private const int TriesPerFreeOne = 5;

    private Solution? current;
    private int failures;

    /// <summary>One attempt; does nothing until the incumbent has a solution.</summary>
    public IEnumerable<bool> Attempt()
    {
        if (incumbent.Best is not { } best || !incumbent.Problem.Switches.IsOn(Technique.RuinAndRecreate))
        {
            counter.Add(EffortPerRoll);
            yield break;
        }

        current = current is null || best.Cost < current.Cost ? best : current;
        var size = FewestRolls + (int)(Math.Pow(random.NextDouble(), 2) * Math.Min(MostExtraRolls, FirstExtraRolls + (failures / 2.0)));
        var (kept, freed) = new Ruin(incumbent, current, random, counter).Free(size);
        var left = incumbent.Problem.After(kept);
        using var local = new Incumbent(left, incumbent.Deadline)
        {
            Ceiling = current.Cost + (Tolerances.Improvement * Math.Abs(current.Cost)),
        };
        var expressions = new RowExpressions(left, forBranching: false);
        using var relaxation = new ColumnGenerator(left, expressions, knapsack, counter);
        freed.ForEach(batch => relaxation.Master.Add(batch.Pattern));

        // A relaxation that is held to as many rolls spends their spare width, and not intermediates.
        var sameRolls = OnlyIntermediatesCanBeSaved(current) && random.Next(TriesPerFreeOne) > 0;
        var start = sameRolls
            ? new BoundExpression(null, expressions.WholeRolls, freed.Sum(batch => batch.Count), double.PositiveInfinity)
            : null;
        var dive = new Dive(relaxation, expressions, local, counter, random);
        foreach (var step in dive.Run(start, DiveTries, EffortPerRoll * size, DiveNoise, loose: random.Next(2) == 0))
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

    private bool OnlyIntermediatesCanBeSaved(Solution solution) =>
        Array.Exists(solution.Batches, batch => batch.Pattern.Groups.Length > 0)
        && Array.TrueForAll(solution.Batches, batch =>
            !batch.Pattern.Source.Divisible && solution.Cost - incumbent.Bound < GapOfNoRoll * batch.Pattern.Source.Cost);
}
