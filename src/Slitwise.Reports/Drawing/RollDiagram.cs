using Slitwise.Reports.Content;

namespace Slitwise.Reports.Drawing;

/// <summary>
/// Draws a roll across its width, to scale. An intermediate is a band over what is cut from it, trim is hatched, and
/// the knives of this cut stand underneath with their positions. Defects are solid bars, and the lanes between them are named above.
/// </summary>
internal sealed class RollDiagram
{
    private readonly Canvas canvas;
    private readonly PlanView view;
    private readonly Palette palette;
    private readonly Step step;
    private readonly double em;
    private readonly double scale;
    private readonly double bodyHeight;
    private readonly List<(string Text, double Left, int Row)> knifeLabels;

    /// <param name="canvas">Where to draw.</param>
    /// <param name="view">The plan.</param>
    /// <param name="palette">The fills.</param>
    /// <param name="step">The step whose roll is drawn.</param>
    /// <param name="em">The size of the lettering, from which all heights follow.</param>
    /// <param name="scale">Canvas units for one unit of width.</param>
    public RollDiagram(Canvas canvas, PlanView view, Palette palette, Step step, double em, double scale)
    {
        this.canvas = canvas;
        this.view = view;
        this.palette = palette;
        this.step = step;
        this.em = em;
        this.scale = scale;
        bodyHeight = HeightOf(step.Roll);
        knifeLabels = KnifeLabels();
    }

    public double Height => LaneRowHeight + bodyHeight + 2.1 * em + (knifeLabels.Any(label => label.Row > 0) ? KnifeRowHeight : 0);

    /// <summary>Whether every knife's position finds room under it.</summary>
    public bool ShowsEveryKnife => knifeLabels.Count == step.Roll.Knives.Count;

    private double KnifeRowHeight => 1.2 * em;

    private double LaneRowHeight => step.Roll.Lanes.Count > 0 ? 1.7 * em : 0;

    private double BandHeight => 1.55 * em;

    /// <summary>Narrower pieces have no room for a letter, and are drawn as one block.</summary>
    private double Narrowest => 1.05 * em;

    private TextStyle KnifeStyle => new(em * 1.05, Bold: true);

    public void Draw(double left, double top)
    {
        var body = new Area(left, top + LaneRowHeight, Across(step.Roll.Width), bodyHeight);
        DrawRoll(step.Roll, step.Intermediate?.Group ?? step.Run.Group, body);
        DrawDefectsAndLanes(body);
        canvas.Box(body, null, em / 9);
        foreach (var x in step.Roll.Knives.Select(Across).DistinctBy(x => Math.Round(x)))
        {
            canvas.Line(left + x, body.Bottom, left + x, body.Bottom + 0.6 * em, em / 7);
        }

        foreach (var (text, x, row) in knifeLabels)
        {
            canvas.Text(text, left + x, body.Bottom + 1.7 * em + row * KnifeRowHeight, KnifeStyle);
        }
    }

    private double Across(decimal width) => (double)width * scale;

    private double HeightOf(RollLayout roll) => PieceBlock.Of(roll).Max(block =>
        block.First.Inside is { } inside && Across(block.First.Width) >= Narrowest ? BandHeight + HeightOf(inside) : StripHeight(block));

    /// <summary>Text that has to be turned makes the strip taller, within reason.</summary>
    private double StripHeight(PieceBlock block)
    {
        var (area, name, width) = Lettered(block, new Area(0, 0, 0, 0)).First();
        var needed = Needed(name, width);
        return UprightSize(needed, area.Width) is null ? Math.Clamp(needed + 0.6 * em, 3 * em, 11 * em) : 3 * em;
    }

    private double Needed(string name, string width) =>
        Math.Max(canvas.Measure(name, new TextStyle(em, Bold: true)), canvas.Measure(width, new TextStyle(em)));

    private double? UprightSize(double needed, double room) =>
        (room - 0.3 * em) / needed is >= 0.85 and var share ? Math.Floor(em * Math.Min(1, share) * 10) / 10 : null;

    /// <summary>The boxes that a block is drawn as, each with its two lines of text.</summary>
    private IEnumerable<(Area Area, string Name, string Width)> Lettered(PieceBlock block, Area roll)
    {
        var name = StepText.NameOf(view, block.First);
        var width = view.Notation.Exact(block.First.Width) + StepText.PartedMark(block.First);
        return Across(block.First.Width) >= Narrowest || block.Count == 1
            ? block.Pieces.Select(piece => (Span(roll, piece.Left, piece.Left + piece.Width), name, width))
            : [(Span(roll, block.First.Left, block.Last.Left + block.Last.Width), name, $"{block.Count} × {width}")];
    }

    private Area Span(Area roll, decimal from, decimal to) => roll with { Left = roll.Left + Across(from), Width = Across(to - from) };

    private void DrawRoll(RollLayout roll, Group? group, Area area)
    {
        var edge = 0m;
        foreach (var piece in roll.Pieces)
        {
            // Kerfs too thin to see are left to the outlines.
            DrawTrim(area, edge, piece.Left, least: edge == 0 ? 0 : 0.3);
            edge = piece.Left + piece.Width;
        }

        DrawTrim(area, edge, roll.Width, least: 0);
        foreach (var block in PieceBlock.Of(roll))
        {
            foreach (var (index, (box, name, width)) in Lettered(block, area).Index())
            {
                var piece = block.Pieces[index];
                var tooltip = PlanView.Line(
                    piece.Label,
                    name,
                    view.Width(piece.Width),
                    view.Weight(piece.Weight),
                    view.Length(piece.Length),
                    StepText.Parting(view, piece));
                if (piece.Inside is { } inside && Across(piece.Width) >= Narrowest)
                {
                    DrawRoll(inside, piece.Group, box with { Top = box.Top + BandHeight, Height = box.Height - BandHeight });
                    DrawBand(box with { Height = BandHeight }, piece, width, tooltip);
                    canvas.Box(box, null, em / 9);
                }
                else
                {
                    canvas.Box(box, piece.Kind == PieceKind.Remnant ? palette.Remnant : palette.Strip(group), em / 18, tooltip);
                    LetterStrip(box, name, width);
                }
            }
        }
    }

    private void DrawDefectsAndLanes(Area body)
    {
        foreach (var defect in step.Roll.Defects)
        {
            // However thin, it must be seen; and it stands out above the roll, where no piece can hide it.
            var band = Span(body, defect.From, defect.To);
            var bar = new Area(band.Left, body.Top - 0.5 * em, Math.Max(band.Width, em / 8), body.Height + 0.5 * em);
            canvas.Box(bar, palette.Defect, tooltip: $"{view.Words.Defect} {view.Notation.Exact(defect.From)}–{view.Width(defect.To)}");
        }

        var style = new TextStyle(0.9 * em, Anchor: Anchor.Middle);
        foreach (var lane in step.Roll.Lanes.Where(lane => lane.Width > 0))
        {
            var span = Span(body, lane.From, lane.From + lane.Width);
            canvas.Line(span.Left, body.Top - 0.3 * em, span.Right, body.Top - 0.3 * em, em / 14);
            string[] names = [$"{view.Words.Lane} {lane.Number} · {view.Notation.Exact(lane.Width)}", $"{lane.Number}"];
            if (Array.Find(names, name => canvas.Fits(name, style, span.Width)) is { } fitting)
            {
                canvas.Text(fitting, span.Centre, body.Top - 0.65 * em, style);
            }
        }
    }

    private void DrawTrim(Area roll, decimal from, decimal to, double least)
    {
        if (Across(to - from) > least)
        {
            canvas.Hatch(Span(roll, from, to), $"{view.Words.Trim} {view.Width(to - from)}");
        }
    }

    private void DrawBand(Area band, PlacedPiece piece, string width, string tooltip)
    {
        canvas.Box(band, palette.Band(piece.Group), em / 18, tooltip);
        var room = band.Width - 0.4 * em;
        var style = canvas.Shrink(
            PlanView.Line(piece.Group!.Id, width), new TextStyle(em, Bold: true, Anchor.Middle, palette.BandText), room, 0.8 * em);
        var name = canvas.ShortenId(piece.Group.Id, style, room - canvas.Measure($" · {width}", style));
        var text = PlanView.Line(name, width);
        if (canvas.Fits(text, style, room))
        {
            canvas.Text(text, band.Centre, band.Middle + style.Drop, style);
        }
    }

    private void LetterStrip(Area box, string name, string width)
    {
        if (UprightSize(Needed(name, width), box.Width) is { } size)
        {
            var style = new TextStyle(size, Anchor: Anchor.Middle);
            canvas.Text(name, box.Centre, box.Middle - 0.6 * em + style.Drop, style with { Bold = true });
            canvas.Text(width, box.Centre, box.Middle + 0.6 * em + style.Drop, style);
        }
        else if (box.Width >= Narrowest)
        {
            var style = new TextStyle(em, Anchor: Anchor.Middle, Turned: true);
            var room = box.Height - 0.4 * em;
            var apart = box.Width >= 2.1 * em ? 0.5 * em : 0;
            canvas.Text(
                canvas.ShortenId(name, style with { Bold = true }, room),
                box.Centre - apart + style.Drop,
                box.Middle,
                style with { Bold = true });
            if (apart > 0 && canvas.Fits(width, style, room))
            {
                canvas.Text(width, box.Centre + apart + style.Drop, box.Middle, style);
            }
        }
    }

    /// <summary>Each position is centred on its knife and kept inside the roll, in the first of two rows that has room.</summary>
    private List<(string Text, double Left, int Row)> KnifeLabels()
    {
        List<(string, double, int)> labels = [];
        double[] free = [0, 0];
        foreach (var knife in step.Roll.Knives)
        {
            var text = view.Notation.Exact(knife);
            var width = canvas.Measure(text, KnifeStyle);
            var left = Math.Max(0, Math.Min(Across(knife) - width / 2, Across(step.Roll.Width) - width));
            if (Array.FindIndex(free, from => left >= from) is >= 0 and var row)
            {
                labels.Add((text, left, row));
                free[row] = left + width + 0.5 * em;
            }
        }

        return labels;
    }
}
