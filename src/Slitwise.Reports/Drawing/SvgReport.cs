using Slitwise.Reports.Content;

namespace Slitwise.Reports.Drawing;

/// <summary>Every run in one drawing, in sequence and to one scale.</summary>
internal static class SvgReport
{
    private const double Em = 12;

    public static byte[] Render(PlanView view)
    {
        var page = new SvgPage();
        var words = view.Words;
        var palette = Palette.Coloured(view.Job);
        var summary = new SummaryTables(view);
        var figures = summary.KeyFigures().Select(reading => $"{reading.Name} {view.Notation.Cell(reading, reading.Kind)}");
        page.Write(view.Title, new TextStyle(22, Bold: true));
        page.Write($"{words.StatusName(view.Plan.Status)}. {words.StatusMeaning(view.Plan.Status)}", new TextStyle(13, Bold: true));
        page.Write(PlanView.Line(figures), new TextStyle(Em));
        foreach (var note in summary.Notes.Concat(summary.Warnings))
        {
            page.Write(note, new TextStyle(Em));
        }

        page.Write(view.Runs.Count == 0 ? words.NothingToCut : words.KnifeKey, new TextStyle(Em));
        Legend.Draw(page.Canvas, view, palette, page.Take(2 * Em), Em);

        var widest = view.Runs.Max(step => (decimal?)step.Roll.Width) ?? 1;
        foreach (var step in view.Runs)
        {
            var text = new StepText(view, step);
            var diagram = new RollDiagram(page.Canvas, view, palette, step, Em, SvgPage.Width / (double)widest);
            page.Take(Em);
            page.Write(
                PlanView.Line(text.Name, text.Load, step.Run.Slitter?.Id, text.IsLocked ? words.Locked : null),
                new TextStyle(14, Bold: true));
            if (text.Directions is { Length: > 0 } directions)
            {
                page.Write(directions, new TextStyle(Em, Bold: true));
            }

            page.Write(PlanView.Line(text.Setting, text.Facts, text.Trim), new TextStyle(Em, Colour: 0x444444));
            var area = page.Take(diagram.Height + 4);
            diagram.Draw(area.Left, area.Top + 4);
            if (!diagram.ShowsEveryKnife)
            {
                page.Write($"{words.Knives}: {text.Knives}", new TextStyle(Em));
            }
        }

        return page.ToBytes(view.Title, words.LanguageTag);
    }
}
