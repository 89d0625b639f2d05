using System.Runtime.CompilerServices;

namespace Slitwise.Panels.Solver;

/// <summary>
/// How much of an empty rectangle is likely to be of use: <c>length² / (length + a) * height² / (height + b)</c>, with a and b
/// the sides of the mean part. That is nearly all of a large rectangle, and nearly nothing of a sliver.
/// </summary>
internal readonly struct LeftoverMeasure
{
    private readonly double shortLength;
    private readonly double shortHeight;

    public LeftoverMeasure(ShapeSet set)
    {
        var shapes = set.ByItem.SelectMany(ways => ways).ToList();
        shortLength = shapes.Average(shape => (double)shape.Length);
        shortHeight = shapes.Average(shape => (double)shape.Height);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(double length, double height) => length * length * height * height / ((length + shortLength) * (height + shortHeight));
}
