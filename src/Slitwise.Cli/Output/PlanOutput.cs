using System.CommandLine;
using Slitwise.Formats;

namespace Slitwise.Cli.Output;

/// <summary>The options through which a command is told where to write its plan, and as what.</summary>
internal sealed class PlanOutput
{
    private readonly Option<string[]> files = new("--out", "-o") { HelpName = "file" };

    /// <summary>Null where the command fills one roll: its answer has a value, not orders met, and so no papers.</summary>
    private readonly ReportOutput? reports;

    /// <summary>Adds the options to a command.</summary>
    public PlanOutput(Command command)
    {
        command.Add(files);
        reports = command.Name == "knapsack" ? null : new ReportOutput(command);
        var kinds = reports is null ? ".json" : ".json, .html, .pdf, .xlsx, .csv, .svg or (for panels) .dxf";
        files.Description = $"Write the plan to this {kinds} file; - for JSON on standard output. May be repeated.";
    }

    public ReportOutput? Reports => reports;

    public IReadOnlyList<string> Paths(ParseResult parsed) => parsed.GetValue(files) ?? [];

    /// <summary>Refuses, before any solving, what could not be written afterwards.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="inputs">Files that must not be replaced.</param>
    public void Check(ParseResult parsed, IEnumerable<string> inputs)
    {
        reports?.Check(parsed);
        foreach (var path in Paths(parsed))
        {
            OutputFile.Check(path, inputs);
            if (IsJson(path))
            {
                continue;
            }

            if (reports is null)
            {
                throw new InvalidJobException(path, OutputMessages.KnapsackOnlyJson());
            }

            ReportOutput.CheckExtension(path);
        }
    }

    /// <summary>The part of the time limit to keep back for writing one plan's files.</summary>
    public TimeSpan Reserve(ParseResult parsed, Job job) =>
        TimeSpan.FromSeconds(
            Paths(parsed).Sum(path => IsJson(path) ? 0.02 + (job.Orders.Count * 1e-4) : ReportOutput.SecondsToWrite(path, job)));

    /// <summary>Writes the plan to each file. A suffix goes before the extension, where a command gives several plans.</summary>
    public void Write(ParseResult parsed, Job job, Plan plan, string suffix = "")
    {
        // The plan file comes first, as the papers can be made again from it if one of them fails.
        foreach (var path in Paths(parsed).Where(IsJson))
        {
            OutputFile.Write(WithSuffix(path, suffix), PlanJson.Write(job, plan));
        }

        foreach (var path in Paths(parsed).Where(path => !IsJson(path)))
        {
            reports!.Write(parsed, WithSuffix(path, suffix), job, plan);
        }
    }

    public void Write(ParseResult parsed, Job job, KnapsackPlan plan)
    {
        foreach (var path in Paths(parsed))
        {
            OutputFile.Write(path, PlanJson.Write(job, plan));
        }
    }

    public static string WithSuffix(string path, string suffix) =>
        OutputFile.IsStandardOutput(path) ? path : path.Insert(path.Length - Path.GetExtension(path).Length, suffix);

    public static bool IsJson(string path) => Path.GetExtension(path).ToUpperInvariant() is "" or ".JSON";
}
