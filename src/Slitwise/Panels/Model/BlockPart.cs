namespace Slitwise.Panels;

/// <summary>Like parts that lie side by side in a block.</summary>
/// <param name="Part">The part's id.</param>
/// <param name="Count">How many.</param>
/// <param name="Turned">Whether the part's length lies along the sheet's width.</param>
public sealed record BlockPart(string Part, int Count = 1, bool Turned = false);
