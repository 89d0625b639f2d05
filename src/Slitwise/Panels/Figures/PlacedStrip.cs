namespace Slitwise.Panels;

/// <summary>One strip where it lies on its sheet.</summary>
/// <param name="Number">Its place in the order of cutting, from 1.</param>
/// <param name="Size">Its width, measured across the strips.</param>
/// <param name="Group">The group that it goes through, if any.</param>
/// <param name="Place">Where it lies.</param>
public sealed record PlacedStrip(int Number, decimal Size, PanelGroup? Group, SheetRectangle Place);
