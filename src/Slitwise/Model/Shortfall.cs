namespace Slitwise;

/// <summary>An order that a partial plan leaves short.</summary>
/// <param name="Order">The order's id.</param>
/// <param name="Missing">How far the amount made is below the order's least, in its unit.</param>
/// <param name="Reason">Why, in a planner's words.</param>
public sealed record Shortfall(string Order, decimal Missing, string Reason);
