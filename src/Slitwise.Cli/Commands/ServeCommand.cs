using System.CommandLine;

namespace Slitwise.Cli.Commands;

/// <summary>The command that starts the workbench.</summary>
internal static class ServeCommand
{
    public static IEnumerable<Command> Create() => [];
}
