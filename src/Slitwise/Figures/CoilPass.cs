namespace Slitwise;

/// <summary>Which stretch of a divisible stock one run takes.</summary>
/// <param name="Number">Its place among the runs from that stock, from 1.</param>
/// <param name="Of">How many runs the plan has from that stock.</param>
/// <param name="From">The rolls of that stock used before it.</param>
/// <param name="To">The rolls of that stock used once it is cut.</param>
public sealed record CoilPass(int Number, int Of, decimal From, decimal To);
