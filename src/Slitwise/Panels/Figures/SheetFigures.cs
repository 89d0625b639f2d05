namespace Slitwise.Panels;

/// <summary>How many of one size of sheet a plan cuts.</summary>
/// <param name="Sheet">The sheet.</param>
/// <param name="Used">How many are cut.</param>
/// <param name="PartArea">The area of the parts that they give.</param>
public sealed record SheetFigures(PanelSheet Sheet, long Used, decimal PartArea)
{
    /// <summary>How many stay in stock; null where there is no limit.</summary>
    public long? Left => Sheet.Available - Used;

    /// <summary>The share of the sheets cut that becomes parts; 0 where none is cut.</summary>
    public decimal Yield => Used == 0 ? 0 : PartArea / (Used * Sheet.Area);
}
