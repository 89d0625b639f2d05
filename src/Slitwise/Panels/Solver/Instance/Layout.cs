namespace Slitwise.Panels.Solver;

/// <summary>A type of sheet with a direction for its strips. Each strip has its whole length, and the strips share its height.</summary>
internal sealed class Layout(int index, SheetType sheet, ShapeSet shapes, long length, long height)
{
    /// <summary>Its place in <see cref="PanelInstance.Layouts"/>.</summary>
    public int Index { get; } = index;

    public SheetType Sheet { get; } = sheet;

    public ShapeSet Shapes { get; } = shapes;

    public long Length { get; } = length;

    public long Height { get; } = height;

    public double Area => (double)Length * Height;

    public bool Holds(Shape shape) => shape.Length <= Length && shape.StripHeight <= Height;

    public bool HoldsItem(int item)
    {
        var ways = Shapes.ByItem[item];
        return ways.Length > 0 && (Holds(ways[0]) || Holds(ways[^1]));
    }
}
