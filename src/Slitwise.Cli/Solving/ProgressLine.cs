using Slitwise.Cli.Output;

namespace Slitwise.Cli.Solving;

/// <summary>One line on standard error that shows the time, cost, bound and gap while a solver runs.</summary>
internal sealed class ProgressLine : IProgress<SolveProgress>, IDisposable
{
    private static readonly TimeSpan Beat = TimeSpan.FromSeconds(0.2);

    private readonly ManualResetEventSlim done = new();
    private readonly Thread painter;
    private readonly TimeSpan limit;
    private readonly int width = Console.WindowWidth > 1 ? Console.WindowWidth - 1 : 79;
    private volatile SolveProgress? latest;

    private ProgressLine(TimeSpan limit)
    {
        this.limit = limit;

        // Not a timer: the solver may keep every thread of the pool busy.
        painter = new Thread(Paint) { IsBackground = true };
        painter.Start();
    }

    /// <summary>Null unless standard error is a terminal.</summary>
    public static ProgressLine? Start(TimeSpan limit) => Console.IsErrorRedirected ? null : new ProgressLine(limit);

    public static string Describe(SolveProgress? progress, TimeSpan elapsed, TimeSpan limit)
    {
        var state = progress switch
        {
            null => ProgressMessages.Solving(),
            { Cost: { } cost } => ProgressMessages.Whole(cost, progress.LowerBound, Terminal.Gap(cost, progress.LowerBound)),
            { Partial: { } partial } => ProgressMessages.Partial(partial.Total, partial.LowerBound, Terminal.Gap(partial)),
            _ => ProgressMessages.NoPlan(progress.LowerBound),
        };
        var hint = ProgressMessages.Hint(stopping: Interruption.Happened);
        return Terminal.Say(ProgressMessages.Line((decimal)elapsed.TotalSeconds, (decimal)limit.TotalSeconds, state, hint));
    }

    public void Report(SolveProgress value) => latest = value;

    public void Dispose()
    {
        done.Set();
        painter.Join();
        done.Dispose();
    }

    private void Paint()
    {
        var painted = false;
        while (!done.Wait(Beat))
        {
            Show(Describe(latest, Program.Elapsed, limit));
            painted = true;
        }

        if (painted)
        {
            Show("");
        }
    }

    private void Show(string text) => Console.Error.Write($"\r{text.PadRight(width)[..width]}\r");
}
