using System.Globalization;
using Slitwise.Panels;
using Slitwise.Reports.Drawing;

namespace Slitwise.Reports.Panels;

/// <summary>
/// One sheet to scale, with its length from left to right. Each part has its id and its two sizes, each along the side
/// that it measures. The strips are named in the margin, and the cuts are numbered where there is room.
/// </summary>
internal sealed class SheetDiagram(Canvas canvas, PanelView view, SheetLayout layout, double scale, double em, bool coloured)
{
    private const int Sawdust = 0x6E6E6E;
    private const int Offcut = 0xDDDDDD;
    private const double MarginInEms = 2;
    private const double SmallestTextInEms = 0.62;

    /// <summary>Beyond so many cuts their numbers would have no room, and looking for it takes long.</summary>
    private const int MostNumberedCuts = 400;

    private static readonly int[] Fills = [0xDCEBF8, 0xFBEECB, 0xEBE2F6, 0xD5F0F0, 0xF8E0EE, 0xEDF1D0, 0xE1E4FA, 0xF1E4DC];

    private readonly List<Area> written = [];
    private Area sheet;

    public double Height => MarginInEms * em + (double)layout.Sheet.Width * scale;

    /// <summary>The one scale at which every sheet of the plan fits the room, margin included.</summary>
    public static double ScaleFor(PanelView view, double width, double height, double em) => view.Figures.Layouts
        .Select(layout => layout.Sheet)
        .Select(sheet => Math.Min((width - MarginInEms * em) / (double)sheet.Length, (height - MarginInEms * em) / (double)sheet.Width))
        .DefaultIfEmpty(1)
        .Min();

    public void Draw(double left, double top)
    {
        var margin = MarginInEms * em;
        sheet = new Area(left + margin, top + margin, (double)layout.Sheet.Length * scale, (double)layout.Sheet.Width * scale);
        canvas.Box(sheet, Sawdust);
        foreach (var offcut in layout.Offcuts)
        {
            canvas.Box(Place(offcut), Offcut, tooltip: $"{view.Words.Offcut} {view.Size(offcut.Length, offcut.Width)}");
        }

        foreach (var placed in layout.Parts)
        {
            var tooltip = $"{placed.Part.Id} {view.Size(placed.Part.Length, placed.Part.Width)}";
            canvas.Box(Place(placed.Place), FillOf(placed.Part), em / 20, tooltip);
        }

        canvas.Box(sheet, null, em / 10);
        WriteMargins();
        WriteLabels();
        if (layout.Cuts.Count <= MostNumberedCuts)
        {
            foreach (var cut in layout.Cuts.Where(cut => cut.Kind != SawCutKind.Edge))
            {
                WriteNumber(cut);
            }
        }
    }

    private static bool Overlap(Area one, Area other) =>
        one.Left < other.Right && other.Left < one.Right && one.Top < other.Bottom && other.Top < one.Bottom;

    // The same on every sheet and in every process, which a string's own hash code is not.
    private int FillOf(PanelPart part) =>
        coloured ? Fills[part.Id.Aggregate(0, (hash, letter) => ((hash * 31) + letter) % 65_521) % Fills.Length] : Canvas.White;

    private Area Place(SheetRectangle place) => new(
        sheet.Left + (double)place.X * scale, sheet.Top + (double)place.Y * scale,
        (double)place.Length * scale, (double)place.Width * scale);

    /// <summary>One margin names the strips, and the other gives the side of the sheet that they run along.</summary>
    private void WriteMargins()
    {
        var isAlong = layout.Run.Direction == StripDirection.Along;
        var side = view.WithUnit(view.Notation.Exact(isAlong ? layout.Sheet.Length : layout.Sheet.Width));
        WriteInMargin(side, sheet, onLeft: !isAlong, new TextStyle(em));
        foreach (var strip in layout.Strips)
        {
            var area = Place(strip.Place);
            var name = view.Words.StripName(strip.Number);
            var size = $"{name} · {view.Notation.Exact(strip.Size)}";
            var style = new TextStyle(em * 0.9, Bold: true);
            string[] choices = [strip.Group is null ? size : $"{size} · {strip.Group.Id}", size, name];
            if (Array.Find(choices, text => canvas.Fits(text, style, isAlong ? area.Height : area.Width)) is { } fitting)
            {
                WriteInMargin(fitting, area, onLeft: isAlong, style);
            }
        }
    }

    private void WriteInMargin(string text, Area beside, bool onLeft, TextStyle style) => canvas.Text(
        text,
        onLeft ? sheet.Left - em / 2 : beside.Centre,
        onLeft ? beside.Middle : sheet.Top - em / 2,
        style with { Anchor = Anchor.Middle, Turned = onLeft });

    private void WriteLabels()
    {
        foreach (var placed in layout.Parts)
        {
            var area = Place(placed.Place);
            var style = new TextStyle(em, Bold: true);
            if (WriteSizes(placed.Place) is not { } inner || !WriteCentred(placed.Part.Id, inner, style))
            {
                WriteCentred(placed.Part.Id, area, style);
            }
        }

        foreach (var offcut in layout.Offcuts)
        {
            var area = Place(offcut);
            var size = view.Size(offcut.Length, offcut.Width);
            var style = new TextStyle(em * 0.85, Colour: 0x333333);
            if (canvas.Fits(size, style, Math.Max(area.Width, area.Height) - em))
            {
                WriteCentred(size, area, style);
            }
        }
    }

    /// <summary>Writes each size along its side, if that leaves room for an id. Returns the room that is left.</summary>
    private Area? WriteSizes(SheetRectangle place)
    {
        var area = Place(place);
        var style = new TextStyle(em * 0.8, Colour: 0x333333);
        var band = style.Size * 1.35;
        var length = view.Notation.Exact(place.Length);
        var width = view.Notation.Exact(place.Width);
        var inner = new Area(area.Left + band, area.Top + band, area.Width - band, area.Height - band);
        if (Math.Min(inner.Width, inner.Height) < 1.2 * em
            || !canvas.Fits(length, style, inner.Width)
            || !canvas.Fits(width, style, area.Height - 2))
        {
            return null;
        }

        Write(length, area.Centre + (inner.Width < 4 * em ? band / 2 : 0), area.Top + band * 0.55, style);
        Write(width, area.Left + band * 0.55, area.Middle, style with { Turned = true });
        return inner;
    }

    /// <summary>Writes level if the text fits so or the area is wide, and else upwards; smaller and then shorter if need be.</summary>
    private bool WriteCentred(string text, Area area, TextStyle style)
    {
        const double Padding = 2;
        var turned = area.Height > area.Width && !canvas.Fits(text, style, area.Width - Padding);
        var room = (turned ? area.Height : area.Width) - Padding;
        var size = Math.Min(style.Size, Math.Floor(8.5 * (turned ? area.Width : area.Height)) / 10);
        var least = SmallestTextInEms * em;
        if (size < least)
        {
            return false;
        }

        style = canvas.Shrink(text, style with { Size = size, Turned = turned }, room, least);
        var shown = canvas.ShortenId(text, style, room);
        Write(shown, area.Centre, area.Middle, style);
        return shown.Length > 0;
    }

    /// <summary>Writes text centred on a point, and keeps cut numbers off it.</summary>
    private void Write(string text, double x, double y, TextStyle style)
    {
        var length = canvas.Measure(text, style);
        var centred = style with { Anchor = Anchor.Middle };
        if (style.Turned)
        {
            canvas.Text(text, x + style.Drop, y, centred);
            written.Add(new Area(x - style.Size / 2, y - length / 2, style.Size, length));
        }
        else
        {
            canvas.Text(text, x, y + style.Drop, centred);
            written.Add(new Area(x - length / 2, y - style.Size / 2, length, style.Size));
        }
    }

    /// <summary>Puts the cut's number on its line, at the first of a few places where it hides nothing.</summary>
    private void WriteNumber(SawCut cut)
    {
        var line = Place(cut.Line);
        var number = cut.Number.ToString(CultureInfo.InvariantCulture);
        var style = new TextStyle(em * 0.72, Bold: true);
        var width = Math.Max(canvas.Measure(number, style) + 0.4 * em, em);
        double[] shares = cut.Kind == SawCutKind.Strip ? [0.015, 0.04, 0.08, 0.97] : [0.78, 0.22, 0.5, 0.9, 0.1];
        foreach (var share in shares)
        {
            var frame = new Area(line.Left + share * line.Width - width / 2, line.Top + share * line.Height - em / 2, width, em);
            if (!written.Exists(other => Overlap(frame, other)))
            {
                var isStrip = cut.Kind == SawCutKind.Strip;
                canvas.Box(frame, isStrip ? Canvas.Ink : Canvas.White, em / 20);
                Write(number, frame.Centre, frame.Middle, style with { Colour = isStrip ? Canvas.White : Canvas.Ink });
                written.Add(frame);
                return;
            }
        }
    }
}
