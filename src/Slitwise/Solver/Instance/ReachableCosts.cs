using System.Collections;

namespace Slitwise.Solver.Instance;

/// <summary>The totals that the rolls on hand can add up to, where a plan costs nothing but its rolls.</summary>
internal sealed class ReachableCosts
{
    private const int MostSteps = 1 << 18;

    private readonly BitArray reachable = new(MostSteps) { [0] = true };

    private ReachableCosts(IEnumerable<Source> sources, double[] available, double step)
    {
        foreach (var source in sources)
        {
            var steps = Math.Round(source.Cost / step);
            var rolls = steps == 0 ? 0 : Math.Floor(Math.Min(available[source.Stock], MostSteps / steps));
            for (var bundle = 1.0; rolls > 0; rolls -= bundle, bundle = Math.Min(2 * bundle, rolls))
            {
                reachable.Or(new BitArray(reachable).LeftShift((int)(bundle * steps)));
            }
        }
    }

    /// <summary>Null where it would tell no more than the step does.</summary>
    public static ReachableCosts? Of(IReadOnlyList<Source> sources, double[] available, double step) =>
        step > 0 && sources.Count is > 1 and <= 200 && sources.All(source => source.Cost > step * 1.5)
        && sources.All(source => source.Root.Tree().All(stage => stage is { Cost: 0, WidthCost: null } && stage.Strips.All(strip => strip.Cost == 0)))
            ? new ReachableCosts(sources, available, step) : null;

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
