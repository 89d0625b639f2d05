using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings.Bounds;

/// <summary>One stock roll of the relaxation, by what it adds to the master's rows.</summary>
internal sealed class RelaxedPattern(Source source, int cuts)
{
    public Source Source => source;

    public double Cost { get; set; }

    /// <summary>By demand.</summary>
    public Dictionary<int, double> Made { get; } = [];

    /// <summary>By cut: the shares of settings that its rolls use up.</summary>
    public double[] Settings { get; } = new double[cuts];

    /// <summary>By cut: its rolls.</summary>
    public double[] Rolls { get; } = new double[cuts];

    /// <summary>By cut: the cells of its intermediates.</summary>
    public double[] Cells { get; } = new double[cuts];
}
