using System.Globalization;
using System.Text;
using Slitwise.Panels;
using Slitwise.Reports.Text;

namespace Slitwise.Reports.Panels;

/// <summary>
/// Every run at full size in the job's unit, one below the other, as DXF R12: the version that CAD and CAM programs all read.
/// A DXF file is a list of pairs, each a group code on one line and its value on the next.
/// </summary>
internal sealed class PanelDxf(PanelView view)
{
    private const int LongestText = 120;

    /// <summary>A letter's width as a share of its height, on the wide side.</summary>
    private const decimal LetterWidth = 0.9m;

    // The numbers are colours of AutoCAD's index.
    private static readonly Layer Sheets = new("SHEETS", 7);
    private static readonly Layer Parts = new("PARTS", 5);
    private static readonly Layer Cuts = new("CUTS", 1);
    private static readonly Layer Offcuts = new("OFFCUTS", 8);
    private static readonly Layer Labels = new("LABELS", 3);

    private readonly StringBuilder dxf = new();

    /// <summary>The y of the edge from which the current sheet is measured. In CAD y grows upwards, so the sheet hangs below it.</summary>
    private decimal top;

    public byte[] Render()
    {
        Section("HEADER", () => Pairs((9, "$ACADVER"), (1, "AC1009")));
        Section("TABLES", WriteTables);
        Section("ENTITIES", WriteRuns);
        Pairs((0, "EOF"));
        return Encoding.ASCII.GetBytes(dxf.ToString());
    }

    /// <summary>All but plain ASCII is written as its code, and so are the characters with which DXF starts its own escapes.</summary>
    private static string Escaped(string text) => string.Concat(UserText.Printable(text).Select(letter =>
        letter is > '~' or '%' or '^' or '\\' ? $"\\U+{(int)letter:X4}" : letter.ToString()));

    private static string Digits(decimal number) => number.ToString("0.0#####", CultureInfo.InvariantCulture);

    private void WriteTables()
    {
        Layer[] layers = [Sheets, Parts, Cuts, Offcuts, Labels];
        Pairs((0, "TABLE"), (2, "LTYPE"), (70, "1"));
        Pairs((0, "LTYPE"), (2, "CONTINUOUS"), (70, "0"), (3, "Solid line"), (72, "65"), (73, "0"), (40, "0.0"), (0, "ENDTAB"));
        Pairs((0, "TABLE"), (2, "LAYER"), (70, $"{layers.Length}"));
        foreach (var layer in layers)
        {
            Pairs((0, "LAYER"), (2, layer.Name), (70, "0"), (62, $"{layer.Colour}"), (6, "CONTINUOUS"));
        }

        Pairs((0, "ENDTAB"));
    }

    private void WriteRuns()
    {
        var layouts = view.Figures.Layouts;
        var textHeight = layouts.Select(layout => layout.Sheet.Length / 60).DefaultIfEmpty().Max();
        var gap = decimal.Ceiling(5 * textHeight);
        top = layouts.Sum(layout => layout.Sheet.Width + gap) - gap;
        foreach (var layout in layouts)
        {
            var sheet = layout.Sheet;
            Outline(Sheets, new SheetRectangle(0, 0, sheet.Length, sheet.Width));
            Text(
                $"{view.RunName(layout)}: {view.Load(layout)}",
                new SheetRectangle(0, -3 * textHeight, sheet.Length, 3 * textHeight),
                textHeight);
            foreach (var placed in layout.Parts)
            {
                Outline(Parts, placed.Place);
                Text(placed.Part.Id, placed.Place, textHeight);
            }

            foreach (var offcut in layout.Offcuts)
            {
                Outline(Offcuts, offcut);
            }

            foreach (var line in layout.Cuts.Select(cut => cut.Line))
            {
                Pairs((0, "LINE"), (8, Cuts.Name));
                Point(0, line.X, line.Y);
                Point(1, line.X + line.Length, line.Y + line.Width);
            }

            top -= sheet.Width + gap;
        }
    }

    private void Outline(Layer layer, SheetRectangle place)
    {
        var right = place.X + place.Length;
        var bottom = place.Y + place.Width;

        // 66 says that vertices follow, and 70 that the line is closed.
        Pairs((0, "POLYLINE"), (8, layer.Name), (66, "1"), (10, "0.0"), (20, "0.0"), (70, "1"));
        foreach (var (x, y) in new[] { (place.X, bottom), (right, bottom), (right, place.Y), (place.X, place.Y) })
        {
            Pairs((0, "VERTEX"), (8, layer.Name));
            Point(0, x, y);
        }

        Pairs((0, "SEQEND"), (8, layer.Name));
    }

    /// <summary>Centres text in a rectangle along its longer side, as large as fits up to a greatest height.</summary>
    private void Text(string text, SheetRectangle place, decimal tallest)
    {
        var shown = text.Length > LongestText ? text[..LongestText] : text;
        var isUpright = place.Width > place.Length;
        var fitting = Math.Max(place.Length, place.Width) / (LetterWidth * (shown.Length + 1));
        var height = Math.Min(Math.Min(tallest, fitting), Math.Min(place.Length, place.Width) / 2);
        var x = place.X + (place.Length / 2);
        var y = place.Y + (place.Width / 2);

        // 72 and 73 centre the text on the second point.
        Pairs((0, "TEXT"), (8, Labels.Name));
        Point(0, x, y);
        Pairs((40, Digits(height)), (1, Escaped(shown)), (50, isUpright ? "90.0" : "0.0"), (72, "1"));
        Point(1, x, y);
        Pairs((73, "2"));
    }

    private void Point(int index, decimal x, decimal y) => Pairs((10 + index, Digits(x)), (20 + index, Digits(top - y)));

    private void Section(string name, Action write)
    {
        Pairs((0, "SECTION"), (2, name));
        write();
        Pairs((0, "ENDSEC"));
    }

    private void Pairs(params ReadOnlySpan<(int Code, string Value)> pairs)
    {
        foreach (var (code, value) in pairs)
        {
            dxf.Append(CultureInfo.InvariantCulture, $"{code,3}\r\n{value}\r\n");
        }
    }

    private sealed record Layer(string Name, int Colour);
}
