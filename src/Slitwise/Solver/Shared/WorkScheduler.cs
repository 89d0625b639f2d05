using System.Runtime.ExceptionServices;

namespace Slitwise.Solver.Shared;

/// <summary>A search that works in steps, pausing at each element.</summary>
/// <param name="Steps">The work; it ends when the search has nothing left to do.</param>
/// <param name="Counter">Its effort so far.</param>
/// <param name="IsOver">Whether it is to be stopped. Asked before each step.</param>
/// <param name="Place">Its place in the queue after a step, usually its effort over its share. The least goes next.</param>
internal sealed record Worker(IEnumerable<bool> Steps, EffortCounter Counter, Func<bool> IsOver, Func<double> Place);

/// <summary>Runs workers on a number of threads, always stepping the one that has had the least of its share.</summary>
internal sealed class WorkScheduler(int threads)
{
    private const int StackBytes = 16 << 20;

    /// <summary>Charged for each step, so that a worker which only waits still gives way.</summary>
    private const int EffortOfAStep = 100;

    private readonly PriorityQueue<Turn, (double Place, long Number)> waiting = new();
    private long turns;
    private int unfinished;
    private double now;
    private bool failed;

    /// <summary>Whether there are too few threads for each worker to have one.</summary>
    public bool IsCrowded => unfinished > threads;

    public static void Run(IReadOnlyList<Worker> workers, int threads)
    {
        var scheduler = new WorkScheduler(Math.Min(threads, workers.Count));
        foreach (var worker in workers)
        {
            scheduler.Add(worker);
        }

        scheduler.Run();
    }

    /// <summary>Runs an action on so many new threads, and throws what the first to fail threw.</summary>
    public static void InParallel(int threads, Action work)
    {
        ExceptionDispatchInfo? failure = null;
        var running = new Thread[Math.Max(1, threads)];
        for (var i = 0; i < running.Length; i++)
        {
            running[i] = new Thread(Guarded, StackBytes) { IsBackground = true, Name = "Slitwise " + i };
            running[i].Start();
        }

        Array.ForEach(running, thread => thread.Join());
        failure?.Throw();

        void Guarded()
        {
            try
            {
                work();
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
            }
        }
    }

    /// <summary>Adds a worker, also while others run. It takes its first step before any other takes a further one.</summary>
    public void Add(Worker worker)
    {
        lock (waiting)
        {
            unfinished++;
            waiting.Enqueue(new Turn(worker, worker.Steps.GetEnumerator()), (double.NegativeInfinity, turns++));
            Monitor.Pulse(waiting);
        }
    }

    /// <summary>Adds a worker whose claim on the threads may change as it goes, and has no claim on time that is past.</summary>
    public void Add(IEnumerable<bool> steps, EffortCounter counter, Func<bool> isOver, Func<double> share)
    {
        var place = now;
        var charged = counter.Total;
        Add(new Worker(steps, counter, isOver, () =>
        {
            place += (counter.Total - charged) / share();
            charged = counter.Total;
            return place;
        }));
    }

    /// <summary>Returns when every worker has ended.</summary>
    public void Run() => InParallel(threads, () =>
    {
        try
        {
            for (Turn? turn = null; (turn = Next(turn)) is not null;)
            {
                Step(turn);
            }
        }
        catch
        {
            Fail();
            throw;
        }
    });

    private static void Step(Turn turn)
    {
        if (turn.Worker.IsOver() || !turn.Steps.MoveNext())
        {
            turn.Steps.Dispose();
            turn.HasEnded = true;
        }
    }

    private void Fail()
    {
        lock (waiting)
        {
            failed = true;
            Monitor.PulseAll(waiting);
        }
    }

    private Turn? Next(Turn? done)
    {
        lock (waiting)
        {
            if (done is { HasEnded: false })
            {
                done.Worker.Counter.Add(EffortOfAStep);
                waiting.Enqueue(done, (done.Worker.Place(), turns++));
            }
            else if (done is not null && --unfinished == 0)
            {
                Monitor.PulseAll(waiting);
            }

            // A worker that is still running may add others.
            while (waiting.Count == 0 && unfinished > 0 && !failed)
            {
                Monitor.Wait(waiting);
            }

            if (failed || !waiting.TryDequeue(out var next, out var rank))
            {
                return null;
            }

            now = Math.Max(now, rank.Place);
            return next;
        }
    }

    private sealed record Turn(Worker Worker, IEnumerator<bool> Steps)
    {
        public bool HasEnded { get; set; }
    }
}
