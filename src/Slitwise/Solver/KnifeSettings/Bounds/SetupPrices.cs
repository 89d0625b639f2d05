using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings.Bounds;

/// <summary>The dual prices of a <see cref="SetupMaster"/>, as its pricing needs them.</summary>
internal sealed class SetupPrices(Problem problem)
{
    /// <summary>What a unit of material cost counts for, from 0 to 1.</summary>
    public double CostWeight { get; set; }

    /// <summary>By demand.</summary>
    public double[] PerUnit { get; } = new double[problem.Demands.Length];

    /// <summary>By stock.</summary>
    public double[] PerStockRoll { get; } = new double[problem.Available.Length];

    /// <summary>By cut: the charge for a whole setting.</summary>
    public double[] PerSetting { get; } = new double[problem.SetupCosts.Length];

    /// <summary>By cut: the reward for each roll that it slits.</summary>
    public double[] PerRoll { get; } = new double[problem.SetupCosts.Length];

    /// <summary>By cut: the reward for each cell of the width of an intermediate that it slits.</summary>
    public double[] PerCell { get; } = new double[problem.SetupCosts.Length];
}
