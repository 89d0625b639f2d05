using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Slitwise.Cli;

/// <summary>
/// The command on the .NET runtime, which lies beside the native one. The server runs there: ASP.NET binds its routes by
/// reflection, and a server gains nothing from a quick start.
/// </summary>
internal static partial class PortableLauncher
{
    /// <summary>Runs this process's command line in the portable launcher, and gives its exit code.</summary>
    /// <exception cref="IOException">The launcher is not there.</exception>
    public static int HandOver()
    {
        var path = Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "slitwise-portable.exe" : "slitwise-portable");
        if (!File.Exists(path))
        {
            throw new IOException($"{path}: not found. This command needs the whole folder that slitwise came in.");
        }

        var arguments = Environment.GetCommandLineArgs()[1..];
        if (!OperatingSystem.IsWindows())
        {
            // The process is replaced, so that a service manager's signals reach the server itself.
            _ = Execute(path, [path, .. arguments, null]);
            throw new IOException($"{path}: cannot be started: {Marshal.GetLastPInvokeErrorMessage()}");
        }

        // Ctrl-C reaches both processes, and this one has to outlast the other.
        Console.CancelKeyPress += (_, pressed) => pressed.Cancel = true;
        using var process = Process.Start(path, arguments);
        process.WaitForExit();
        return process.ExitCode;
    }

    [LibraryImport("libc", EntryPoint = "execv", StringMarshalling = StringMarshalling.Utf8, SetLastError = true)]
    private static partial int Execute(string path, string?[] arguments);
}
