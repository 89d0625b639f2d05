namespace Slitwise;

/// <summary>A band that runs a roll's whole length and that no piece may cover.</summary>
/// <param name="From">Where it starts, from the roll's left edge.</param>
/// <param name="To">Where it ends, from the roll's left edge.</param>
public sealed record Defect(decimal From, decimal To);
