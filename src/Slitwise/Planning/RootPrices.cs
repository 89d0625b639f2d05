using Slitwise.Compiled;
using Slitwise.Planning.Relaxation;

namespace Slitwise.Planning;

/// <summary>A copy of a master's duals, by which heuristics on other threads tell good patterns from wasteful ones.</summary>
internal sealed class RootPrices
{
    private readonly (Tally Tally, double Dual)[] tallies;

    public RootPrices(Master master)
    {
        (PerUnit, PerStock) = (new double[master.Problem.Demands.Length], new double[master.Problem.Available.Length]);
        foreach (var row in master.Rows.Where(row => row.Tally is null))
        {
            (row.Demand >= 0 ? ref PerUnit[row.Demand] : ref PerStock[row.Stock]) = row.Centre;
        }

        tallies = [.. master.Rows.Where(row => row.Tally is not null && row.Centre != 0).Select(row => (row.Tally!, row.Centre))];
        Used = master.Used;
    }

    /// <summary>Whether the relaxation is close to solved.</summary>
    public bool AreSettled { get; init; }

    /// <summary>By demand.</summary>
    public double[] PerUnit { get; }

    public double[] PerStock { get; }

    /// <summary>The relaxation's solution.</summary>
    public IReadOnlyList<Batch> Used { get; }

    public double ReducedCost(Pattern pattern)
    {
        var cost = pattern.Cost - PerStock[pattern.Source.Stock];
        foreach (var output in pattern.Outputs)
        {
            cost -= PerUnit[output.Demand] * output.Amount;
        }

        foreach (var (tally, dual) in tallies)
        {
            cost -= dual * tally.Of(pattern);
        }

        return cost;
    }
}
