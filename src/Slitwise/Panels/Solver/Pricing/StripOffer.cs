namespace Slitwise.Panels.Solver;

/// <summary>A strip that a sheet could hold, at some prices.</summary>
/// <param name="Height">What it takes of the sheet.</param>
/// <param name="Profit">What it is worth, less its cost.</param>
/// <param name="Limit">The most that one sheet can hold.</param>
/// <param name="Strip">How it is cut; null where only its profit matters.</param>
internal readonly record struct StripOffer(long Height, double Profit, int Limit, Strip? Strip);
