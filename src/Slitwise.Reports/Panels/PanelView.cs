using Slitwise.Panels;
using Slitwise.Reports.Content;
using Slitwise.Reports.Text;

namespace Slitwise.Reports.Panels;

/// <summary>A verified panel plan with its figures, and the language and unit to tell it in.</summary>
internal sealed class PanelView(PanelJob job, PanelPlan plan, ReportOptions options)
{
    public PanelJob Job => job;

    public PanelPlan Plan => plan;

    public ReportOptions Options => options;

    public PanelFigures Figures { get; } = PanelFigures.Of(job, plan.Runs);

    /// <summary>The words that reports on rolls have too.</summary>
    public Words Common { get; } = new(options.Language);

    public PanelWords Words { get; } = new(options.Language);

    public Notation Notation => Common.Notation;

    public Language Language => options.Language == ReportLanguage.Portuguese ? Language.Portuguese : Language.English;

    public string Title => string.IsNullOrWhiteSpace(job.Name) ? Words.CuttingPlan : job.Name;

    /// <summary>Tells the papers of one plan from those of another for the same job.</summary>
    public PlanStamp Stamp => PlanStamp.Of(Title, revision: 1, options, string.Join('\n', Figures.Layouts.Select(Content)));

    public string Verdict => $"{Common.StatusName(plan.Status)}. {Words.StatusMeaning(plan.Status)}";

    /// <summary>The saw's settings, as one line.</summary>
    public string SawFacts => PlanView.Line(
        Words.Stages(job.Saw.Stages, job.Saw.Exact),
        $"{Words.Kerf} {WithUnit(Notation.Exact(job.Saw.Kerf))}",
        job.Saw.EdgeTrim > 0 ? $"{Common.EdgeTrim} 2 × {WithUnit(Notation.Exact(job.Saw.EdgeTrim / 2))}" : null);

    public string SizeHeader(string name) => PlanView.Header(name, job.Unit);

    public string Size(decimal length, decimal width) => $"{Notation.Exact(length)} × {Notation.Exact(width)}";

    public string WithUnit(string size) => $"{size} {job.Unit}".TrimEnd();

    public string RunName(SheetLayout layout) => $"{Words.Run} {layout.Number}";

    /// <summary>What to put on the saw.</summary>
    public string Load(SheetLayout layout) =>
        $"{layout.Run.Count} × {layout.Sheet.Id} ({WithUnit(Size(layout.Sheet.Length, layout.Sheet.Width))})";

    public string RunFacts(SheetLayout layout) => PlanView.Line(
        layout.Sheet.Material,
        $"{Words.Strips} {Words.DirectionName(layout.Run.Direction)}",
        $"{Words.Parts} {layout.Parts.Count}",
        $"{Words.Cuts} {layout.Cuts.Count}",
        $"{Common.Yield} {Notation.Share(layout.Yield)}",
        PlanView.Details(layout.Sheet.Extra));

    private static string Content(SheetLayout layout) => string.Join(' ', layout.Parts.Select(placed => FormattableString.Invariant(
        $"{layout.Run.Count} {layout.Sheet.Id} {placed.Part.Id} {placed.Place.X:0.######} {placed.Place.Y:0.######} {placed.Turned}")));
}
