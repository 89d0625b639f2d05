using System.CommandLine;
using Slitwise.Cli.Input;
using Slitwise.Cli.Output;
using Slitwise.Cli.Panels;
using Slitwise.Cli.Solving;

namespace Slitwise.Cli.Commands;

/// <summary><c>slitwise knapsack</c>.</summary>
internal static class KnapsackCommand
{
    public static Command Create()
    {
        var command = new Command("knapsack", "Fill one roll of the first stock, or one of the first sheet, for the greatest value.");
        var input = new JobInput(command);
        var output = new PlanOutput(command);
        var solving = new SolveArguments(command);
        command.SetAction(parsed =>
        {
            if (input.ReadPanels(parsed) is { } panels)
            {
                return PanelCommands.Knapsack(parsed, panels, input, output, solving);
            }

            var job = input.Read(parsed);
            output.Check(parsed, input.Files(parsed));
            var plan = solving.Run(parsed, output.Reserve(parsed, job), (options, _, token) => Planner.Knapsack(job, options, token));
            output.Write(parsed, job, plan);
            if (solving.ShowsSummary(parsed, output.Paths(parsed)))
            {
                Summary.Print(job, plan);
                Summary.PrintWritten(output.Paths(parsed));
            }

            return ExitCode.Success;
        });
        return command;
    }
}
