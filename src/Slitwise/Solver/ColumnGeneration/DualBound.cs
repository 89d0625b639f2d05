using Slitwise.Solver.Instance;

namespace Slitwise.Solver.ColumnGeneration;

/// <summary>The Lagrangian bound of a node for any duals, once each source's least reduced cost is noted.</summary>
internal sealed class DualBound
{
    private readonly Problem left;
    private readonly double[] leastByStock;
    private readonly double dualValue, floor, costWeight;
    private double worstRatio, worstUnlimitedRatio, worstUnlimited;

    /// <summary>Moves each dual that would make the bound infinite to the nearest that does not.</summary>
    public DualBound(Master master, double[] duals)
    {
        (left, costWeight, Duals) = (master.Node.Left, master.CostWeight, duals);
        leastByStock = new double[left.Available.Length];
        dualValue = floor = costWeight * left.FixedCost;
        var size = Math.Abs(dualValue);
        foreach (var demand in left.Demands)
        {
            floor += demand.FillerValue > 0 ? costWeight * -demand.FillerValue * Math.Max(0, demand.Most - demand.FillerFrom) : 0;
            dualValue += costWeight * demand.CostOf(0);
        }

        for (var r = 0; r < duals.Length; r++)
        {
            var row = master.Rows[r];
            var term = row.Demand >= 0 ? DemandTerm(left.Demands[row.Demand], row, ref duals[r]) : RangeTerm(row, ref duals[r]);
            (dualValue, size) = (dualValue + term, size + Math.Abs(term));
        }

        foreach (var (pattern, most) in master.Node.Limits.Values)
        {
            dualValue += most > 0 && master.Admits(pattern) ? most * Math.Min(0, master.ReducedCost(pattern, duals)) : 0;
        }

        dualValue -= 1e-12 * size;
    }

    /// <summary>By row.</summary>
    public double[] Duals { get; }

    /// <summary>
    /// A negative reduced cost is charged on every roll that there is or that a best plan could cut, or (Farley) as a
    /// share of the cost; whichever gives more.
    /// </summary>
    public double Value =>
        costWeight == 0 ? ByRolls : Math.Max(ByRolls, Math.Max(Shrink(OnLimitedStock, worstUnlimitedRatio), Shrink(dualValue, worstRatio)));

    private double ByRolls => OnLimitedStock + (worstUnlimited < 0 ? worstUnlimited * left.MostRolls() : 0);

    private double OnLimitedStock
    {
        get
        {
            var value = dualValue;
            for (var s = 0; s < leastByStock.Length; s++)
            {
                value += double.IsFinite(left.Available[s]) ? left.Available[s] * leastByStock[s] : 0;
            }

            return value;
        }
    }

    /// <summary>The greatest reduced cost of any pattern in a plan that costs at most the cutoff.</summary>
    public double Allowance(double cutoff) =>
        Math.Min(cutoff - ByRolls, double.IsFinite(worstRatio) ? cutoff - dualValue + (worstRatio * (cutoff - floor)) : double.PositiveInfinity);

    public void Note(Source source, double leastReducedCost)
    {
        if (leastReducedCost < 0)
        {
            var ratio = -leastReducedCost / source.LeastCost;
            leastByStock[source.Stock] = Math.Min(leastByStock[source.Stock], leastReducedCost);
            worstRatio = Math.Max(worstRatio, ratio);
            if (!double.IsFinite(left.Available[source.Stock]))
            {
                (worstUnlimited, worstUnlimitedRatio) = (Math.Min(worstUnlimited, leastReducedCost), Math.Max(worstUnlimitedRatio, ratio));
            }
        }
    }

    private static double RangeTerm(Row row, ref double dual)
    {
        dual = (dual > 0 && row.Least <= 0) || (dual < 0 && double.IsInfinity(row.Most)) ? 0 : dual;
        return dual > 0 ? dual * row.Least : dual < 0 ? dual * row.Most : 0;
    }

    private double Shrink(double value, double ratio) => value > floor ? floor + ((value - floor) / (1 + ratio)) : floor;

    // The least of cost plus dual times amount, which lies at an end of the range or where the cost bends.
    private double DemandTerm(Demand demand, Row row, ref double dual)
    {
        if (!demand.Priced && demand.ShortCost == 0)
        {
            return RangeTerm(row, ref dual);
        }

        var most = demand.Priced ? Math.Max(demand.Least, demand.Most) : row.Most;
        dual = double.IsInfinity(most) ? Math.Max(dual, -costWeight * demand.SurplusCost) : dual;
        var least = double.PositiveInfinity;
        foreach (var made in (ReadOnlySpan<double>)[demand.ShortCost > 0 ? 0 : demand.Least, demand.Least, Math.Clamp(demand.SurplusFrom, demand.Least, most), most])
        {
            least = double.IsFinite(made) ? Math.Min(least, (costWeight * demand.CostOf(made)) + (dual * made)) : least;
        }

        return least - (costWeight * demand.CostOf(0));
    }
}
