using Slitwise.Panels;
using Slitwise.Reports.Html;

namespace Slitwise.Reports.Panels;

/// <summary>A panel plan as one page that needs no script and no other file.</summary>
internal sealed class PanelHtml(PanelView view)
{
    private const double DiagramWidth = 1200;
    private const double TallestSheet = 640;
    private const double Em = 12;

    private readonly HtmlWriter html = new(view.Common);
    private readonly PanelSummaryTables summary = new(view);

    public byte[] Render()
    {
        var heading = new PageHeading(view.Words.CuttingPlan, view.Title, view.Plan.Status, view.Words.StatusMeaning(view.Plan.Status));
        List<(string Id, string Title, Action Write)> sections =
        [
            ("summary", view.Common.Summary, Summary),
            ("sequence", view.Common.Sequence, Sequence),
            ("parts", view.Words.Parts, () => html.Panel(summary.Parts(), titled: false)),
            ("sheets", view.Words.Sheets, () => html.Panel(summary.Sheets(onlyUsed: false), titled: false)),
        ];
        return HtmlPage.Render(html, view.Common, heading, sections);
    }

    private void Summary()
    {
        html.KeyFigures(summary.KeyFigures(), view.Notation);
        html.Write($"<p class=\"note\">{view.Stamp.ToString()} · {view.SawFacts}</p>\n");
        html.Panel(summary.Shortfalls());
    }

    private void Sequence()
    {
        html.Write($"<p class=\"note\">{(view.Figures.Layouts.Count == 0 ? view.Common.NothingToCut : view.Words.DrawingKey)}</p>\n");
        var scale = SheetDiagram.ScaleFor(view, DiagramWidth, TallestSheet, Em);
        foreach (var layout in view.Figures.Layouts)
        {
            Run(layout, new SheetDiagram(html.Canvas, view, layout, scale, Em, coloured: true));
        }
    }

    private void Run(SheetLayout layout, SheetDiagram diagram)
    {
        html.Write($"<article class=\"panel run\" id=\"run-{layout.Number}\">");
        html.Write($"<h3><span class=\"badge\">{view.RunName(layout)}</span> {view.Load(layout)}</h3>");
        html.Write($"<p class=\"note\">{view.RunFacts(layout)}</p><div class=\"scroll\">");
        html.Drawing(DiagramWidth, diagram.Height, $"{view.RunName(layout)}: {view.Load(layout)}", () => diagram.Draw(0, 0));
        html.Literal("</div>");
        if (layout.Cuts.Count > 0)
        {
            html.Write($"<details><summary>{view.Words.CutsInOrder}</summary>");
            html.Table(new PanelWorkTables(view).Steps(layout));
            html.Literal("</details>");
        }

        html.Literal("</article>\n");
    }
}
