namespace Slitwise.Solver.Shared;

/// <summary>
/// Counts effort, at roughly two nanoseconds a unit. Searches are budgeted and interleaved by effort and not by the
/// clock, so that a seed gives the same plan on any machine.
/// </summary>
internal sealed class EffortCounter
{
    public const long PerSecond = 500_000_000;

    public long Total { get; private set; }

    public void Add(long effort) => Total += effort;
}
