namespace Slitwise.Classics.Haessler1971;

/// <summary>What the next pattern must achieve: Haessler's conditions (a), (b) and (c).</summary>
/// <param name="MaxTrim">The most width that is not strips.</param>
/// <param name="LeastPieces">The fewest strips.</param>
/// <param name="MostPieces">The most strips.</param>
/// <param name="LeastRun">The rolls that it must be able to run without exceeding an order.</param>
internal readonly record struct Aspiration(int MaxTrim, int LeastPieces, int MostPieces, int LeastRun);
