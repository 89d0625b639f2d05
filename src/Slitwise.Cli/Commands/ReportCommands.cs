using System.CommandLine;

namespace Slitwise.Cli.Commands;

/// <summary>The commands that make papers from a saved plan.</summary>
internal static class ReportCommands
{
    public static IEnumerable<Command> Create() => [];
}
