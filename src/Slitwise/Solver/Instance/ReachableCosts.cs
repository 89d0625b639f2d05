using System.Collections;

namespace Slitwise.Solver.Instance;

/// <summary>The totals that the rolls on hand can add up to, where a plan costs nothing but its rolls.</summary>
internal sealed class ReachableCosts
{
    private const int MostSteps = 1 << 18, MostSources = 200;

    private readonly BitArray reachable = new(MostSteps) { [0] = true };

    private ReachableCosts(IEnumerable<Source> sources, double[] available, double step)
    {
        foreach (var source in sources)
        {
            var steps = Math.Round(source.Cost / step);
            var rolls = steps == 0 ? 0 : Math.Floor(Math.Min((available[source.Stock] / source.Share) + Demand.Noise, MostSteps / steps));
            SubsetSums.Add(reachable, rolls > 0 ? (long)steps : 0, (long)rolls);
        }
    }

    /// <summary>Null where it would tell no more than the step does.</summary>
    public static ReachableCosts? Of(IReadOnlyList<Source> sources, double[] available, double step)
    {
        var tellsMore = step > 0 && sources.Count is > 1 and <= MostSources && sources.All(source => Math.Round(source.Cost / step) > 1);
        return tellsMore && sources.All(source => source.Root.Tree().All(IsFree)) ? new ReachableCosts(sources, available, step) : null;

        static bool IsFree(CutStage stage) =>
            stage is { Cost: 0, WidthCost: null, CostPerParting: 0 } && stage.Strips.All(strip => strip.Cost == 0);
    }

    /// <summary>The nearest total, in steps, from this one up (1) or down (-1).</summary>
    public double Nearest(double steps, int direction)
    {
        while (steps is > 0 and < MostSteps && !reachable[(int)steps])
        {
            steps += direction;
        }

        return steps;
    }
}
