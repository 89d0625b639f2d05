using System.Runtime.InteropServices;

namespace Slitwise.Cli.Solving;

/// <summary>Turns the first Ctrl-C or SIGTERM into a cancellation, so that the best plan so far is still written.</summary>
internal static class Interruption
{
    /// <summary>A launcher such as <c>dotnet run</c> or <c>timeout</c> passes one signal on twice.</summary>
    private static readonly TimeSpan Echo = TimeSpan.FromSeconds(0.5);

    private static readonly CancellationTokenSource Source = new();
    private static PosixSignalRegistration[]? registrations;
    private static TimeSpan? first;

    public static bool Happened => Source.IsCancellationRequested;

    /// <summary>Listens until the process ends, which covers the writing too. A second signal ends the process at once.</summary>
    public static CancellationToken Listen()
    {
        registrations ??=
            [PosixSignalRegistration.Create(PosixSignal.SIGINT, Handle), PosixSignalRegistration.Create(PosixSignal.SIGTERM, Handle)];
        return Source.Token;
    }

    private static void Handle(PosixSignalContext signal)
    {
        first ??= Program.Elapsed;
        signal.Cancel = Program.Elapsed - first < Echo;
        Source.Cancel();
    }
}
