using System.Globalization;
using System.Text;
using Slitwise.Reports.Content;
using Slitwise.Reports.Text;

namespace Slitwise.Reports.Drawing;

/// <summary>Every run in one drawing, in sequence and to one scale.</summary>
internal static class SvgReport
{
    private const double Width = 1100;
    private const double Margin = 24;
    private const double Em = 12;

    public static byte[] Render(PlanView view)
    {
        var body = new StringBuilder();
        var canvas = new SvgCanvas(body);
        var (words, palette, top) = (view.Words, Palette.Coloured(view.Job), Margin);
        var figures = new SummaryTables(view).KeyFigures().Select(reading => $"{reading.Name} {view.Notation.Cell(reading, reading.Kind)}");
        Write(view.Title, new TextStyle(22, Bold: true));
        Write($"{words.StatusName(view.Plan.Status)}. {words.StatusMeaning(view.Plan.Status)}", new TextStyle(13, Bold: true));
        Write(PlanView.Line(figures), new TextStyle(Em));
        Write(view.Runs.Count == 0 ? words.NothingToCut : words.KnifeKey, new TextStyle(Em));
        Legend.Draw(canvas, view, palette, new Area(Margin, top, Width, 2 * Em), Em);
        top += 2 * Em;

        var widest = view.Runs.Max(step => (decimal?)step.Roll.Width) ?? 1;
        foreach (var step in view.Runs)
        {
            var text = new StepText(view, step);
            var diagram = new RollDiagram(canvas, view, palette, step, Em, Width / (double)widest);
            top += Em;
            Write(PlanView.Line(text.Name, text.Load, step.Run.Slitter?.Id, text.IsLocked ? words.Locked : null), new TextStyle(14, Bold: true));
            Write(PlanView.Line(text.Setting, text.Facts, text.Trim), new TextStyle(Em, Colour: 0x444444));
            diagram.Draw(Margin, top + 4);
            top += diagram.Height + 4;
            if (!diagram.ShowsEveryKnife)
            {
                Write($"{words.Knives}: {text.Knives}", new TextStyle(Em));
            }

            body.Append('\n');
        }

        var (width, height) = (Width + 2 * Margin, Math.Ceiling(top + Margin));
        return Encoding.UTF8.GetBytes(string.Create(CultureInfo.InvariantCulture, $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="{SvgCanvas.Fonts}" xml:lang="{words.LanguageTag}">
            <title>{UserText.Markup(view.Title)}</title>
            {SvgCanvas.Definitions}
            <rect width="100%" height="100%" fill="#fff"/>
            {body}</svg>

            """));

        void Write(string text, TextStyle style)
        {
            foreach (var line in canvas.Wrap(text, style, Width - 2 * Margin))
            {
                canvas.Text(line, Margin, top + style.Size, style);
                top += style.Size * 1.45;
            }
        }
    }
}
