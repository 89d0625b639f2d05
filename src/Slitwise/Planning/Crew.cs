using System.Runtime.ExceptionServices;

namespace Slitwise.Planning;

/// <summary>A search that works in steps, pausing at each element.</summary>
/// <param name="Steps">The work; it ends when the search has nothing left to do.</param>
/// <param name="Meter">Its effort so far.</param>
/// <param name="Board">It stops when this board's deadline passes.</param>
/// <param name="Share">Its claim on the threads, against other workers'.</param>
/// <param name="SeeksPlans">Whether it is the one to find a first plan.</param>
internal sealed record Worker(IEnumerable<bool> Steps, Meter Meter, Board Board, double Share = 1, bool SeeksPlans = false)
{
    private const double LeadPerDemand = 3e6;

    /// <summary>The least goes next. A first plan for every board comes before better ones for some, but only for a while: there may be none.</summary>
    public double Place => (Meter.Total - (SeeksPlans && Board.Best is null ? 0.97 * Math.Min(Meter.Total, LeadPerDemand * Board.Problem.Demands.Length) : 0)) / Share;
}

/// <summary>Runs workers on a number of threads, always stepping the one that has had the least of its share.</summary>
internal static class Crew
{
    private const int StackBytes = 16 << 20;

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
                if (turn.Worker.Board.Deadline.Passed || !turn.Steps.MoveNext())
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
        var crew = new Thread[Math.Max(1, threads)];
        for (var i = 0; i < crew.Length; i++)
        {
            crew[i] = new Thread(Guarded, StackBytes) { IsBackground = true, Name = "Slitwise " + i };
            crew[i].Start();
        }

        Array.ForEach(crew, thread => thread.Join());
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
                done.Worker.Meter.Add(100);
                waiting.Enqueue(done, done.Worker.Place);
            }

            return waiting.Count > 0 ? waiting.Dequeue() : null;
        }
    }

    private sealed record Turn(Worker Worker, IEnumerator<bool> Steps);
}
