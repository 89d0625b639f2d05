using System.CommandLine;
using Slitwise.Cli.Input;
using Slitwise.Cli.Output;
using Slitwise.Cli.Solving;

namespace Slitwise.Cli.Commands;

/// <summary>The commands that list and compare the survey's methods.</summary>
internal static class MethodCommands
{
    private static readonly JobFeatures[] Features =
    [
        JobFeatures.WholeRolls, JobFeatures.DivisibleStock, JobFeatures.TwoPhases, JobFeatures.SeveralGroups,
        JobFeatures.NestedGroups, JobFeatures.OrderLimits, JobFeatures.RollLengths, JobFeatures.MillRules,
    ];

    public static IEnumerable<Command> Create() => [List(), Compare()];

    private static Command List()
    {
        var command = new Command("methods", "List the published methods, what each can take, and its parameters.");
        command.SetAction(_ =>
        {
            Describe("slitwise solve --method NAME [--param NAME=VALUE]", Methods.Planning);
            Describe("slitwise knapsack --method NAME [--param NAME=VALUE]", Methods.Knapsack);
            Terminal.Line(CommandMessages.MethodsRefuse());
            return ExitCode.Success;
        });
        return command;
    }

    private static void Describe(string heading, IEnumerable<MethodDescription> methods)
    {
        Screen.Heading(heading);
        foreach (var method in methods)
        {
            Terminal.Line();
            Screen.Heading($"  {method.Name} ({method.Source})");
            Terminal.Line($"    {Terminal.Say(method.SummaryMessage)}");
            var taken = Features.Where(feature => method.Takes.HasFlag(feature)).Select(CommandMessages.Feature);
            Terminal.Line(CommandMessages.Takes(Message.Join(", ", taken)));
            foreach (var parameter in method.Parameters)
            {
                // As they are typed, with a decimal point in every language.
                var usual = $"{parameter.Name}={parameter.Default}";
                Terminal.Line(CommandMessages.Parameter(usual, $"{parameter.Min}", $"{parameter.Max}", parameter.MeaningMessage));
            }
        }

        Terminal.Line();
    }

    private static Command Compare()
    {
        var command = new Command(
            "compare", "Plan a job by the default solver and by every method that can take it, each in an equal share of the time.");
        var input = new JobInput(command);
        var files = new Option<string[]>("--out", "-o")
        {
            Description = "Write the comparison to a .json or .csv file. May be repeated.",
            HelpName = "file",
        };
        var format = new Option<string>("--format") { Description = "What to print.", DefaultValueFactory = _ => "table" }
            .AcceptOnlyFromAmong("table", "json", "csv");
        command.Add(files);
        command.Add(format);
        var solving = new SolveArguments(command, withMethod: false);
        command.SetAction(parsed =>
        {
            var outputs = (parsed.GetValue(files) ?? []).Select(path => (Path: path, Format: FormatOf(path))).ToList();
            outputs.ForEach(output => OutputFile.Check(output.Path, input.Files(parsed)));
            var job = input.Read(parsed);
            var rows = solving.Run(parsed, TimeSpan.Zero, (options, _, token) => Comparison.Run(job, options, token));

            var comparison = new ComparisonOutput(job, rows);
            string Text(string? kind) => kind == "csv" ? comparison.ToCsv() : comparison.ToJson();
            outputs.ForEach(output => OutputFile.Write(output.Path, Text(output.Format)));
            if (parsed.GetValue(format) != "table")
            {
                OutputFile.Write("-", Text(parsed.GetValue(format)));
            }
            else if (!solving.IsQuiet(parsed))
            {
                comparison.Print();
            }

            return rows.Any(row => row.Plan is { IsWhole: true }) ? ExitCode.Success : ExitCode.OrdersShort;
        });
        return command;
    }

    private static string FormatOf(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".JSON" => "json",
        ".CSV" => "csv",
        _ => throw new InvalidJobException("--out", OutputMessages.NoComparisonExtension(path)),
    };
}
