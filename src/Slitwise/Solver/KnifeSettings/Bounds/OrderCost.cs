using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings.Bounds;

/// <summary>A stretch of the amount made over which each unit costs the same.</summary>
internal readonly record struct CostSegment(double Length, double Slope);

/// <summary><see cref="Demand.CostOf"/> as a linear program can hold it: made = least + the segments used.</summary>
/// <remarks>A program uses the cheapest segments first. That is exact where the cost is convex, and a lower bound elsewhere.</remarks>
/// <param name="Least">What every plan makes.</param>
/// <param name="Most">What no plan exceeds.</param>
/// <param name="Constant">The cost of making the least.</param>
/// <param name="Segments">From the least to the most; none where the cost is the same throughout.</param>
internal sealed record OrderCost(double Least, double Most, double Constant, CostSegment[] Segments)
{
    public static OrderCost Of(Demand demand)
    {
        var least = demand.Required > Demand.Noise ? demand.Required : 0;
        var most = Math.Max(least, demand.Most);
        double[] bends = [demand.Least - demand.Overshoot, demand.FillerFrom, demand.SurplusFrom];
        double[] ends = [.. bends.Where(bend => bend > least && bend < most).Append(least).Append(most).Distinct().Order()];
        CostSegment[] segments = [.. ends.Zip(ends.Skip(1), (from, to) => new CostSegment(to - from, SlopeAfter(demand, from)))];
        return new OrderCost(least, most, demand.CostOf(least), Array.Exists(segments, segment => segment.Slope != 0) ? segments : []);
    }

    private static double SlopeAfter(Demand demand, double made) =>
        (made >= demand.SurplusFrom ? demand.SurplusCost : 0)
        - (made >= demand.FillerFrom ? demand.FillerValue : 0)
        - (made < demand.Least - demand.Overshoot ? demand.ShortCost : 0);
}
