using System.CommandLine;
using Slitwise.Cli.Input;
using Slitwise.Cli.Output;
using Slitwise.Cli.Solving;
using static Slitwise.Cli.Output.Terminal;

namespace Slitwise.Cli.Commands;

/// <summary><c>slitwise tradeoff</c>.</summary>
internal static class TradeoffCommand
{
    /// <summary>How many plans' files time is kept back for; the frontier's length is not known beforehand.</summary>
    private const int PlansExpected = 4;

    public static Command Create()
    {
        var command = new Command("tradeoff", "Show what fewer knife settings cost, with a plan for each step.");
        var input = new JobInput(command);
        var output = new PlanOutput(command);
        var locks = new LockOption(command);
        var solving = new SolveArguments(command, withMethod: false);
        command.SetAction(parsed =>
        {
            var job = locks.Apply(parsed, input.Read(parsed));
            output.Check(parsed, input.Files(parsed));
            var reserve = PlansExpected * output.Reserve(parsed, job);
            var plans = solving.Run(parsed, reserve, (options, progress, token) => Planner.Tradeoff(job, options, progress, token));
            var figures = plans.Select(plan => PlanFigures.Of(job, plan)).ToList();
            var written = new List<string>();
            foreach (var (plan, figure) in plans.Zip(figures))
            {
                var suffix = $"-{figure.KnifeSettings}-settings";
                output.Write(parsed, job, plan, suffix);
                written.AddRange(output.Paths(parsed).Select(path => PlanOutput.WithSuffix(path, suffix)));
            }

            if (solving.ShowsSummary(parsed, written))
            {
                PrintFrontier(figures);
                if (!plans[0].IsWhole)
                {
                    Summary.PrintVerdict(job, plans[0]);
                }

                Summary.PrintWritten(written);
            }

            return ExitCode.Of(plans[0]);
        });
        return command;
    }

    private static void PrintFrontier(List<PlanFigures> frontier)
    {
        var least = frontier.Min(WithoutSetups);
        Screen.Table(CommandMessages.FrontierHeaders(), frontier.Select(figures => new[]
        {
            Number(figures.KnifeSettings),
            Number(WithoutSetups(figures)),
            $"+{Number(WithoutSetups(figures) - least)}",
            Number(figures.Cost.Total),
            Number(figures.Rolls, 3),
            Percent(figures.Yield),
        }));
        Line();
    }

    private static decimal WithoutSetups(PlanFigures figures) => figures.Cost.Total - figures.Cost.Setups;
}
