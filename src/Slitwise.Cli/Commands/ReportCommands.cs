using System.CommandLine;
using Slitwise.Cli.Input;
using Slitwise.Cli.Output;
using Slitwise.Cli.Panels;
using Slitwise.Formats;

namespace Slitwise.Cli.Commands;

/// <summary><c>slitwise report</c>: makes papers from a saved plan.</summary>
internal static class ReportCommands
{
    public static IEnumerable<Command> Create()
    {
        var command = new Command("report", "Write a saved plan as a page, cut sheets, a workbook, CSV or a drawing.");
        var input = new JobInput(command, withPlan: true);
        var locks = new LockOption(command);
        var output = new PlanOutput(command);
        command.SetAction(parsed =>
        {
            var planPath = input.PlanPath(parsed);
            if (output.Paths(parsed).Count == 0)
            {
                throw new InvalidJobException("--out", OutputMessages.NoFileNamed());
            }

            if (input.ReadPanels(parsed) is { } panels)
            {
                return PanelCommands.Report(parsed, panels, input, output);
            }

            output.Check(parsed, [.. input.Files(parsed), planPath]);
            var job = locks.Apply(parsed, input.Read(parsed));
            output.Write(parsed, job, InputFile.Read(planPath, bytes => ReadVerified(job, bytes)));
            return ExitCode.Success;
        });
        return [command];
    }

    private static Plan ReadVerified(Job job, ReadOnlyMemory<byte> bytes)
    {
        if (PlanJson.IsKnapsack(bytes))
        {
            throw new InvalidJobException("file", InputMessages.KnapsackHasNoReports());
        }

        var plan = PlanJson.Read(bytes);
        return Verifier.Check(job, plan) is { Count: > 0 } faults ? throw new InvalidJobException(faults) : plan;
    }
}
