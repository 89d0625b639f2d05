using System.ComponentModel;
using System.Diagnostics;

namespace Slitwise.Web.Solving;

/// <summary>How far a running solve is. The cost is null until there is a whole plan, and the bound until there is one.</summary>
internal sealed record Progress(decimal? Cost, decimal? LowerBound, double Seconds)
{
    [Description("While there is no whole plan, the figures of the best partial one.")]
    public PartialPlanFigures? Partial { get; init; }
}

/// <summary>The part of a solve that exists only while it runs.</summary>
internal sealed class RunningSolve(CancellationToken shutdown) : IProgress<SolveProgress>, IDisposable
{
    private readonly CancellationTokenSource source = CancellationTokenSource.CreateLinkedTokenSource(shutdown);
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private volatile SolveProgress? latest;
    private volatile bool wasStopped;

    public CancellationToken Cancellation => source.Token;

    /// <summary>Whether a user stopped it, as opposed to the server shutting down.</summary>
    public bool WasStopped => wasStopped;

    public Progress Progress
    {
        get
        {
            var now = latest;
            return new(now?.Cost, now?.LowerBound, Math.Round(clock.Elapsed.TotalSeconds, 2)) { Partial = now?.Partial };
        }
    }

    public void Report(SolveProgress value) => latest = value;

    public void Stop()
    {
        wasStopped = true;
        source.Cancel();
    }

    public void Dispose() => source.Dispose();
}
