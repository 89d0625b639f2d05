using Slitwise.Solver.Compact;
using Slitwise.Solver.Instance;

namespace Slitwise.Tests.Proofs;

/// <summary>Every plan of a job of a few rolls, found with no linear program and no knapsack.</summary>
internal static class AllPlans
{
    /// <summary>Those of up to so many rolls that make no more of a demand than a best plan needs to.</summary>
    public static List<Solution> Of(Problem problem, int mostRolls)
    {
        var patterns = problem.Sources.SelectMany(source => Patterns(problem, source)).DistinctBy(pattern => pattern.Key).ToList();
        var plans = new List<Solution>();
        var chosen = new List<Pattern>();
        var made = new double[problem.Demands.Length];
        Extend(0);
        return plans;

        void Extend(int from)
        {
            if (Solution.Of(problem, chosen.GroupBy(pattern => pattern).Select(same => new Batch(same.Key, same.Count()))) is { } plan)
            {
                plans.Add(plan);
            }

            for (var p = from; p < patterns.Count && chosen.Count < mostRolls; p++)
            {
                var outputs = patterns[p].Outputs;
                if (outputs.All(output => made[output.Demand] + output.Amount <= problem.Demands[output.Demand].Ceiling + Demand.Noise))
                {
                    chosen.Add(patterns[p]);
                    Array.ForEach(outputs, output => made[output.Demand] += output.Amount);
                    Extend(p);
                    Array.ForEach(outputs, output => made[output.Demand] -= output.Amount);
                    chosen.RemoveAt(chosen.Count - 1);
                }
            }
        }
    }

    private static List<Pattern> Patterns(Problem problem, Source source)
    {
        var pieces = RollPieces.Of(problem, source, 1000)!;
        var patterns = new List<Pattern>();
        Extend([], 0);
        return patterns;

        void Extend(RollPiece[] roll, int from)
        {
            for (var p = from; p < pieces.Count; p++)
            {
                RollPiece[] longer = [.. roll, pieces[p]];
                var strips = longer.Where(piece => piece.Intermediate is null).GroupBy(piece => piece.Takes[0].Strip);
                Take[] takes = [.. strips.Select(same => new Take(same.Key, same.Count()))];
                Slit[] intermediates = [.. longer.Select(piece => piece.Intermediate).OfType<Slit>()];
                var isMerged = intermediates.All(
                    slit => !slit.Stage.Mergeable || intermediates.Count(other => other.Stage == slit.Stage) == 1);
                if (isMerged && Pattern.Of(source, takes, intermediates) is { } pattern && problem.Allows(pattern, 1))
                {
                    patterns.Add(pattern);
                    Extend(longer, p);
                }
            }
        }
    }
}
