using System.CommandLine;
using Slitwise.Cli.Output;
using Slitwise.Formats;
using Slitwise.Panels;
using Slitwise.Reports;

namespace Slitwise.Cli.Panels;

/// <summary>Writes a panel plan to the files that a command line names.</summary>
internal sealed class PanelOutput(ParseResult parsed, PlanOutput output)
{
    public IReadOnlyList<string> Paths { get; } = output.Paths(parsed);

    private IEnumerable<string> Papers => Paths.Where(path => !PlanOutput.IsJson(path));

    /// <summary>Refuses, before any solving, what could not be written afterwards.</summary>
    public void Check(IEnumerable<string> inputs)
    {
        output.Reports?.Check(parsed);
        foreach (var path in Paths)
        {
            OutputFile.Check(path, inputs);
        }

        foreach (var path in Papers)
        {
            _ = output.Reports is null ? throw new InvalidJobException(path, PanelCliMessages.KnapsackOnlyAsJson()) : FormatOf(path);
        }
    }

    /// <summary>The part of the time limit to keep back for writing, estimated before there is a plan.</summary>
    public TimeSpan Reserve(PanelJob job)
    {
        // Labels and drawings grow with the parts, until many sheets are cut alike.
        var parts = Math.Min(job.Parts.Sum(part => (double)part.Least), Math.Max(5e3, job.Parts.Count * 20.0));
        var seconds = Paths.Sum(path => Path.GetExtension(path).ToUpperInvariant() switch
        {
            "" or ".JSON" => 0.02 + (parts * 2e-5),
            ".PDF" => 0.6 + (parts * 6e-4),
            _ => 0.3 + (parts * 1e-4),
        });
        return TimeSpan.FromSeconds(seconds);
    }

    public void Write(PanelJob job, PanelPlan plan)
    {
        // The plan file comes first, as the papers can be made again from it if one of them fails.
        foreach (var path in Paths.Where(PlanOutput.IsJson))
        {
            OutputFile.Write(path, PanelPlanJson.Write(job, plan));
        }

        foreach (var path in Papers)
        {
            WritePaper(path, job, plan);
        }
    }

    public void Write(PanelJob job, PanelKnapsackPlan plan)
    {
        foreach (var path in Paths)
        {
            OutputFile.Write(path, PanelPlanJson.Write(job, plan));
        }
    }

    private static PanelReportFormat FormatOf(string path) =>
        PanelReport.FormatOf(Path.GetExtension(path)) ?? throw new InvalidJobException(path, PanelCliMessages.UnknownExtension());

    private void WritePaper(string path, PanelJob job, PanelPlan plan) =>
        OutputFile.Write(path, PanelReport.Render(job, plan, FormatOf(path), output.Reports!.Options(parsed)));
}
