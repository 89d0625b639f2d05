using System.Collections.Concurrent;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Slitwise.Web.Storage;

namespace Slitwise.Web.Solving;

/// <summary>Runs the stored solves, oldest first, on a fixed number of workers.</summary>
internal sealed partial class SolveQueue(SolveStore solves, WorkbenchOptions options, ILogger<SolveQueue> logger) : BackgroundService
{
    // A worker also looks by itself this often, which carries it over a store that failed for a while.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    private readonly SemaphoreSlim arrivals = new(0);
    private readonly ConcurrentDictionary<string, RunningSolve> running = new();

    // Held while a solve passes from waiting to running, so that a cancellation finds it in one state or the other.
    private readonly Lock handover = new();

    /// <summary>Tells the workers that a solve has been stored.</summary>
    public void Wake() => arrivals.Release();

    public Progress? ProgressOf(string id) => running.GetValueOrDefault(id)?.Progress;

    public void Cancel(string id)
    {
        lock (handover)
        {
            solves.CancelIfWaiting(id);
            running.GetValueOrDefault(id)?.Stop();
        }
    }

    public override void Dispose()
    {
        base.Dispose();
        arrivals.Dispose();
    }

    protected override Task ExecuteAsync(CancellationToken stoppingToken) => Task.WhenAll(
        Enumerable.Range(0, options.Workers).Select(_ =>
            Task.Factory.StartNew(
                () => Work(stoppingToken), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)));

    private void Work(CancellationToken shutdown)
    {
        while (!shutdown.IsCancellationRequested)
        {
            try
            {
                if (!RunNext(shutdown))
                {
                    arrivals.Wait(Patience, shutdown);
                }
            }
            catch (OperationCanceledException) when (shutdown.IsCancellationRequested)
            {
                return;
            }
            catch (Microsoft.Data.Sqlite.SqliteException error)
            {
                LogStoreFailure(error);
                shutdown.WaitHandle.WaitOne(Patience);
            }
        }
    }

    private bool RunNext(CancellationToken shutdown)
    {
        using var run = new RunningSolve(shutdown);
        ClaimedSolve? claimed;
        lock (handover)
        {
            claimed = solves.ClaimNext();
            if (claimed is null)
            {
                return false;
            }

            running[claimed.Solve.Id] = run;
        }

        try
        {
            var (state, result) = Attempt(claimed, run);
            if (shutdown.IsCancellationRequested && !run.WasStopped)
            {
                solves.Release(claimed.Solve.Id);
            }
            else
            {
                solves.Finish(claimed.Solve, state, result.Plans, result.Faults);
            }

            return true;
        }
        finally
        {
            lock (handover)
            {
                running.TryRemove(claimed.Solve.Id, out _);
            }
        }
    }

    private (SolveState, SolveResult) Attempt(ClaimedSolve claimed, RunningSolve run)
    {
        try
        {
            var threads = Math.Max(1, Environment.ProcessorCount / options.Workers);
            var result = Solver.Run(claimed, threads, run, run.Cancellation);
            return (run.WasStopped ? SolveState.Cancelled : SolveState.Done, result);
        }
        catch (OperationCanceledException) when (run.Cancellation.IsCancellationRequested)
        {
            return (SolveState.Cancelled, new([], []));
        }
        catch (InvalidJobException invalid)
        {
            return (SolveState.Failed, new([], invalid.Faults));
        }
        catch (Exception error) when (error.GetBaseException() is SolverUnavailableException unavailable)
        {
            return (SolveState.Failed, new([], [unavailable.Cause.At("solve")]));
        }
        catch (Exception error)
        {
            LogSolveFailure(claimed.Solve.Id, error);
            return (SolveState.Failed, new([], [ServerMessages.InternalError(Message.Of(error)).At("solve")]));
        }
    }

    [LoggerMessage(LogLevel.Error, "Solve {Id} failed.")]
    private partial void LogSolveFailure(string id, Exception error);

    [LoggerMessage(LogLevel.Error, "The store cannot be written. A solve that was running starts again with the server.")]
    private partial void LogStoreFailure(Exception error);
}
