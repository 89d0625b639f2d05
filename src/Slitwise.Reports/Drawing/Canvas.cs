namespace Slitwise.Reports.Drawing;

/// <summary>A surface to draw on, with y growing downwards. Colours are 0xRRGGBB.</summary>
internal abstract class Canvas
{
    public const int Ink = 0x000000;
    public const int White = 0xFFFFFF;

    /// <summary>More letters than any line holds; longer text need not be measured.</summary>
    private const int LongestLine = 500;

    public abstract void Box(Area area, int? fill, double outline = 0, string? tooltip = null);

    /// <summary>Fills an area with the diagonal lines that mean trim.</summary>
    public abstract void Hatch(Area area, string? tooltip = null);

    public abstract void Line(double x1, double y1, double x2, double y2, double thickness, int colour = Ink);

    /// <summary>Writes one line of text whose baseline passes through the point.</summary>
    public abstract void Text(string text, double x, double y, TextStyle style);

    public abstract double Measure(string text, TextStyle style);

    public bool Fits(string text, TextStyle style, double room) => text.Length <= LongestLine && Measure(text, style) <= room;

    /// <summary>The text, cut short with an ellipsis if it is wider than the room.</summary>
    public string Shorten(string text, TextStyle style, double room)
    {
        if (Fits(text, style, room))
        {
            return text;
        }

        var kept = FittingLength(text, style, room - Measure("…", style));
        return kept == 0 ? "" : text[..kept].TrimEnd() + "…";
    }

    /// <summary>An id too wide for the room loses its middle, as ids of one kind tend to differ at the end.</summary>
    public string ShortenId(string id, TextStyle style, double room)
    {
        if (Fits(id, style, room))
        {
            return id;
        }

        var letters = id.EnumerateRunes().ToArray();
        for (var kept = Math.Min(letters.Length - 1, (int)(4 * room / style.Size)); kept >= 2; kept--)
        {
            var shortened = $"{string.Concat(letters[..(kept / 3)])}…{string.Concat(letters[^(kept - kept / 3)..])}";
            if (Fits(shortened, style, room))
            {
                return shortened;
            }
        }

        return "";
    }

    /// <summary>The style, made smaller down to a least size until the text fits.</summary>
    public TextStyle Shrink(string text, TextStyle style, double room, double least) =>
        style with { Size = Math.Clamp(Math.Floor(10 * style.Size * room / Math.Max(Measure(text, style), 1)) / 10, least, style.Size) };

    /// <summary>Breaks text into lines, at spaces where it can. The last line allowed is shortened.</summary>
    public List<string> Wrap(string text, TextStyle style, double room, int mostLines = int.MaxValue)
    {
        List<string> lines = [];
        while (lines.Count < mostLines - 1 && !Fits(text, style, room) && FittingLength(text, style, room) is > 0 and var fitting)
        {
            var space = text.LastIndexOf(' ', fitting);
            var end = space > 0 ? space : fitting;
            lines.Add(text[..end]);
            text = text[end..].TrimStart();
        }

        lines.Add(Shorten(text, style, room));
        return lines;
    }

    /// <summary>The length of the longest proper prefix that fits.</summary>
    private int FittingLength(string text, TextStyle style, double room)
    {
        var (low, high) = (0, Math.Min(text.Length - 1, LongestLine));
        while (low < high)
        {
            var middle = (low + high + 1) / 2;
            (low, high) = Measure(text[..middle], style) <= room ? (middle, high) : (low, middle - 1);
        }

        return low > 0 && char.IsHighSurrogate(text[low - 1]) ? low - 1 : low;
    }
}
