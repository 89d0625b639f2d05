namespace Slitwise.Panels.Solver;

/// <summary>An item lying one way in the strips of one direction. Its length runs along the strip, and its height across.</summary>
internal sealed class Shape
{
    public Shape(int index, int item, bool turned, long length, long height, StripRule rule)
    {
        Index = index;
        Item = item;
        Turned = turned;
        Length = length;
        Height = height;
        Rule = rule;
        StripHeight = rule.StripHeight(height);
        Alone = new Block([new(this, 1)]);
    }

    /// <summary>Its place in <see cref="PanelInstance.Shapes"/>.</summary>
    public int Index { get; }

    public int Item { get; }

    public bool Turned { get; }

    public long Length { get; }

    public long Height { get; }

    public StripRule Rule { get; }

    /// <summary>The height of the lowest strip that holds it.</summary>
    public long StripHeight { get; }

    /// <summary>The block that holds one of these and nothing else.</summary>
    public Block Alone { get; }
}
