namespace Slitwise;

/// <summary>What a plan makes of one order. Amounts are in the order's unit.</summary>
/// <param name="Order">The order.</param>
/// <param name="Made">The amount made.</param>
/// <param name="Strips">The strips cut; a fraction where the stock is divisible.</param>
/// <param name="Surplus">What is made beyond the quantity.</param>
/// <param name="Missing">How far the amount is below the order's least; 0 if the order is met.</param>
/// <param name="Runs">The numbers of the runs that make it, in cutting sequence.</param>
public sealed record OrderFigures(Order Order, decimal Made, decimal Strips, decimal Surplus, decimal Missing, IReadOnlyList<int> Runs);
