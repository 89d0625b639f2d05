namespace Slitwise.Classics.Common;

/// <summary>What a group charges for an intermediate of one stock. A longer or heavier coil costs more to roll.</summary>
/// <param name="Each">For each intermediate: cost + costPerLength * the stock's length.</param>
/// <param name="PerStep">For each step of its width: costPerWeight * the weight of one step.</param>
internal readonly record struct Tariff(double Each, double PerStep)
{
    public double For(int width) => Each + (PerStep * width);
}
