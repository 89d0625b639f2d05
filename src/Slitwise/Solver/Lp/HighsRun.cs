using System.Runtime.InteropServices;

namespace Slitwise.Solver.Lp;

/// <summary>
/// Runs HiGHS so that the caller is back by its deadline. HiGHS is asked to stop through its callbacks, but its integer
/// solver does not look at them in presolve, clique extraction or rounding. So that one runs on a thread of its own,
/// which is left behind to finish if it is late; the best solution and bound that it has announced are kept.
/// </summary>
internal sealed unsafe class HighsRun : IDisposable
{
    // HiGHS's numbers for its callbacks.
    private const int SimplexInterrupt = 1, MipImprovingSolution = 4, MipInterrupt = 6;

    private const int StackBytes = 16 << 20;
    private const int PollMilliseconds = 10, GraceMilliseconds = 30;

    private readonly Highs.Handle highs;
    private readonly Lock gate = new();
    private GCHandle self;
    private Deadline deadline;
    private int columns;
    private bool running, disposed;

    public HighsRun(Highs.Handle highs)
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
        deadline = until;
        columns = columnCount;
        Best = null;
        Bound = double.NegativeInfinity;
        running = true;
        Highs.StartCallback(highs, MipInterrupt);
        Highs.StartCallback(highs, MipImprovingSolution);

        var thread = new Thread(RunAndRelease, StackBytes) { IsBackground = true, Name = "HiGHS" };
        thread.Start();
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
    private static void Listen(int kind, byte* message, void* output, int* interrupt, nint data)
    {
        if (GCHandle.FromIntPtr(data).Target is not HighsRun run)
        {
            return;
        }

        if (kind is MipInterrupt or MipImprovingSolution)
        {
            run.Note(output, withSolution: kind == MipImprovingSolution);
        }

        if (kind is SimplexInterrupt or MipInterrupt && interrupt != null)
        {
            *interrupt = run.deadline.Passed ? 1 : 0;
        }
    }

    private void Note(void* output, bool withSolution)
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
