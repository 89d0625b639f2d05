using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.BranchAndPrice;

/// <summary>Ryan and Foster's rule: two orders of a single strip each are on the same roll, or they are not.</summary>
internal sealed class PairBranching
{
    // In place of a group's index, or -1 for the first cut.
    private const int Nowhere = -2, Several = -3;

    /// <summary>By demand: the one cut that makes its strip.</summary>
    private readonly int[] places;
    private readonly Dictionary<long, SubsetRowExpression> pairs = [];

    public PairBranching(Problem problem)
    {
        places = new int[problem.Demands.Length];
        Array.Fill(places, Nowhere);
        foreach (var stage in problem.Switches.IsOn(Technique.PairBranching) ? problem.Roots.SelectMany(root => root.Tree()) : [])
        {
            // The knapsack can join strips only where being on one roll means being on one cut.
            var joins = (stage.Group < 0 || stage.Mergeable) && !stage.LimitsDistinct;
            foreach (var d in stage.Strips.Select(strip => strip.Demand))
            {
                places[d] = joins && (places[d] == Nowhere || places[d] == stage.Group) ? stage.Group : Several;
            }
        }

        for (var d = 0; d < places.Length; d++)
        {
            var isSingle = problem.Demands[d] is { Counted: true, Least: 1, Ceiling: 1, ShortCost: 0, HasOtherWidths: false };
            places[d] = isSingle ? places[d] : Nowhere;
        }
    }

    /// <summary>On a wide pair that the master has together on most of a roll; null if there is none.</summary>
    public Decision[]? Choose(Master master)
    {
        var demands = master.Problem.Demands;
        var best = -1L;
        var bestScore = 0.0;
        foreach (var (key, share) in SharesTogether(master))
        {
            var (one, other) = Pair(key);
            var isFractional = share is > TreeParameters.LeastFraction and < 1 - TreeParameters.LeastFraction;
            var score = isFractional ? (demands[one].Width + demands[other].Width) * share * Math.Sqrt(1 - share) : 0;
            if (score > bestScore && !master.Node.Joins(one, other))
            {
                best = key;
                bestScore = score;
            }
        }

        if (best < 0)
        {
            return null;
        }

        var (first, second) = Pair(best);
        pairs.TryAdd(best, new SubsetRowExpression([first, second], 2));
        return [new JoinStrips(master.Node.Last, first, second), new BoundExpression(master.Node.Last, pairs[best], 0, 0)];
    }

    private static long Key(int one, int other) => ((long)one << 32) + other;

    private static (int One, int Other) Pair(long key) => ((int)(key >> 32), (int)key);

    /// <summary>By pair: the rolls that hold both.</summary>
    private Dictionary<long, double> SharesTogether(Master master)
    {
        var together = new Dictionary<long, double>();
        foreach (var (pattern, count) in master.Used)
        {
            var outputs = pattern.Outputs;
            for (var a = 0; a < outputs.Length; a++)
            {
                for (var b = a + 1; b < outputs.Length && places[outputs[a].Demand] > Nowhere; b++)
                {
                    if (places[outputs[a].Demand] == places[outputs[b].Demand])
                    {
                        var key = Key(outputs[a].Demand, outputs[b].Demand);
                        together[key] = together.GetValueOrDefault(key) + count;
                    }
                }
            }
        }

        return together;
    }
}
