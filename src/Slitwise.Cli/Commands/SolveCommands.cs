using System.CommandLine;
using Slitwise.Cli.Input;
using Slitwise.Cli.Output;
using Slitwise.Cli.Panels;
using Slitwise.Cli.Solving;
using Slitwise.Formats;

namespace Slitwise.Cli.Commands;

/// <summary><c>slitwise solve</c>, and <c>slitwise improve</c>, which differs by starting from a saved plan.</summary>
internal static class SolveCommands
{
    public static Command Solve() => Create(new Command("solve", "Plan a job at the least cost."), fromPlan: false);

    public static Command Improve() =>
        Create(new Command("improve", "Start from a saved plan, and give one that is no worse."), fromPlan: true);

    private static Command Create(Command command, bool fromPlan)
    {
        var input = new JobInput(command, withPlan: fromPlan);
        var output = new PlanOutput(command);
        var stock = new StockOutput(command);
        var locks = new LockOption(command);
        var solving = new SolveArguments(command, withMethod: !fromPlan);
        command.SetAction(parsed =>
        {
            if (input.ReadPanels(parsed) is { } panels)
            {
                return PanelCommands.Solve(parsed, panels, input, output, solving, fromPlan);
            }

            var job = locks.Apply(parsed, input.Read(parsed));
            var start = fromPlan ? InputFile.Read(input.PlanPath(parsed), bytes => ReadStart(job, bytes)) : null;
            output.Check(parsed, input.Files(parsed));
            stock.Check(
                parsed, [.. input.Files(parsed), .. output.Paths(parsed), .. fromPlan ? [input.PlanPath(parsed)] : Array.Empty<string>()]);

            var plan = solving.Run(parsed, output.Reserve(parsed, job) + stock.Reserve(parsed), (options, progress, token) =>
                start is null ? Planner.Solve(job, options, progress, token) : Planner.Improve(job, start, options, progress, token));
            plan = start is null ? locks.Continue(job, plan) : RunNumbers.After(job, plan, start);
            output.Write(parsed, job, plan);
            stock.Write(parsed, job, plan);

            string[] written = [.. output.Paths(parsed), .. stock.Paths(parsed)];
            if (solving.ShowsSummary(parsed, written))
            {
                Summary.Print(job, plan);
                if (start is not null)
                {
                    Terminal.Line(CommandMessages.Compared(Brief(job, start), Brief(job, plan)));
                }

                Summary.PrintWritten(written);
            }

            return ExitCode.Of(plan);
        });
        return command;
    }

    /// <summary>Only the runs count: the cost and the bound in a file that was edited by hand are stale.</summary>
    private static Plan ReadStart(Job job, ReadOnlyMemory<byte> bytes)
    {
        var saved = StandingPlanJson.Read(bytes);
        var plan = Plans.FromRuns(job, [.. saved.Runs.Select(run => run with { Locked = false })]) with
        {
            Revision = saved.Revision,
            NextRunNumber = saved.NextRunNumber,
        };
        return Verifier.CheckRuns(job, plan.Runs) is { Count: > 0 } faults ? throw new InvalidJobException(faults) : plan;
    }

    private static Message Brief(Job job, Plan plan)
    {
        var brief = CommandMessages.Brief(plan.Cost, CountMessages.KnifeSettings(PlanFigures.Of(job, plan).KnifeSettings));
        return plan.IsWhole ? brief : CommandMessages.AndShort(brief, CountMessages.Orders(plan.Shortfalls.Count));
    }
}
