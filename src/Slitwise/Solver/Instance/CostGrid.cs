namespace Slitwise.Solver.Instance;

/// <summary>Finds the greatest step of which some costs are all multiples.</summary>
internal sealed class CostGrid
{
    private const double Scale = 10_000;

    private long divisor;
    private bool none;

    /// <summary>0 if there is no such step.</summary>
    public double Step => none ? 0 : divisor / Scale;

    public double Note(double cost)
    {
        var scaled = Math.Abs(cost) * Scale;
        none |= scaled > 1e14 || Math.Abs(scaled - Math.Round(scaled)) > 1e-15 * scaled;
        divisor = none ? 0 : Ticks.Gcd(divisor, (long)Math.Round(scaled));
        return cost;
    }

    /// <summary>Notes a cost that can take any value.</summary>
    public void Clear() => none = true;
}
