namespace Slitwise.Panels;

/// <summary>One part where it lies on its sheet.</summary>
/// <param name="Part">What it is.</param>
/// <param name="Place">Where it lies.</param>
/// <param name="Turned">Whether its length lies along the sheet's width.</param>
/// <param name="Strip">The number of its strip, from 1.</param>
public sealed record PlacedPart(PanelPart Part, SheetRectangle Place, bool Turned, int Strip);
