using System.CommandLine;
using System.Runtime.CompilerServices;
using Slitwise.Cli.Daily;
using Slitwise.Cli.Output;
using Slitwise.Web;

namespace Slitwise.Cli.Commands;

/// <summary><c>slitwise backup</c> and <c>slitwise restore</c>, which work whether or not the server is running.</summary>
/// <remarks>Only <see cref="Run"/> may name a type of Slitwise.Web, so that no other command loads ASP.NET.</remarks>
internal static class StoreCommands
{
    public static IEnumerable<Command> Create() =>
    [
        Create(new("backup", "Copy the workbench's jobs, plans and cuts to one file."), isRestore: false),
        Create(new("restore", "Replace the workbench's jobs, plans and cuts with a backup."), isRestore: true),
    ];

    private static Command Create(Command command, bool isRestore)
    {
        var file = new Argument<string>("file") { Description = "The backup." };
        var data = new Option<string?>("--data")
        {
            Description = "The server's data folder (default: slitwise in your data folder).",
            HelpName = "FOLDER",
        };
        command.Add(file);
        command.Add(data);
        command.SetAction(parsed => RuntimeFeature.IsDynamicCodeSupported
            ? Run(parsed.GetValue(file)!, parsed.GetValue(data), isRestore)
            : PortableLauncher.HandOver());
        return command;
    }

    private static int Run(string file, string? dataFolder, bool isRestore)
    {
        var folder = dataFolder ?? new WorkbenchOptions().DataFolder;
        if (!isRestore)
        {
            OutputFile.Check(file, []);
            StoreBackup.Save(folder, file);
            Summary.PrintWritten([file]);
            return ExitCode.Success;
        }

        try
        {
            using var backup = File.OpenRead(file);
            var jobs = StoreBackup.Restore(folder, backup);
            Terminal.Line(DailyCliMessages.Restored(jobs, Path.Combine(folder, $"slitwise.db{StoreBackup.BeforeRestore}")));
            return ExitCode.Success;
        }
        catch (WorkbenchException error)
        {
            throw new InvalidJobException("restore", error.Message);
        }
    }
}
