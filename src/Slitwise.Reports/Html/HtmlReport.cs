using System.Text;
using Slitwise.Reports.Content;
using Slitwise.Reports.Drawing;
using Slitwise.Reports.Tables;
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
            ("orders", words.Orders, () => Panel(new BookTables(view).Orders(sparse: true), titled: false)),
            ("stock", words.Stock, Stock),
        ];
        if (view.Layout.Groups.Count > 0)
        {
            sections.Insert(2, ("groups", words.GroupWork, GroupWork));
        }

        Head();
        html.Literal("<nav>");
        sections.ForEach(section => html.Write($"<a href=\"#{section.Id}\">{section.Title}</a>"));
        html.Literal($"</nav>\n<main>\n<svg class=\"definitions\" aria-hidden=\"true\">{SvgCanvas.Definitions}</svg>\n");
        foreach (var (id, title, write) in sections)
        {
            html.Write($"<section id=\"{id}\"><h2>{title}</h2>\n");
            write();
            html.Literal("</section>\n");
        }

        html.Literal("</main>\n<footer>Slitwise</footer>\n</body>\n</html>\n");
        return html.ToBytes();
    }

    private void Head()
    {
        html.Write($"""
            <!DOCTYPE html>
            <html lang="{words.LanguageTag}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>{view.Title}</title>

            """);
        html.Literal($"<style>\n{Encoding.UTF8.GetString(Resources.Read("report.css"))}</style>\n");
        html.Write($"""
            </head>
            <body>
            <header>
            <p class="kind">{(view.Title == words.SlittingPlan ? "Slitwise" : words.SlittingPlan)}</p>
            <h1>{view.Title}</h1>
            <p><span class="status {(view.Plan.IsWhole ? "whole" : "partial")}">{words.StatusName(view.Plan.Status)}</span> {words.StatusMeaning(view.Plan.Status)}</p>
            </header>

            """);
    }

    private void Summary()
    {
        var summary = new SummaryTables(view);
        html.Literal("<dl class=\"figures\">");
        foreach (var reading in summary.KeyFigures())
        {
            html.Write($"<div><dt>{reading.Name}</dt><dd>{view.Notation.Cell(reading, reading.Kind)}</dd></div>");
        }

        html.Literal("</dl>\n");
        foreach (var note in summary.Notes)
        {
            html.Write($"<p class=\"note\">{note}</p>\n");
        }

        Panel(summary.Shortfalls() with { IsAlert = _ => true });
        html.Literal("<div class=\"pair\">");
        Panel(summary.Material());
        Panel(summary.Cost());
        html.Literal("</div>\n");
        if (view.Layout.Groups.Count == 0 && view.Job.Slitters.Count > 0)
        {
            Panel(summary.Machines());
        }
    }

    private void Sequence()
    {
        if (view.Runs.Count == 0)
        {
            html.Write($"<p class=\"note\">{words.NothingToCut}</p>\n");
            return;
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

        html.Write($" <span class=\"aside\">{PlanView.Line(text.Setting, text.Trim)}</span></h3><p class=\"note\">{text.Facts}</p><div class=\"scroll\">");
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
        Panel(new SummaryTables(view).Machines());
        foreach (var machine in view.Machines.Where(machine => machine.Group is not null))
        {
            Panel(new WorkTables(view).Groups([machine], named: false) with { Title = machine.Name });
        }
    }

    private void Stock()
    {
        var book = new BookTables(view);
        Panel(book.Stock(), titled: false);
        Panel(book.Remnants());
    }

    /// <summary>The view box has a margin of 1 for the outlines.</summary>
    private void Drawing(double height, string description, Action draw)
    {
        html.Write($"<svg class=\"drawing\" viewBox=\"-1 -1 {DiagramWidth + 2} {height + 2:0.#}\" font-family=\"{SvgCanvas.Fonts}\" role=\"img\" aria-label=\"{description}\">");
        draw();
        html.Literal("</svg>");
    }

    private void Panel(Table table, bool titled = true)
    {
        if (table.RowCount == 0)
        {
            return;
        }

        html.Literal("<div class=\"panel\">");
        if (titled)
        {
            html.Write($"<h3>{table.Title}</h3>");
        }

        html.Table(table);
        html.Literal("</div>\n");
    }
}
