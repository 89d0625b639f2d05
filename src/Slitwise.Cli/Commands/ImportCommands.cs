using System.CommandLine;
using System.Text;
using Slitwise.Cli.Input;
using Slitwise.Cli.Output;
using Slitwise.Cli.Panels;
using Slitwise.Formats;

namespace Slitwise.Cli.Commands;

/// <summary>The commands that make job files and spreadsheets.</summary>
internal static class ImportCommands
{
    public static IEnumerable<Command> Create() => [Init(), Convert(), Stock()];

    private static Command Init()
    {
        var kind = new Argument<string>("kind") { Description = "The example to fill it with.", DefaultValueFactory = _ => "steel" }
            .AcceptOnlyFromAmong([.. Examples.Names, PanelExample.Name]);
        var output = new Option<string?>("--out", "-o")
        {
            Description = "A workbook, a .json job file, or a folder/ of CSV files. Default: KIND.xlsx.",
            HelpName = "file",
        };
        var command = new Command("init", "Write a filled, commented template to put your own orders in.") { kind, output };
        command.SetAction(parsed =>
        {
            var name = parsed.GetValue(kind)!;
            var path = parsed.GetValue(output) ?? $"{name}.xlsx";
            var files = name == PanelExample.Name
                ? PanelJobOutput.Files(path, PanelExample.Load(), asTemplate: true)
                : JobOutput.Files(path, Examples.Load(name), asTemplate: true);
            if (files.Find(file => !OutputFile.IsStandardOutput(file.Path) && File.Exists(file.Path)).Path is { } taken)
            {
                throw new InvalidJobException(taken, OutputMessages.Exists());
            }

            JobOutput.Write(files, [path], []);
            if (!OutputFile.IsStandardOutput(path))
            {
                Terminal.Line(CommandMessages.TemplateWritten(path));
            }

            return ExitCode.Success;
        });
        return command;
    }

    private static Command Convert()
    {
        var output = new Option<string[]>("--out", "-o")
        {
            Description = "A .json job file, a workbook, a folder/ of CSV files, or one sheet such as orders.csv. "
                + "May be repeated. Default: a job file on standard output.",
            HelpName = "file",
        };
        var ownPlan = new Option<string?>("--plan-out") { Description = "Write the plan that a PRX file holds.", HelpName = "file" };
        var command = new Command("convert", "Turn any input into a job file, a workbook or CSV files.") { output, ownPlan };
        var input = new JobInput(command, listEveryOption: true);
        command.SetAction(parsed =>
        {
            var paths = parsed.GetValue(output) is [_, ..] named ? named : ["-"];
            if (input.ReadPanels(parsed) is { } panels)
            {
                return PanelCommands.Convert(panels, paths, input.Files(parsed));
            }

            var (job, plan) = input.ReadWithOwnPlan(parsed);
            var files = paths.SelectMany(path => JobOutput.Files(path, job)).ToList();
            if (parsed.GetValue(ownPlan) is { } planPath)
            {
                var text = PlanJson.Write(job, plan ?? throw new InvalidJobException("--plan-out", InputMessages.NoPlanInFile()));
                files.Add((planPath, Encoding.UTF8.GetBytes(text)));
            }

            JobOutput.Write(files, paths, input.Files(parsed));
            if (!files.Exists(file => OutputFile.IsStandardOutput(file.Path)))
            {
                var written = string.Join(", ", files.Select(file => file.Path));
                var orders = CountMessages.Orders(job.Orders.Count);
                Terminal.Line(CommandMessages.Converted(orders, CountMessages.Lines(job.Stock.Count), written));
            }

            return ExitCode.Success;
        });
        return command;
    }

    private static Command Stock()
    {
        var output = new Option<string>("--out", "-o")
        {
            Description = "A .csv file, a workbook or a .json job file.",
            HelpName = "file",
            Required = true,
        };
        var command = new Command("stock", "Write the stock that a saved plan leaves, remnants included, for the next job's --stock.")
        {
            output,
        };
        var input = new JobInput(command, withPlan: true);
        command.SetAction(parsed =>
        {
            var job = input.Read(parsed);
            var planPath = input.PlanPath(parsed);
            var path = parsed.GetValue(output)!;
            var plan = InputFile.Read(planPath, bytes =>
            {
                var read = PlanJson.Read(bytes);
                return Verifier.Check(job, read) is { Count: > 0 } faults ? throw new InvalidJobException(faults) : read;
            });
            var after = job with { Name = null, Stock = StockAfter.Of(job, plan), Orders = [], Locked = [] };
            JobOutput.Write([(path, JobOutput.Stock(path, after))], [], input.Files(parsed).Append(planPath));
            return ExitCode.Success;
        });
        return command;
    }
}
