using System.CommandLine;
using Slitwise.Cli.Input;
using Slitwise.Cli.Output;
using Slitwise.Formats;

namespace Slitwise.Cli.Daily;

/// <summary><c>slitwise update</c>: brings a job file up to date with exported orders and stock, by id.</summary>
internal sealed class UpdateCommand
{
    private const int MostChangesShown = 200;

    private readonly Argument<string> jobFile = new("job") { Description = "The job file to update." };
    private readonly Option<string[]> orders = new("--orders")
    {
        Description = "New or changed orders. May be repeated.",
        HelpName = "file",
    };
    private readonly Option<string[]> stock = new("--stock") { Description = "New or changed stock. May be repeated.", HelpName = "file" };
    private readonly Option<bool> close = new("--close") { Description = "The files are the whole lists: close what they lack." };
    private readonly Option<bool> balances = new("--balances") { Description = "Their quantities already allow for what has been cut." };
    private readonly Option<string[]> hold = new("--hold") { Description = "Put this stock on hold. May be repeated.", HelpName = "id" };
    private readonly Option<string[]> unhold = new("--unhold")
    {
        Description = "Take this stock off hold. May be repeated.",
        HelpName = "id",
    };
    private readonly Option<bool> release = new("--release") { Description = "Unlock the runs that no longer fit." };

    private readonly Option<string?> output = new("--out", "-o")
    {
        Description = "Write the updated job to this .json file, which may be the same one. Without it, the changes are only shown.",
        HelpName = "file",
    };

    public static Command Create()
    {
        var update = new UpdateCommand();
        var command = new Command("update", "Add, change and close a job's orders and stock by id, and put coils on hold.")
        {
            update.jobFile, update.orders, update.stock, update.close, update.balances,
            update.hold, update.unhold, update.release, update.output,
        };
        var sheetOptions = new SheetOptions(command, listEveryOption: false);
        command.SetAction(parsed => update.Run(parsed, sheetOptions.Read(parsed)));
        return command;
    }

    private static ImportResult? Import(Job job, string[]? paths, SheetKind kind, ImportOptions options)
    {
        if (paths is not [_, ..])
        {
            return null;
        }

        var sheets = paths.SelectMany(path => JobSource.Open(path).ReadSheets(kind, options)).ToList();
        var result = JobImport.Read(sheets, job with { Locked = [] }, options);
        JobInput.PrintNotes(result);
        return result.Faults.Count > 0 ? throw new InvalidJobException(JobInput.CellFaults(result)) : result;
    }

    private static void Print(IReadOnlyList<RowChange> changes, bool areOrders)
    {
        int Count(RowChangeKind kind) => changes.Count(change => change.Kind == kind);
        Terminal.Line(DailyCliMessages.Updated(
            areOrders, Count(RowChangeKind.Added), Count(RowChangeKind.Changed),
            Count(RowChangeKind.Closed), Count(RowChangeKind.AlreadyCut)));
        foreach (var change in changes.OrderBy(change => change.Kind).Take(MostChangesShown))
        {
            var fields = string.Join("; ", change.Fields.Select(field => $"{field.Field} {field.Before ?? "–"} → {field.After ?? "–"}"));
            Terminal.Line(DailyCliMessages.Row(change.Kind, change.Id, fields));
        }

        if (changes.Count > MostChangesShown)
        {
            Terminal.Line(DailyCliMessages.AndMore("…", changes.Count - MostChangesShown));
        }
    }

    private int Run(ParseResult parsed, ImportOptions importOptions)
    {
        var path = parsed.GetValue(jobFile)!;
        var written = parsed.GetValue(output);
        if (written is not null)
        {
            DailyCommands.RequireJobFile(written);
            OutputFile.Check(written, [.. parsed.GetValue(orders) ?? [], .. parsed.GetValue(stock) ?? []]);
        }

        var job = InputFile.Read(path, JobJson.ReadDraft);
        var newOrders = Import(job, parsed.GetValue(orders), SheetKind.Orders, importOptions);
        var newStock = Import(job, parsed.GetValue(stock), SheetKind.Stock, importOptions);
        var update = JobUpdate.Of(job, newOrders?.Draft.Orders, newStock?.Draft.Stock, new()
        {
            CloseMissing = parsed.GetValue(close),
            Balances = parsed.GetValue(balances),
            FinishedOrders = newOrders?.FinishedOrders ?? [],
        });
        var updated = DailyCommands.WithHolds(DailyCommands.WithHolds(update.Job, parsed, hold, hold: true), parsed, unhold, hold: false);
        JobValidator.Validate(updated with { Locked = [] });
        if (newOrders is not null)
        {
            Print(update.Orders, areOrders: true);
        }

        if (newStock is not null)
        {
            Print(update.Stock, areOrders: false);
        }

        var misfits = RunFit.Misfits(updated, updated.Locked);
        var mayRelease = parsed.GetValue(release);
        foreach (var misfit in misfits)
        {
            Terminal.Line(
                mayRelease ? DailyCliMessages.Released(Listing.Misfit(misfit)) : DailyCliMessages.NoLongerFits(Listing.Misfit(misfit)));
        }

        if (written is null)
        {
            Terminal.Line(DailyCliMessages.OnlyShown());
            return ExitCode.Success;
        }

        if (misfits.Count > 0 && !mayRelease)
        {
            throw new InvalidJobException(path, DailyCliMessages.NeedsRelease());
        }

        OutputFile.Write(written, JobJson.Write(RunFit.Release(updated)));
        Summary.PrintWritten([written]);
        return ExitCode.Success;
    }
}
