using Slitwise.Reports.Content;

namespace Slitwise.Reports.Drawing;

/// <summary>The key to the diagrams, on one line, with only what the plan has.</summary>
internal static class Legend
{
    public static void Draw(Canvas canvas, PlanView view, Palette palette, Area line, double em)
    {
        var words = view.Words;
        var style = new TextStyle(em);
        var x = line.Left + 1;
        Entry(words.Strip, swatch => canvas.Box(swatch, palette.Strip(null)));
        if (view.Figures.Intermediates > 0)
        {
            Entry(words.Intermediate, swatch => canvas.Box(swatch, palette.Band(null)));
        }

        Entry(words.Trim, swatch => canvas.Hatch(swatch));
        if (view.Figures.RemnantRolls > 0)
        {
            Entry(words.Remnant, swatch => canvas.Box(swatch, palette.Remnant));
        }

        if (view.HasDefects)
        {
            Entry(words.Defect, swatch => canvas.Box(swatch, palette.Defect));
        }

        if (view.HasParting)
        {
            canvas.Text(words.PartedKey, x, line.Middle + style.Drop, style);
        }

        void Entry(string name, Action<Area> paint)
        {
            var swatch = new Area(x, line.Middle - 0.55 * em, 1.8 * em, 1.1 * em);
            paint(swatch);
            canvas.Box(swatch, null, em / 18);
            canvas.Text(name, swatch.Right + 0.5 * em, line.Middle + style.Drop, style);
            x = swatch.Right + canvas.Measure(name, style) + 2 * em;
        }
    }
}
