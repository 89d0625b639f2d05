namespace Slitwise.Panels.Solver;

/// <summary>So many of one thing.</summary>
internal readonly record struct Lot<T>(T Of, int Count);
