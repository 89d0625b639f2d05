using System.CommandLine;
using Slitwise.Formats;

namespace Slitwise.Cli.Output;

/// <summary>The options through which a command is told where to write its plan.</summary>
internal sealed class PlanOutput
{
    private readonly Option<string[]> files = new("--out", "-o") { Description = "Write the plan to this file; - for standard output. May be repeated.", HelpName = "file" };

    /// <summary>Adds the options to a command.</summary>
    public PlanOutput(Command command) => command.Add(files);

    public IReadOnlyList<string> Paths(ParseResult parsed) => parsed.GetValue(files) ?? [];

    /// <summary>Refuses, before any solving, what could not be written afterwards.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="inputs">Files that must not be replaced.</param>
    public void Check(ParseResult parsed, IEnumerable<string> inputs)
    {
        foreach (var path in Paths(parsed))
        {
            OutputFile.Check(path, inputs);
        }
    }

    /// <summary>The part of the time limit to keep back for writing one plan's files.</summary>
    public TimeSpan Reserve(ParseResult parsed, Job job) => TimeSpan.FromSeconds(Paths(parsed).Count * (0.02 + (job.Orders.Count * 1e-4)));

    /// <summary>Writes the plan to each file. A suffix goes before the extension, where a command gives several plans.</summary>
    public void Write(ParseResult parsed, Job job, Plan plan, string suffix = "")
    {
        foreach (var path in Paths(parsed))
        {
            OutputFile.Write(WithSuffix(path, suffix), PlanJson.Write(job, plan));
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
}
