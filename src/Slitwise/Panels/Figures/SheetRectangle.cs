namespace Slitwise.Panels;

/// <summary>A rectangle on a sheet, measured from the corner at which cutting starts.</summary>
/// <param name="X">Where it starts along the sheet's length.</param>
/// <param name="Y">Where it starts along the sheet's width.</param>
/// <param name="Length">How far it reaches along the sheet's length.</param>
/// <param name="Width">How far it reaches along the sheet's width.</param>
public readonly record struct SheetRectangle(decimal X, decimal Y, decimal Length, decimal Width)
{
    /// <summary>Length times width.</summary>
    public decimal Area => Length * Width;
}
