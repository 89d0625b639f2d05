using System.Diagnostics;
using System.Text;

namespace Slitwise.Cli.Tests;

/// <summary>An empty folder in which a test runs the real command, as a process.</summary>
internal sealed class Desk : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("slitwise-");

    public string PathOf(string name) => Path.Combine(folder.FullName, name);

    public void Write(string name, string text) => File.WriteAllText(PathOf(name), text);

    public string Read(string name) => File.ReadAllText(PathOf(name));

    public string[] Files() => [.. folder.GetFiles().Select(file => file.Name).Order(StringComparer.Ordinal)];

    /// <summary>Runs a command line, which is split at its spaces.</summary>
    public Outcome Run(string commandLine, string input = "")
    {
        using var process = Start(commandLine);
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        return Finish(process);
    }

    public Process Start(string commandLine)
    {
        string[] arguments = [Path.Combine(AppContext.BaseDirectory, "Slitwise.Cli.dll"), .. commandLine.Split(' ', StringSplitOptions.RemoveEmptyEntries)];
        return Process.Start(new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", arguments)
        {
            WorkingDirectory = folder.FullName,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,

            // A locale with decimal commas, which must change nothing.
            Environment = { ["LC_ALL"] = "pt_BR.UTF-8" },
        })!;
    }

    public static Outcome Finish(Process process)
    {
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(TimeSpan.FromMinutes(3)))
        {
            process.Kill();
            Assert.Fail("The command did not end.");
        }

        return new Outcome(process.ExitCode, output.Result.ReplaceLineEndings("\n"), error.Result.ReplaceLineEndings("\n"));
    }

    public void Dispose() => folder.Delete(recursive: true);

    internal sealed record Outcome(int ExitCode, string Output, string Error)
    {
        /// <summary>Asserts the exit code, and that the texts were printed: on standard error for bad input, else on standard output.</summary>
        public Outcome Expect(int exitCode, params string[] texts)
        {
            Assert.True(ExitCode == exitCode, $"Exit code {ExitCode}, not {exitCode}.\n{Output}\n{Error}");
            var printed = exitCode == Cli.ExitCode.BadInput ? Error : Output;
            Assert.All(texts, text => Assert.True(printed.Contains(text, StringComparison.Ordinal), $"No \"{text}\" in:\n{printed}"));
            return this;
        }
    }
}
