using Slitwise.Reports.Content;
using Slitwise.Reports.Drawing;

namespace Slitwise.Reports.Panels;

/// <summary>Every run of a panel plan in one drawing, in sequence and to one scale.</summary>
internal static class PanelSvg
{
    private const double Em = 13;
    private const double TallestSheet = 900;

    public static byte[] Render(PanelView view)
    {
        var page = new SvgPage();
        var figures = new PanelSummaryTables(view)
            .KeyFigures()
            .Select(reading => $"{reading.Name} {view.Notation.Cell(reading, reading.Kind)}");
        page.Write(view.Title, new TextStyle(22, Bold: true));
        page.Write(view.Verdict, new TextStyle(Em, Bold: true));
        page.Write(PlanView.Line(figures), new TextStyle(Em));
        page.Write(view.Figures.Layouts.Count == 0 ? view.Common.NothingToCut : view.Words.DrawingKey, new TextStyle(Em));

        var scale = SheetDiagram.ScaleFor(view, SvgPage.Width, TallestSheet, Em);
        foreach (var layout in view.Figures.Layouts)
        {
            page.Take(2 * Em);
            page.Write(PlanView.Line(view.RunName(layout), view.Load(layout)), new TextStyle(16, Bold: true));
            page.Write(view.RunFacts(layout), new TextStyle(Em, Colour: 0x444444));
            var diagram = new SheetDiagram(page.Canvas, view, layout, scale, Em, coloured: true);
            var area = page.Take(diagram.Height);
            diagram.Draw(area.Left, area.Top);
        }

        return page.ToBytes(view.Title, view.Common.LanguageTag);
    }
}
