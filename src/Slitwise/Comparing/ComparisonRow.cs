namespace Slitwise;

/// <summary>What one method made of a job.</summary>
/// <param name="Method">The method's name; null for the default solver.</param>
/// <param name="Plan">Its plan; null where it cannot take the job.</param>
/// <param name="Refusals">Why it cannot; empty where there is a plan.</param>
/// <param name="Elapsed">The time that it took.</param>
public sealed record ComparisonRow(string? Method, Plan? Plan, IReadOnlyList<Fault> Refusals, TimeSpan Elapsed);
