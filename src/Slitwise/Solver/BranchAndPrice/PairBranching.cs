using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.BranchAndPrice;

/// <summary>Ryan and Foster's rule: two single strips are on the same roll, or they are not.</summary>
internal sealed class PairBranching
{
    private readonly int[] places;
    private readonly Dictionary<long, SubsetRowExpression> pairs = [];

    public PairBranching(Problem problem)
    {
        // The knapsack can join strips only where being on one roll means being on one cut.
        const int Nowhere = -2, Several = -3;
        places = new int[problem.Demands.Length];
        Array.Fill(places, Nowhere);
        foreach (var stage in problem.Sources.Select(source => source.Root).Distinct().SelectMany(root => root.Tree()))
        {
            var joins = (stage.Group < 0 || stage.Mergeable) && !stage.LimitsDistinct;
            foreach (var d in stage.Strips.Select(strip => strip.Demand))
            {
                places[d] = joins && (places[d] == Nowhere || places[d] == stage.Group) ? stage.Group : Several;
            }
        }

        for (var d = 0; d < places.Length; d++)
        {
            places[d] = problem.Demands[d] is { Counted: true, Least: 1, Ceiling: 1, ShortCost: 0 } ? places[d] : Nowhere;
        }
    }

    /// <summary>On a wide pair that the master has together on part of a roll; null if there is none.</summary>
    public Branch? Choose(Master master)
    {
        var together = new Dictionary<long, double>();
        foreach (var (pattern, count) in master.Used)
        {
            var outputs = pattern.Outputs;
            for (var a = 0; a < outputs.Length; a++)
            {
                for (var b = a + 1; b < outputs.Length && places[outputs[a].Demand] >= -1; b++)
                {
                    if (places[outputs[a].Demand] == places[outputs[b].Demand])
                    {
                        var key = ((long)outputs[a].Demand << 32) + outputs[b].Demand;
                        together[key] = together.GetValueOrDefault(key) + count;
                    }
                }
            }
        }

        var (best, bestScore, demands) = (-1L, 0.0, master.Problem.Demands);
        foreach (var (key, share) in together)
        {
            var score = share is > 1e-4 and < 1 - 1e-4 ? (demands[key >> 32].Width + demands[(int)key].Width) * share * Math.Sqrt(1 - share) : 0;
            (best, bestScore) = score > bestScore && !master.Node.Joins((int)(key >> 32), (int)key) ? (key, score) : (best, bestScore);
        }

        if (best < 0)
        {
            return null;
        }

        pairs.TryAdd(best, new SubsetRowExpression([(int)(best >> 32), (int)best], 2));
        return new Branch(new JoinStrips(master.Node.Last, (int)(best >> 32), (int)best), new BoundExpression(master.Node.Last, pairs[best], 0, 0));
    }
}
