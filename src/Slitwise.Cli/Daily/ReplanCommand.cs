using System.CommandLine;
using System.Globalization;
using Slitwise.Cli.Input;
using Slitwise.Cli.Output;
using Slitwise.Cli.Solving;
using Slitwise.Formats;

namespace Slitwise.Cli.Daily;

/// <summary><c>slitwise replan</c>: plans a job that has changed, and keeps what it can of the last plan.</summary>
internal static class ReplanCommand
{
    private const decimal Percent = 100;

    public static Command Create()
    {
        var command = new Command("replan", "Plan a job again, keeping the runs and labels of a saved plan unless changing them pays.");
        var input = new JobInput(command, withPlan: true);
        var output = new PlanOutput(command);
        var locks = new LockOption(command);
        var margin = new Option<string?>("--margin")
        {
            Description = "What a change must save, in per cent of the stock cost of the runs that it gives up. [default: 2]",
            HelpName = "percent",
        };
        command.Add(margin);
        var solving = new SolveArguments(command, withMethod: false);
        command.SetAction(parsed =>
        {
            var share = ShareOf(parsed.GetValue(margin));
            var job = locks.Apply(parsed, input.Read(parsed));
            var previous = InputFile.Read(input.PlanPath(parsed), StandingPlanJson.Read);
            output.Check(parsed, input.Files(parsed));

            var plan = solving.Run(parsed, output.Reserve(parsed, job), (options, progress, token) =>
                Replanning.Replan(job, previous, share, options, progress, token));
            output.Write(parsed, job, plan);
            if (solving.ShowsSummary(parsed, output.Paths(parsed)))
            {
                Summary.Print(job, plan);
                PrintChanges(PlanChanges.Between(previous, plan), plan.Revision);
                Summary.PrintWritten(output.Paths(parsed));
            }

            return ExitCode.Of(plan);
        });
        return command;
    }

    private static decimal ShareOf(string? text) =>
        text is null ? Replanning.DefaultMargin
        : decimal.TryParse(text.TrimEnd('%'), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var percent)
            && percent <= Percent
            ? percent / Percent
            : throw new InvalidJobException("--margin", DailyCliMessages.BadMargin(text));

    private static void PrintChanges(PlanChanges changes, int revision)
    {
        static Message Numbers(IReadOnlyList<Run> runs) => Listing.Numbers(runs.Select(run => run.Number!.Value));
        var before = changes.Kept.Count + changes.Shortened.Count + changes.Dropped.Count;
        Terminal.Line(DailyCliMessages.Changes(revision, changes.Kept.Count, before, Numbers(changes.Dropped), Numbers(changes.Added)));
        if (changes.Shortened.Count > 0)
        {
            Terminal.Line(DailyCliMessages.Shortened(Numbers(changes.Shortened)));
        }
    }
}
