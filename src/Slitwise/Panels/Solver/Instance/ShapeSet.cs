namespace Slitwise.Panels.Solver;

/// <summary>The shapes of all items for strips of one direction.</summary>
internal sealed class ShapeSet
{
    public ShapeSet(StripDirection direction, Shape[][] byItem)
    {
        Direction = direction;
        ByItem = byItem;
        var families = new SortedDictionary<int, List<Shape>>();
        foreach (var shapes in byItem)
        {
            foreach (var shape in shapes)
            {
                families.TryAdd(shape.Rule.Index, []);
                families[shape.Rule.Index].Add(shape);
                LengthStep = Ticks.Gcd(LengthStep, shape.Length);
                HeightStep = Ticks.Gcd(HeightStep, shape.Height);
                StripStep = Ticks.Gcd(Ticks.Gcd(StripStep, shape.Height), shape.StripHeight);
                StripStep = Ticks.Gcd(StripStep, shape.Rule.EdgeTrim);
            }
        }

        ByRule = [.. families.Values];
        foreach (var family in ByRule)
        {
            family.Sort((a, b) => (a.Height, a.Length, a.Index).CompareTo((b.Height, b.Length, b.Index)));
        }
    }

    public StripDirection Direction { get; }

    /// <summary>For each item up to two shapes, the lower first.</summary>
    public Shape[][] ByItem { get; }

    /// <summary>The shapes that may share a strip, each list by rising height.</summary>
    public List<Shape>[] ByRule { get; }

    /// <summary>Every shape's length is a multiple of this.</summary>
    public long LengthStep { get; }

    /// <summary>Every shape's height is a multiple of this.</summary>
    public long HeightStep { get; }

    /// <summary>Every strip's height is a multiple of this.</summary>
    public long StripStep { get; }
}
