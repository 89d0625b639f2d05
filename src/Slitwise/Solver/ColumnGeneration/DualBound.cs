using Slitwise.Solver.Instance;

namespace Slitwise.Solver.ColumnGeneration;

/// <summary>The lower bound of a node for any duals, once each source's least reduced cost is noted.</summary>
/// <remarks>
/// For any duals of the right signs, the cost of a plan x is at least D + sum_p rc_p x_p, where D is the dual objective and
/// rc_p the reduced cost of pattern p (see <see cref="Master"/>). With m_s &lt;= 0 the least reduced cost on stock s:
/// <code>
///   Lagrange:  cost &gt;= D + sum_s m_s * (the rolls of s on hand, or the most that a best plan cuts)
///   Farley:    rc_p &gt;= -r * c_p, where r = max_s -m_s / (the least cost of a roll of s). The rolls cost at most
///              cost - F, where F is the least that all else can cost. So cost &gt;= F + (D - F) / (1 + r).
/// </code>
/// Farley's argument may also be applied to the unlimited stock alone. None of this needs the duals to be optimal, so a
/// bound rests neither on the accuracy of the linear program nor on its being solved.
/// </remarks>
internal sealed class DualBound
{
    /// <summary>The share of its terms' sizes that is taken off D for rounding.</summary>
    private const double Rounding = 1e-12;

    private readonly Problem left;
    private readonly double[] leastByStock;
    private readonly double dualValue, floor, costWeight;
    private double worstRatio, worstUnlimitedRatio, worstUnlimited;

    /// <summary>Moves each dual that would make the bound infinite to the nearest that does not.</summary>
    public DualBound(Master master, double[] duals)
    {
        left = master.Node.Left;
        costWeight = master.CostWeight;
        Duals = duals;
        leastByStock = new double[left.Available.Length];
        dualValue = floor = costWeight * left.FixedCost;
        var size = Math.Abs(dualValue);
        foreach (ref readonly var demand in left.Demands.AsSpan())
        {
            floor -= demand.FillerValue > 0 ? costWeight * demand.FillerValue * Math.Max(0, demand.Most - demand.FillerFrom) : 0;
            dualValue += costWeight * demand.CostOf(0);
        }

        for (var r = 0; r < duals.Length; r++)
        {
            var row = master.Rows[r];
            var term = row.Demand >= 0 ? DemandTerm(left.Demands[row.Demand], row, ref duals[r]) : RangeTerm(row, ref duals[r]);
            dualValue += term;
            size += Math.Abs(term);
        }

        // Pricing passes over the patterns that a branch has limited, so they are counted here.
        foreach (var (pattern, most) in master.Node.Limits.Values)
        {
            dualValue += most > 0 && master.Admits(pattern) ? most * Math.Min(0, master.ReducedCost(pattern, duals)) : 0;
        }

        dualValue -= Rounding * size;
    }

    /// <summary>By row.</summary>
    public double[] Duals { get; }

    /// <summary>The best of the bounds. While only infeasibility is minimised, rolls cost nothing and Farley's says nothing.</summary>
    public double Value =>
        costWeight == 0
            ? Lagrange
            : Math.Max(Lagrange, Math.Max(Farley(OnLimitedStock, worstUnlimitedRatio), Farley(dualValue, worstRatio)));

    private double Lagrange => OnLimitedStock + (worstUnlimited < 0 ? worstUnlimited * left.MostRolls() : 0);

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

    /// <summary>The greatest reduced cost of any whole roll in a plan that costs at most the cutoff.</summary>
    public double Allowance(double cutoff)
    {
        var byFarley = double.IsFinite(worstRatio) ? cutoff - dualValue + (worstRatio * (cutoff - floor)) : double.PositiveInfinity;
        return Math.Min(cutoff - Lagrange, byFarley);
    }

    public void Note(Source source, double leastReducedCost)
    {
        if (!(leastReducedCost < 0))
        {
            return;
        }

        var ratio = -leastReducedCost / source.LeastCost;
        leastByStock[source.Stock] = Math.Min(leastByStock[source.Stock], leastReducedCost / source.Share);
        worstRatio = Math.Max(worstRatio, ratio);
        if (!double.IsFinite(left.Available[source.Stock]))
        {
            worstUnlimited = Math.Min(worstUnlimited, leastReducedCost);
            worstUnlimitedRatio = Math.Max(worstUnlimitedRatio, ratio);
        }
    }

    /// <summary>The least of dual times activity over the row's range.</summary>
    private static double RangeTerm(Row row, ref double dual)
    {
        dual = (dual > 0 && row.Least <= 0) || (dual < 0 && double.IsInfinity(row.Most)) ? 0 : dual;
        return dual > 0 ? dual * row.Least : dual < 0 ? dual * row.Most : 0;
    }

    private double Farley(double value, double ratio) => value > floor ? floor + ((value - floor) / (1 + ratio)) : floor;

    /// <summary>The least of cost plus dual times amount, which lies at an end of the range or where the cost bends.</summary>
    private double DemandTerm(in Demand demand, Row row, ref double dual)
    {
        if (!demand.Priced && demand.ShortCost == 0)
        {
            return RangeTerm(row, ref dual);
        }

        var most = demand.Priced ? Math.Max(demand.Least, demand.Most) : row.Most;
        dual = double.IsInfinity(most) ? Math.Max(dual, -costWeight * demand.SurplusCost) : dual;
        var allButLast = demand.Overshoot > 0 ? Math.Max(demand.Required, demand.Least - 1) : demand.Least;
        var ordered = Math.Clamp(demand.SurplusFrom, demand.Least, most);
        ReadOnlySpan<double> corners = [demand.Required, allButLast, demand.Least, ordered, most];
        var least = double.PositiveInfinity;
        foreach (var made in corners)
        {
            least = double.IsFinite(made) ? Math.Min(least, (costWeight * demand.CostOf(made)) + (dual * made)) : least;
        }

        return least - (costWeight * demand.CostOf(0));
    }
}
