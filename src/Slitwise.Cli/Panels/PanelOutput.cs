using System.CommandLine;
using Slitwise.Cli.Output;
using Slitwise.Formats;
using Slitwise.Panels;

namespace Slitwise.Cli.Panels;

/// <summary>Writes a panel plan to the files that a command line names.</summary>
internal sealed class PanelOutput(ParseResult parsed, PlanOutput output)
{
    public IReadOnlyList<string> Paths { get; } = output.Paths(parsed);

    /// <summary>Refuses, before any solving, what could not be written afterwards.</summary>
    public void Check(IEnumerable<string> inputs)
    {
        foreach (var path in Paths)
        {
            OutputFile.Check(path, inputs);
            if (Path.GetExtension(path).ToUpperInvariant() is not ("" or ".JSON"))
            {
                throw new InvalidJobException(path, "the extension must be .json");
            }
        }
    }

    /// <summary>The part of the time limit to keep back for writing.</summary>
    public TimeSpan Reserve(PanelJob job) => TimeSpan.FromSeconds(Paths.Count * (0.02 + (job.Parts.Count * 1e-4)));

    public void Write(PanelJob job, PanelPlan plan)
    {
        foreach (var path in Paths)
        {
            OutputFile.Write(path, PanelPlanJson.Write(job, plan));
        }
    }

    public void Write(PanelJob job, PanelKnapsackPlan plan)
    {
        foreach (var path in Paths)
        {
            OutputFile.Write(path, PanelPlanJson.Write(job, plan));
        }
    }
}
