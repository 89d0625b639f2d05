using System.CommandLine;

namespace Slitwise.Cli.Commands;

/// <summary>The commands that make job files.</summary>
internal static class ImportCommands
{
    public static IEnumerable<Command> Create() => [];
}
