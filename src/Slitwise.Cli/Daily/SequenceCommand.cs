using System.CommandLine;
using System.Globalization;
using Slitwise.Cli.Input;
using Slitwise.Cli.Output;

namespace Slitwise.Cli.Daily;

/// <summary><c>slitwise sequence</c>: changes the order of a plan's runs, and shows when each is done.</summary>
internal static class SequenceCommand
{
    public static Command Create()
    {
        var command = new Command("sequence", "Put urgent orders first or move runs, and show when each run and order is done.");
        var input = new JobInput(command, withPlan: true);
        var output = new PlanOutput(command);
        var urgentFirst = new Option<bool>("--urgent-first")
        {
            Description = "Sort the runs by their orders' priorities, and then due dates.",
        };
        var moves = new Option<string[]>("--move")
        {
            Description = "Move a run to a place, as in 20:1. May be repeated.",
            HelpName = "run:place",
        };
        var start = new Option<string?>("--start")
        {
            Description = "The first day of cutting. [default: the job's, or today]",
            HelpName = "yyyy-mm-dd",
        };
        foreach (var option in new Option[] { urgentFirst, moves, start })
        {
            command.Add(option);
        }

        command.SetAction(parsed =>
        {
            var job = WithStart(input.Read(parsed), parsed.GetValue(start));
            var saved = DailyCommands.ReadPlan(job, input.PlanPath(parsed));
            output.Check(parsed, input.Files(parsed));
            var plan = parsed.GetValue(urgentFirst) ? RunSequence.UrgentFirst(job, saved) : saved;
            plan = DailyCommands.Items(parsed, moves).Aggregate(plan, (current, move) => Move(job, current, move));
            if (!RunNumbers.Of(job, plan.Runs).SequenceEqual(RunNumbers.Of(job, saved.Runs)))
            {
                plan = plan with { Revision = plan.Revision + 1 };
            }

            output.Write(parsed, job, plan);
            if (!output.Paths(parsed).Any(OutputFile.IsStandardOutput))
            {
                Print(job, plan);
                Summary.PrintWritten(output.Paths(parsed));
            }

            return ExitCode.Success;
        });
        return command;
    }

    private static Job WithStart(Job job, string? text) =>
        text is null ? job
        : DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
            ? job with { Schedule = job.Schedule with { Start = day } }
            : throw new InvalidJobException("--start", DailyCliMessages.BadDate(text));

    private static Plan Move(Job job, Plan plan, string move)
    {
        if (move.Split(':') is not [var run, var to] || !int.TryParse(run, out var number) || !int.TryParse(to, out var place))
        {
            throw new InvalidJobException("--move", DailyCliMessages.BadMove(move));
        }

        try
        {
            return RunSequence.Move(job, plan, number, place);
        }
        catch (InvalidJobException invalid)
        {
            throw new InvalidJobException("--move", invalid.Faults[0].Message);
        }
    }

    private static void Print(Job job, Plan plan)
    {
        if (Timetable.Of(job, plan, DateOnly.FromDateTime(DateTime.Now)) is not { } timetable)
        {
            Terminal.Line(DailyCliMessages.Sequence(string.Join(", ", RunNumbers.Of(job, plan.Runs))));
            return;
        }

        foreach (var (run, time) in plan.Runs.Zip(timetable.Runs))
        {
            Terminal.Line(DailyCliMessages.RunTime(time.Run, run.Stock, Moment(time.Start), Moment(time.Done), time.Late));
        }

        Terminal.Line();
        foreach (var time in timetable.Orders.OrderBy(time => time.Done))
        {
            Terminal.Line(DailyCliMessages.OrderTime(time.Order.Id, Moment(time.Done), time.DaysLate));
        }

        foreach (var machine in timetable.UntimedMachines)
        {
            Terminal.Line(DailyCliMessages.Untimed(machine.Length == 0 ? "firstCut" : machine));
        }

        var lateOrders = timetable.Orders.Where(time => time.DaysLate > 0).Select(time => time.Order.Id);
        Terminal.Line(DailyCliMessages.LateOrders(Listing.Names([.. lateOrders])));
    }

    private static Message Moment(DateTime time) =>
        DailyCliMessages.Moment(DateOnly.FromDateTime(time), time.ToString("HH:mm", CultureInfo.InvariantCulture));
}
