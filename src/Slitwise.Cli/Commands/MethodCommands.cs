using System.CommandLine;

namespace Slitwise.Cli.Commands;

/// <summary>The commands that list and compare the survey's methods.</summary>
internal static class MethodCommands
{
    public static IEnumerable<Command> Create() => [];
}
