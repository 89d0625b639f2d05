using Slitwise.Panels;
using Slitwise.Reports.Drawing;
using Slitwise.Reports.Pdf;

namespace Slitwise.Reports.Panels;

/// <summary>The papers for the saw: a summary, each material's sheets with their cuts in order, and the labels.</summary>
internal sealed class PanelPdf(PageFlow flow, PanelView view)
{
    private const double Em = 7.5;
    private const double BarHeight = 18;
    private const double Gap = 5;
    private const double TallestSheet = 380;

    private static readonly TextStyle Body = new(8.5);

    public static byte[] Render(PanelView view) =>
        PdfFile.Render(view.Title, view.Stamp, view.Options, view.Common, flow => new PanelPdf(flow, view).Draw());

    private void Draw()
    {
        var labels = view.Options.Labels ? new PartLabels(flow, view) : null;
        DrawSummary(view.Figures.Layouts.Count == 0 ? view.Common.NothingToCut : labels?.Note);

        var scale = SheetDiagram.ScaleFor(view, flow.Width, TallestSheet, Em);
        foreach (var material in view.Figures.Layouts.GroupBy(layout => layout.Sheet.Material))
        {
            flow.StartSection(view.Common.CutSheet, material.Key ?? view.Common.Sequence);
            foreach (var layout in material)
            {
                DrawRun(layout, scale, isFirst: ReferenceEquals(layout, material.First()));
            }
        }

        labels?.Draw();
    }

    private void DrawSummary(string? note)
    {
        var summary = new PanelSummaryTables(view);
        flow.StartSection(view.Words.CuttingPlan, view.Common.Summary);
        flow.Paragraph(view.Verdict, new TextStyle(10, Bold: true));
        flow.Paragraph(view.SawFacts, Body);
        flow.Paragraph(note ?? "", Body);
        flow.Skip(8);
        SummaryBlocks.KeyFigures(flow, summary.KeyFigures(), view.Notation);
        SummaryBlocks.Tables(flow, [summary.Shortfalls(), summary.Sheets(onlyUsed: true), summary.PartsInBrief()], view.Common);
    }

    private void DrawRun(SheetLayout layout, double scale, bool isFirst)
    {
        var diagram = new SheetDiagram(flow.Canvas, view, layout, scale, Em, coloured: false);
        var steps = layout.Cuts.Count == 0 ? null : new PdfTable(flow, new PanelWorkTables(view).Steps(layout), view.Common);
        var facts = view.RunFacts(layout);
        if (isFirst)
        {
            flow.Paragraph($"{view.SawFacts}. {view.Words.DrawingKey}", Body with { Colour = PageFlow.Faint });
            flow.Skip(Gap);
        }
        else
        {
            // The drawing and its cuts share a page if any page has room for both; otherwise the drawing starts one.
            flow.Skip(3 * Gap);
            flow.Keep(BarHeight + 2 * Gap + flow.HeightOf(facts, Body) + diagram.Height + (steps?.Height ?? 0));
        }

        DrawBar(flow.Take(BarHeight), layout);
        flow.Skip(Gap);
        flow.Paragraph(facts, Body);
        var area = flow.Take(diagram.Height);
        diagram.Draw(area.Left, area.Top);
        flow.Skip(Gap);
        steps?.Draw($"{view.RunName(layout)} ({view.Common.Continued})");
    }

    /// <summary>The run's heading, with a box to tick when it is done.</summary>
    private void DrawBar(Area bar, SheetLayout layout)
    {
        const double Indent = 20;
        var canvas = flow.Canvas;
        var style = new TextStyle(11, Bold: true);
        var title = canvas.ShortenId($"{view.RunName(layout)}:  {view.Load(layout)}", style, bar.Width - Indent - Gap);
        canvas.Box(bar, PageFlow.Shade);
        canvas.Line(bar.Left, bar.Top, bar.Right, bar.Top, 1);
        canvas.Box(new Area(bar.Left + Gap, bar.Middle - 4.5, 9, 9), Canvas.White, 0.8);
        canvas.Text(title, bar.Left + Indent, bar.Middle + style.Drop, style);
    }
}
