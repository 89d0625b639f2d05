using System.Runtime.ExceptionServices;

namespace Slitwise.Solver.Shared;

/// <summary>A search that works in steps, pausing at each element.</summary>
/// <param name="Steps">The work; it ends when the search has nothing left to do.</param>
/// <param name="Counter">Its effort so far.</param>
/// <param name="IsOver">Whether it is to be stopped.</param>
/// <param name="Place">Its place in the queue after a step, usually its effort over its share. The least goes next.</param>
internal sealed record Worker(IEnumerable<bool> Steps, EffortCounter Counter, Func<bool> IsOver, Func<double> Place);

/// <summary>Runs workers on a number of threads, always stepping the one that has had the least of its share.</summary>
internal static class WorkScheduler
{
    private const int StackBytes = 16 << 20;

    /// <summary>Charged for each step, so that a worker which only waits still gives way.</summary>
    private const int EffortOfAStep = 100;

    public static void Run(IReadOnlyList<Worker> workers, int threads)
    {
        var waiting = new PriorityQueue<Turn, double>();
        for (var i = 0; i < workers.Count; i++)
        {
            waiting.Enqueue(new Turn(workers[i], workers[i].Steps.GetEnumerator()), i - workers.Count);
        }

        InParallel(Math.Min(threads, workers.Count), () =>
        {
            for (Turn? turn = null; (turn = Next(waiting, turn)) is not null;)
            {
                if (turn.Worker.IsOver() || !turn.Steps.MoveNext())
                {
                    turn.Steps.Dispose();
                    turn = null;
                }
            }
        });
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

    private static Turn? Next(PriorityQueue<Turn, double> waiting, Turn? done)
    {
        lock (waiting)
        {
            if (done is not null)
            {
                done.Worker.Counter.Add(EffortOfAStep);
                waiting.Enqueue(done, done.Worker.Place());
            }

            return waiting.Count > 0 ? waiting.Dequeue() : null;
        }
    }

    private sealed record Turn(Worker Worker, IEnumerator<bool> Steps);
}
