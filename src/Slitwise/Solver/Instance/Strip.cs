namespace Slitwise.Solver.Instance;

/// <summary>An order, in one of its widths, as one <see cref="CutStage"/> can cut it.</summary>
/// <param name="Demand">The index of the order and of its <see cref="Instance.Demand"/>.</param>
/// <param name="Width">In ticks.</param>
/// <param name="Yield">What one strip adds to the demand, in the demand's own unit.</param>
/// <param name="Cost">Its parting, less the trim cost that it saves.</param>
internal sealed record Strip(int Demand, long Width, double Yield, double Cost)
{
    /// <summary>The fewest lengths that it must be parted into.</summary>
    public double Parts { get; init; } = 1;

    /// <summary>The most lengths that it may be parted into and still be heavy enough.</summary>
    public double MostParts { get; init; } = double.PositiveInfinity;
}
