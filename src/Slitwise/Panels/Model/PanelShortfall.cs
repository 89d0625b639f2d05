namespace Slitwise.Panels;

/// <summary>A part that a partial plan leaves short.</summary>
/// <param name="Part">The part's id.</param>
/// <param name="Missing">How far the number made is below the part's least.</param>
/// <param name="Reason">Why, in a planner's words.</param>
public sealed record PanelShortfall(string Part, int Missing, string Reason);
