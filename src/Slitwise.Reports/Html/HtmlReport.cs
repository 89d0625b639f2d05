using Slitwise.Reports.Content;
using Slitwise.Reports.Drawing;
using Slitwise.Reports.Text;

namespace Slitwise.Reports.Html;

/// <summary>The plan as one page that needs no script and no other file.</summary>
internal sealed class HtmlReport(PlanView view)
{
    private const double DiagramWidth = 1200;
    private const double Em = 12;

    private readonly Words words = view.Words;
    private readonly HtmlWriter html = new(view.Words);
    private readonly Palette palette = Palette.Coloured(view.Job);

    public static byte[] Render(PlanView view) => new HtmlReport(view).Page();

    private byte[] Page()
    {
        List<(string Id, string Title, Action Write)> sections =
        [
            ("summary", words.Summary, Summary),
            ("sequence", words.Sequence, Sequence),
            ("orders", words.Orders, () => html.Panel(new BookTables(view).Orders(sparse: true), titled: false)),
            ("stock", words.Stock, Stock),
        ];
        if (view.Layout.Groups.Count > 0)
        {
            sections.Insert(2, ("groups", words.GroupWork, GroupWork));
        }

        var heading = new PageHeading(words.SlittingPlan, view.Title, view.Plan.Status, words.StatusMeaning(view.Plan.Status));
        return HtmlPage.Render(html, words, heading, sections);
    }

    private void Summary()
    {
        var summary = new SummaryTables(view);
        html.Write($"<p class=\"note\">{view.Stamp.ToString()}</p>\n");
        html.KeyFigures(summary.KeyFigures(), view.Notation);
        foreach (var note in summary.Notes)
        {
            html.Write($"<p class=\"note\">{note}</p>\n");
        }

        foreach (var warning in summary.Warnings)
        {
            html.Write($"<p class=\"warning\">{warning}</p>\n");
        }

        html.Panel(summary.Shortfalls() with { IsAlert = _ => true });
        html.Panel(view.Times.LateOrders() with { IsAlert = _ => true });
        html.Literal("<div class=\"pair\">");
        html.Panel(summary.Material());
        html.Panel(summary.Cost());
        html.Literal("</div>\n");
        html.Panel(new ProofTables(view).Materials());
        if (view.Layout.Groups.Count == 0 && view.Job.Slitters.Count > 0)
        {
            html.Panel(summary.Machines());
        }
    }

    private void Sequence()
    {
        if (view.Runs.Count == 0)
        {
            html.Write($"<p class=\"note\">{words.NothingToCut}</p>\n");
            return;
        }

        html.Panel(view.Times.Runs());
        foreach (var machine in view.Machines.Where(machine => !string.IsNullOrWhiteSpace(machine.Figures.Cut.Instruction)))
        {
            html.Write($"<p class=\"note\"><b>{machine.Name}:</b> {machine.Figures.Cut.Instruction!}</p>\n");
        }

        html.Write($"<p class=\"note\">{words.KnifeKey}</p><div class=\"scroll\">");
        Drawing(2 * Em, words.Sequence, () => Legend.Draw(html.Canvas, view, palette, new Area(0, 0, DiagramWidth, 2 * Em), Em));
        html.Literal("</div>\n");
        var scale = DiagramWidth / (double)view.Runs.Max(step => step.Roll.Width);
        foreach (var step in view.Runs)
        {
            Run(step, new RollDiagram(html.Canvas, view, palette, step, Em, scale));
        }
    }

    private void Run(Step step, RollDiagram diagram)
    {
        var text = new StepText(view, step);
        html.Write($"<article class=\"panel run\" id=\"run-{step.Number}\"><h3><span class=\"badge\">{text.Name}</span> {text.Load}");
        if (step.Run.Slitter is { } slitter)
        {
            html.Write($" <span class=\"tag\">{words.Slitter} {slitter.Id}</span>");
        }

        if (text.IsLocked)
        {
            html.Write($" <span class=\"tag locked\">{words.Locked}</span>");
        }

        html.Write($" <span class=\"aside\">{PlanView.Line(text.Setting, text.Trim)}</span></h3>");
        if (text.Directions is { Length: > 0 } directions)
        {
            html.Write($"<p class=\"note\"><b>{directions}</b></p>");
        }

        html.Write($"<p class=\"note\">{text.Facts}</p><div class=\"scroll\">");
        Drawing(diagram.Height, text.Pattern, () => diagram.Draw(0, 0));
        html.Literal("</div>");
        if (!diagram.ShowsEveryKnife)
        {
            html.Write($"<p class=\"note\">{words.Knives}: <b>{text.Knives}</b></p>");
        }

        html.Write($"<details><summary>{words.Pieces}</summary>");
        html.Table(text.Pieces());
        html.Literal("</details></article>\n");
    }

    private void GroupWork()
    {
        html.Panel(new SummaryTables(view).Machines());
        foreach (var machine in view.Machines.Where(machine => machine.Group is not null))
        {
            html.Panel(new WorkTables(view).Groups([machine], named: false) with { Title = machine.Name });
        }
    }

    private void Stock()
    {
        var book = new BookTables(view);
        html.Panel(book.Stock(), titled: false);
        html.Panel(book.Remnants());
    }

    private void Drawing(double height, string description, Action draw) => html.Drawing(DiagramWidth, height, description, draw);
}
