using Slitwise.Reports.Content;
using Slitwise.Reports.Drawing;
using Slitwise.Reports.Text;

namespace Slitwise.Reports.Pdf;

/// <summary>One machine's pages: each step with what to load, where the knives go, and what comes off.</summary>
internal sealed class CutSheets(PageFlow flow, PlanView view, Machine machine)
{
    private const double Em = 7.5;
    private const double BarHeight = 18;
    private const double Gap = 4;

    private static readonly TextStyle Body = new(8.5);

    private readonly Words words = view.Words;
    private readonly Canvas canvas = flow.Canvas;

    public void Draw()
    {
        var figures = machine.Figures;
        flow.StartSection(words.CutSheet, machine.Name);
        flow.Paragraph(
            PlanView.Line(
                $"{(machine.Group is null ? words.Rolls : words.Intermediates)}: {view.Count(figures.Rolls)}",
                $"{words.KnifeSettings}: {figures.KnifeSettings}",
                $"{words.KnifeMoves}: {figures.KnifeMoves}",
                machine.Group is { } group ? $"{words.From}: {group.Parent ?? words.FirstCut}" : null),
            Body with { Bold = true });
        DrawInstruction(figures.Cut.Instruction);
        flow.Paragraph(words.KnifeKey, Body with { Colour = PageFlow.Faint });
        Legend.Draw(canvas, view, Palette.Grey, flow.Take(16), Em);
        foreach (var step in machine.Steps)
        {
            flow.Skip(10);
            DrawStep(step);
        }
    }

    private void DrawStep(Step step)
    {
        var text = new StepText(view, step);
        var diagram = new RollDiagram(canvas, view, Palette.Grey, step, Em, flow.Width / (double)machine.WidestRoll);
        var table = new PdfTable(flow, text.Pieces(), words);
        var from = step.Intermediate is null ? null
            : step.Sources[0].IsStock ? $"{words.Run} {step.Run.Number}"
            : $"{words.From}: {text.Sources}";
        var sources = PlanView.Line(from, text.Directions);
        var knives = diagram.ShowsEveryKnife ? "" : $"{words.Knives}: {text.Knives}";
        var bold = Body with { Bold = true };
        var signOff = new SignOff(flow, view, step);
        var textHeight = flow.HeightOf(sources, bold) + flow.HeightOf(text.Facts, Body) + flow.HeightOf(knives, bold);

        flow.KeepTogether(BarHeight + 2 * Gap + textHeight + diagram.Height + table.Height + signOff.Height);
        DrawBar(flow.Take(BarHeight), text);
        flow.Skip(Gap);
        flow.Paragraph(sources, bold);
        flow.Paragraph(text.Facts, Body);
        flow.Skip(Gap);
        var area = flow.Take(diagram.Height);
        diagram.Draw(area.Left, area.Top);
        flow.Paragraph(knives, bold);
        table.Draw($"{text.Name} ({words.Continued})");
        signOff.Draw();
    }

    private void DrawInstruction(string? instruction)
    {
        if (string.IsNullOrWhiteSpace(instruction))
        {
            return;
        }

        flow.Skip(Gap);
        foreach (var line in $"{view.Floor.Instruction}: {instruction}".Split('\n', StringSplitOptions.TrimEntries))
        {
            flow.Paragraph(line, new TextStyle(10.5, Bold: true));
        }

        flow.Skip(Gap);
    }

    /// <summary>The step's heading, with a box to tick when it is done.</summary>
    private void DrawBar(Area bar, StepText text)
    {
        var title = new TextStyle(11, Bold: true);
        var aside = new TextStyle(9, Anchor: Anchor.End);
        var setting = PlanView.Line(text.IsLocked ? words.Locked.ToUpperInvariant() : null, text.Setting);
        var baseline = bar.Middle + title.Drop;
        var left = bar.Left + Math.Max(76, 34 + canvas.Measure(text.Name, title));
        canvas.Box(bar, PageFlow.Shade);
        canvas.Line(bar.Left, bar.Top, bar.Right, bar.Top, 1);
        canvas.Box(new Area(bar.Left + 5, bar.Middle - 4.5, 9, 9), Canvas.White, 0.8);
        canvas.Text(text.Name, bar.Left + 20, baseline, title);
        canvas.Text(canvas.ShortenId(text.Load, title, bar.Right - left - canvas.Measure(setting, aside) - 16), left, baseline, title);
        canvas.Text(setting, bar.Right - 5, baseline, aside);
    }
}
