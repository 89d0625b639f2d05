namespace Slitwise.Panels.Solver;

/// <summary>The best place found so far for a part.</summary>
internal struct Placement
{
    /// <summary>For a strip or a block that the part would open.</summary>
    public const int New = -1;

    /// <summary>The usable leftover that it would cost.</summary>
    public double Loss;

    public SheetDraft? Sheet;
    public Shape Shape;
    public int Strip;
    public int Block;
}
