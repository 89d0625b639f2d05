using System.Runtime.InteropServices;

namespace Slitwise.Cli.Solving;

/// <summary>
/// Points the process's standard output at nothing while a solver runs: HiGHS's MIP prints a stray line now and then,
/// even when told not to, and that would spoil a plan that is piped to another program.
/// </summary>
internal sealed partial class NativeSilence : IDisposable
{
    private const int StandardOutput = 1;

    private readonly int saved;

    private NativeSilence(int saved) => this.saved = saved;

    /// <summary>Null where it cannot be done: on Windows it would close the handle that the console writes to.</summary>
    public static NativeSilence? Start()
    {
        if (OperatingSystem.IsWindows() || Duplicate(StandardOutput) is not (>= 0 and var saved))
        {
            return null;
        }

        using var nothing = File.OpenHandle("/dev/null", FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        _ = Duplicate((int)nothing.DangerousGetHandle(), StandardOutput);
        return new NativeSilence(saved);
    }

    public void Dispose()
    {
        // What C has buffered would otherwise come out at exit.
        _ = Flush(0);
        _ = Duplicate(saved, StandardOutput);
        _ = Close(saved);
    }

    [LibraryImport("libc", EntryPoint = "dup")]
    private static partial int Duplicate(int descriptor);

    [LibraryImport("libc", EntryPoint = "dup2")]
    private static partial int Duplicate(int descriptor, int onto);

    [LibraryImport("libc", EntryPoint = "close")]
    private static partial int Close(int descriptor);

    [LibraryImport("libc", EntryPoint = "fflush")]
    private static partial int Flush(nint stream);
}
