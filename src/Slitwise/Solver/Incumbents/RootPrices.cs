using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Incumbents;

/// <summary>A copy of a master's duals, by which heuristics on other threads tell good patterns from wasteful ones.</summary>
internal sealed class RootPrices
{
    private readonly (RowExpression Expression, double Dual)[] expressions;

    public RootPrices(Master master)
    {
        PerUnit = new double[master.Problem.Demands.Length];
        PerStock = new double[master.Problem.Available.Length];
        foreach (var row in master.Rows.Where(row => row.Expression is null))
        {
            (row.Demand >= 0 ? ref PerUnit[row.Demand] : ref PerStock[row.Stock]) = row.Centre;
        }

        var binding = master.Rows.Where(row => row.Expression is not null && row.Centre != 0);
        expressions = [.. binding.Select(row => (row.Expression!, row.Centre))];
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
        var cost = pattern.Cost - (PerStock[pattern.Source.Stock] * pattern.Source.Share);
        foreach (var output in pattern.Outputs)
        {
            cost -= PerUnit[output.Demand] * output.Amount;
        }

        foreach (var (expression, dual) in expressions)
        {
            cost -= dual * expression.Of(pattern);
        }

        return cost;
    }
}
