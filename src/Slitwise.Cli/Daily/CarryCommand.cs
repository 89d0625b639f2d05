using System.CommandLine;
using System.Text;
using Slitwise.Cli.Input;
using Slitwise.Cli.Output;
using Slitwise.Formats;

namespace Slitwise.Cli.Daily;

/// <summary><c>slitwise carry</c>: starts the next job from what was cut.</summary>
internal static class CarryCommand
{
    /// <summary>Written where no order or no stock is left, so that a script can go on to the next re-plan all the same.</summary>
    private const string EmptyPlan = "{ \"format\": 1, \"status\": \"unknown\", \"cost\": 0, \"runs\": [] }\n";

    public static Command Create()
    {
        var command = new Command(
            "carry", "Start the next job from what was cut: balances, coils left, remnants and waiting intermediates.");
        var input = new JobInput(command, withPlan: true);
        var marks = new MarkOptions(command);
        var hold = new Option<string[]>("--hold") { Description = "Put this stock on hold. May be repeated.", HelpName = "id" };
        var name = new Option<string?>("--name") { Description = "The next job's name.", HelpName = "text" };
        var output = new Option<string>("--out", "-o")
        {
            Description = "Write the next job to this .json file.",
            HelpName = "file",
            Required = true,
        };
        var planOutput = new Option<string?>("--plan-out")
        {
            Description = "Write the uncut runs, for 'slitwise replan'.",
            HelpName = "file",
        };
        foreach (var option in new Option[] { hold, name, output, planOutput })
        {
            command.Add(option);
        }

        command.SetAction(parsed =>
        {
            var job = input.Read(parsed);
            var progress = marks.Read(parsed, job, DailyCommands.ReadPlan(job, input.PlanPath(parsed)));
            var today = DailyCommands.WithHolds(job, parsed, hold, hold: true) with { Name = parsed.GetValue(name) ?? job.Name };
            var next = NextDay.Start(today, progress);

            List<(string Path, byte[] Bytes)> files = [(parsed.GetValue(output)!, Encoding.UTF8.GetBytes(JobJson.Write(next.Job)))];
            if (parsed.GetValue(planOutput) is { } planPath)
            {
                files.Add((planPath, Encoding.UTF8.GetBytes(next.Plan is null ? EmptyPlan : PlanJson.Write(next.Job, next.Plan))));
            }

            files.ForEach(file => DailyCommands.RequireJobFile(file.Path));
            JobOutput.Write(files, [], [.. input.Files(parsed), input.PlanPath(parsed), .. marks.Files(parsed)]);
            Print(next);
            Summary.PrintWritten(files.ConvertAll(file => file.Path));
            return ExitCode.Success;
        });
        return command;
    }

    private static void Print(NextDay next)
    {
        CutCommand.PrintBalance(next.Balance, next.Job.Units);
        Terminal.Line(DailyCliMessages.Met(Listing.Names(next.MetOrders)));
        Terminal.Line(DailyCliMessages.Remnants(Listing.Names([.. next.Remnants.Select(stock => stock.Id)])));
        Terminal.Line(DailyCliMessages.Waiting(Listing.Names([.. next.Waiting.Select(stock => stock.Id)])));
        foreach (var misfit in next.Dropped)
        {
            Terminal.Line(DailyCliMessages.Dropped(Listing.Misfit(misfit)));
        }

        Terminal.Line(DailyCliMessages.NextJob(next.Job.Orders.Count, next.Job.Stock.Count, next.Plan?.Runs.Count ?? 0));
    }
}
