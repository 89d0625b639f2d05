using System.CommandLine;
using Slitwise.Cli.Input;
using Slitwise.Reports;

namespace Slitwise.Cli.Output;

/// <summary>
/// The options for the papers, and their writing. Apart from <see cref="PlanOutput"/>, so that a run that writes only
/// JSON loads none of the reports' assemblies.
/// </summary>
internal sealed class ReportOutput
{
    private readonly Option<string> paper = new("--paper") { Description = "The paper of a PDF. [default: a4]", HelpName = "a4|letter" };
    private readonly Option<bool> noLabels = new("--no-labels") { Description = "Leave the labels out of a PDF." };
    private readonly Option<bool> noCosts = new("--no-costs") { Description = "Leave every cost out of the papers, for the floor." };

    /// <summary>Adds the options to a command.</summary>
    public ReportOutput(Command command)
    {
        command.Add(paper);
        command.Add(noLabels);
        command.Add(noCosts);
    }

    public static void CheckExtension(string path) => FormatOf(path);

    /// <summary>An estimate, made before there is a plan. Labels and rows grow with the strips, up to their limits.</summary>
    public static double SecondsToWrite(string path, Job job)
    {
        const int StripsIfUnknown = 10;
        var strips = job.Orders.Sum(order => order.Unit == OrderUnit.Pieces ? (double)order.Quantity : StripsIfUnknown);
        return FormatOf(path) switch
        {
            ReportFormat.Pdf => 0.5 + (job.Orders.Count * 4e-3) + (Math.Min(strips, 5e3) * 3e-4),
            ReportFormat.Xlsx => 0.3 + (job.Orders.Count * 1e-3) + (Math.Min(strips, 2e5) * 1.5e-5),
            ReportFormat.Csv => 0.1 + (Math.Min(strips, 2e5) * 1e-5),
            _ => 0.2 + (job.Orders.Count * 1e-3),
        };
    }

    public void Check(ParseResult parsed) => IsLetter(parsed);

    public void Write(ParseResult parsed, string path, Job job, Plan plan)
    {
        // The plan of a job with no name goes by that of its file.
        var name = string.IsNullOrWhiteSpace(job.Name) ? Path.GetFileNameWithoutExtension(path) : null;
        OutputFile.Write(path, Report.Render(job, plan, FormatOf(path), Options(parsed) with { PlanName = name }));
    }

    public ReportOptions Options(ParseResult parsed) => new()
    {
        Language = Terminal.Language == Language.Portuguese ? ReportLanguage.Portuguese : ReportLanguage.English,
        Paper = IsLetter(parsed) ? PaperSize.Letter : PaperSize.A4,
        Labels = !parsed.GetValue(noLabels),
        Costs = !parsed.GetValue(noCosts),
        Warn = warning => Terminal.Error(SummaryMessages.Warning(warning)),
    };

    private static ReportFormat FormatOf(string path) => ReportFormats.FromExtension(Path.GetExtension(path))
        ?? throw new InvalidJobException(path, OutputMessages.NoPlanExtension());

    private bool IsLetter(ParseResult parsed) => parsed.GetValue(paper)?.ToUpperInvariant() switch
    {
        null or "A4" => false,
        "LETTER" => true,
        _ => throw new InvalidJobException(paper.Name, InputMessages.NoChoice("a4", "letter", parsed.GetValue(paper)!)),
    };
}
