namespace Slitwise.Classics.Common;

/// <summary>The answer to a <see cref="Sack"/>.</summary>
/// <param name="Load">What the first cut makes.</param>
/// <param name="Ceiling">No filling of any kind is worth more; infinite where the method proves nothing.</param>
internal sealed record Filling(Load Load, double Ceiling = double.PositiveInfinity);
