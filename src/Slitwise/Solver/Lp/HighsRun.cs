using System.Runtime.InteropServices;

namespace Slitwise.Solver.Lp;

/// <summary>
/// Runs HiGHS so that the caller is back by its deadline. HiGHS is asked to stop through its callbacks, but its integer
/// solver does not look at them in presolve, clique extraction or rounding. So that one runs on a thread of its own,
/// which is left behind to finish if it is late; the best solution and bound that it has announced are kept.
/// </summary>
internal sealed class HighsRun : IDisposable
{
    // HiGHS's numbers for its callbacks.
    private const int SimplexInterrupt = 1, MipImprovingSolution = 4, MipInterrupt = 6;

    private const int StackBytes = 16 << 20;
    private const int CallbacksPerStep = 8;
    private const int PollMilliseconds = 10, GraceMilliseconds = 30;

    private readonly Highs.Handle highs;
    private readonly Lock gate = new();
    private GCHandle self;
    private Deadline deadline;
    private int columns;
    private bool running, disposed;

    // For a run in steps: HiGHS's thread signals the first when it pauses or ends, and waits for the second.
    private SemaphoreSlim? paused, resumed;
    private int callbacks;

    public unsafe HighsRun(Highs.Handle highs)
    {
        this.highs = highs;
        self = GCHandle.Alloc(this, GCHandleType.Weak);
        Highs.SetCallback(highs, &Listen, GCHandle.ToIntPtr(self));
        Highs.StartCallback(highs, SimplexInterrupt);
    }

    /// <summary>Whether a run was left behind. The model must then not be touched again.</summary>
    public bool IsAbandoned { get; private set; }

    /// <summary>The best solution that the last integer run announced.</summary>
    public AnnouncedSolution? Best { get; private set; }

    /// <summary>The last lower bound that it announced.</summary>
    public double Bound { get; private set; }

    /// <summary>The simplex iterations that it has announced.</summary>
    public long Iterations { get; private set; }

    /// <summary>Told of each better solution of an integer run, on that run's thread.</summary>
    public Action<double[]>? Improved { get; set; }

    public void RunLinear(Deadline until)
    {
        deadline = until;
        Highs.Run(highs);
    }

    /// <summary>Returns false if the run was left behind.</summary>
    public bool RunInteger(Deadline until, int columnCount)
    {
        var thread = Start(until, columnCount);
        while (!until.Passed && !thread.Join(PollMilliseconds))
        {
        }

        thread.Join(GraceMilliseconds);
        lock (gate)
        {
            IsAbandoned = running;
            return !IsAbandoned;
        }
    }

    /// <summary>
    /// Lets HiGHS work only while the caller waits for the next step, so that it takes its turns like any other search. Each step
    /// says whether HiGHS has ended. If the caller stops early or the deadline passes, the run is left behind.
    /// </summary>
    public IEnumerable<bool> RunIntegerInSteps(Deadline until, int columnCount)
    {
        paused = new SemaphoreSlim(0);
        resumed = new SemaphoreSlim(0);
        Start(until, columnCount);
        try
        {
            while (WaitForPause())
            {
                var hasEnded = !running;
                yield return hasEnded;
                if (hasEnded)
                {
                    yield break;
                }

                resumed.Release();
            }
        }
        finally
        {
            lock (gate)
            {
                IsAbandoned = running;
            }

            resumed.Release();
        }
    }

    /// <summary>Frees the model, or leaves that to a run that is still going.</summary>
    public void Dispose()
    {
        lock (gate)
        {
            disposed = true;
            ReleaseIfIdle();
        }
    }

    [UnmanagedCallersOnly]
    private static unsafe void Listen(int kind, byte* message, void* output, int* interrupt, nint data)
    {
        if (GCHandle.FromIntPtr(data).Target is not HighsRun run)
        {
            return;
        }

        if (kind is MipInterrupt or MipImprovingSolution)
        {
            run.Note(output, withSolution: kind == MipImprovingSolution);
        }

        if (kind == MipInterrupt && run.paused is not null && !run.IsAbandoned && ++run.callbacks % CallbacksPerStep == 0)
        {
            run.paused.Release();
            run.resumed!.Wait();
        }

        if (kind is SimplexInterrupt or MipInterrupt && interrupt != null)
        {
            *interrupt = run.deadline.Passed || run.IsAbandoned ? 1 : 0;
        }
    }

    private Thread Start(Deadline until, int columnCount)
    {
        deadline = until;
        columns = columnCount;
        Best = null;
        Bound = double.NegativeInfinity;
        running = true;
        Highs.StartCallback(highs, MipInterrupt);
        Highs.StartCallback(highs, MipImprovingSolution);
        var thread = new Thread(RunAndRelease, StackBytes) { IsBackground = true, Name = "HiGHS" };
        thread.Start();
        return thread;
    }

    /// <summary>False if the deadline passed first.</summary>
    private bool WaitForPause()
    {
        while (!deadline.Passed)
        {
            if (paused!.Wait(PollMilliseconds))
            {
                return true;
            }
        }

        return false;
    }

    private unsafe void Note(void* output, bool withSolution)
    {
        lock (gate)
        {
            if (IsAbandoned)
            {
                return;
            }

            if (!withSolution)
            {
                Bound = *(double*)Highs.GetCallbackItem(output, "mip_dual_bound");
                Iterations = *(long*)Highs.GetCallbackItem(output, "mip_total_lp_iterations");
                return;
            }

            var values = new ReadOnlySpan<double>(Highs.GetCallbackItem(output, "mip_solution"), columns).ToArray();
            Best = new AnnouncedSolution(values, *(double*)Highs.GetCallbackItem(output, "objective_function_value"));
            Improved?.Invoke(values);
        }
    }

    private void RunAndRelease()
    {
        Highs.Run(highs);
        lock (gate)
        {
            running = false;
            ReleaseIfIdle();
        }

        paused?.Release();
    }

    private void ReleaseIfIdle()
    {
        if (disposed && !running && self.IsAllocated)
        {
            highs.Dispose();
            self.Free();
        }
    }
}

/// <summary>A solution of an integer model, by column.</summary>
internal sealed record AnnouncedSolution(double[] Values, double Objective);

/// <summary>Where an integer solve stands after a step.</summary>
/// <param name="Best">Its best solution, which may be above the cutoff.</param>
/// <param name="Bound">No solution below the cutoff costs less.</param>
/// <param name="IsComplete">Whether it has proven that none below the cutoff is better than the best.</param>
internal readonly record struct IntegerProgress(AnnouncedSolution? Best, double Bound, bool IsComplete);
