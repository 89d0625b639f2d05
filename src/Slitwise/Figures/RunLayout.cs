namespace Slitwise;

/// <summary>One run, laid out.</summary>
/// <param name="Number">Its place in the plan, from 1. The labels of its pieces begin with it.</param>
/// <param name="Run">The run.</param>
/// <param name="Stock">Its stock.</param>
/// <param name="Slitter">Its slitter, where the job has slitters.</param>
/// <param name="Roll">The first cut of each of its rolls.</param>
/// <param name="Trim">The width of one roll that ends neither as finished strip nor as a remnant, over all phases.</param>
public sealed record RunLayout(int Number, Run Run, Stock Stock, Slitter? Slitter, RollLayout Roll, decimal Trim);
