namespace Slitwise;

/// <summary>What a label stands for in a plan, and how far the floor is with it.</summary>
/// <param name="Code">Its label in full, with the roll or rolls.</param>
/// <param name="Run">Its run.</param>
/// <param name="Piece">The piece; null for the run's stock roll.</param>
/// <param name="Rolls">The rolls that the label covers.</param>
/// <param name="Made">On how many of them the piece exists, because what it comes from has been slit.</param>
/// <param name="Cut">On how many of them this stock roll or intermediate has itself been slit.</param>
/// <param name="PlannedWeight">Its weight by the plan, where the label covers one roll.</param>
/// <param name="ActualWeight">Its weight on the scale, if that is recorded.</param>
public sealed record FoundPiece(
    string Code, RunLayout Run, PlacedPiece? Piece, int Rolls, int Made, int Cut, decimal? PlannedWeight, decimal? ActualWeight);
