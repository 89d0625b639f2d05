using System.CommandLine;
using Slitwise.Cli.Input;
using Slitwise.Cli.Output;
using Slitwise.Formats;

namespace Slitwise.Cli.Daily;

/// <summary><c>slitwise cut</c>: keeps the record of what the floor has cut, and looks labels up.</summary>
internal static class CutCommand
{
    public static Command Create()
    {
        var command = new Command("cut", "Record what the floor has cut and weighed of a plan, or find the piece behind a label.");
        var input = new JobInput(command, withPlan: true);
        var marks = new MarkOptions(command);
        var find = new Option<string[]>("--find") { Description = "Tell what a label stands for. May be repeated.", HelpName = "label" };
        command.Add(find);
        command.SetAction(parsed =>
        {
            var job = input.Read(parsed);
            var progress = marks.Read(parsed, job, DailyCommands.ReadPlan(job, input.PlanPath(parsed)), mayBeNew: marks.AreGiven(parsed));
            var found = (parsed.GetValue(find) ?? []).SelectMany(progress.Get).ToList();
            if (marks.AreGiven(parsed))
            {
                var path = marks.RecordPath(parsed) ?? throw new InvalidJobException("--record", DailyCliMessages.NeedsRecord());
                OutputFile.Check(path, [.. input.Files(parsed), input.PlanPath(parsed)]);
                OutputFile.Write(path, CutRecordJson.Write(progress.ToRecord()));
            }

            found.ForEach(piece => Terminal.Line(Describe(piece, job.Units)));
            if (found.Count == 0)
            {
                PrintProgress(progress);
            }

            return ExitCode.Success;
        });
        return command;
    }

    public static void PrintBalance(WeightBalance balance, Units units)
    {
        if (balance.Taken > 0)
        {
            var unit = units.Weight ?? "";
            Terminal.Line(
                DailyCliMessages.Balance(balance.Taken, balance.Finished, balance.Remnants, balance.Waiting, balance.Scrap, unit));
        }
    }

    private static void PrintProgress(CutProgress progress)
    {
        var runs = progress.Cuts().GroupBy(cut => cut.Run.Number).ToList();
        var done = runs.Where(run => run.All(cut => cut.Cut == cut.Rolls)).Select(run => run.Key).ToList();
        var begun = runs.Where(run => run.Any(cut => cut.Cut > 0)).Select(run => run.Key).Except(done).ToList();
        Terminal.Line(DailyCliMessages.Progress(Listing.Numbers(done), Listing.Numbers(begun), runs.Count - done.Count - begun.Count));
        var waiting = progress.Cuts().Where(cut => cut.Piece is not null && cut.Made > cut.Cut).Select(cut => cut.Piece!.Label).ToList();
        if (waiting.Count > 0)
        {
            Terminal.Line(DailyCliMessages.Waiting(Listing.Names(waiting)));
        }

        PrintBalance(progress.Balance, progress.Job.Units);
    }

    private static Message Describe(FoundPiece found, Units units)
    {
        var what = found.Piece switch
        {
            { Order: { } order } => DailyCliMessages.Strip(order.Id),
            { Group: { } group } => DailyCliMessages.Intermediate(group.Id),
            { NextStockId: { } id } => DailyCliMessages.Remnant(id),
            _ => DailyCliMessages.StockRoll(),
        };
        var width = found.Piece?.Width ?? found.Run.Stock.Width;
        var weight = (found.ActualWeight ?? found.PlannedWeight) is { } known
            ? DailyCliMessages.Weight(known, units.Weight ?? "", isActual: found.ActualWeight is not null)
            : Message.Empty;
        var done = found.Piece is null ? found.Cut : found.Made;
        return DailyCliMessages.Found(
            found.Code, what, width, units.Width ?? "", weight, found.Run.Number, found.Run.Stock.Id, done, found.Rolls);
    }
}
