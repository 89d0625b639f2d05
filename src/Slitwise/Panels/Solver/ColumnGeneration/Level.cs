namespace Slitwise.Panels.Solver;

/// <summary>A height of slot in one layout: a row of the master.</summary>
internal sealed class Level(Layout layout, long height, int row)
{
    public Layout Layout => layout;

    public long Height => height;

    public int Row => row;

    /// <summary>The decided strips of this height that wait for a slot.</summary>
    public int Waiting { get; set; }

    /// <summary>What the linear program would pay for one more such slot.</summary>
    public double Price { get; set; }
}
