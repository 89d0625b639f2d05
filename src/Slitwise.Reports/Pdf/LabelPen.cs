using Slitwise.Reports.Drawing;
using ZXing.OneD;

namespace Slitwise.Reports.Pdf;

/// <summary>Draws what labels of every kind have: lines of two texts, and a Code 128 barcode.</summary>
internal sealed class LabelPen(Canvas canvas)
{
    private const double SmallestText = 7;
    private const double WidestBar = 0.96;

    /// <summary>Scanners miss narrower bars, so a code that needs them is printed only as text.</summary>
    private const double NarrowestBar = 0.5;

    /// <summary>The clear space that Code 128 needs on each side, in bars.</summary>
    private const int QuietZone = 10;

    private readonly Code128Writer barcodes = new();

    /// <summary>Two texts on a line. The right one stays whole; the left one shrinks, and then is shortened.</summary>
    public void Pair(Area area, double baseline, string left, TextStyle leftStyle, string right, TextStyle rightStyle)
    {
        var room = area.Width - canvas.Measure(right, rightStyle) - 6;
        var style = canvas.Shrink(left, leftStyle, room, SmallestText);
        canvas.Text(canvas.ShortenId(left, style, room), area.Left, area.Top + baseline, style);
        canvas.Text(right, area.Right, area.Top + baseline, rightStyle with { Anchor = Anchor.End });
    }

    public void Barcode(string code, Area area)
    {
        var dark = barcodes.encode(code);
        var bar = Math.Min(WidestBar, area.Width / (dark.Length + QuietZone));
        if (bar < NarrowestBar)
        {
            return;
        }

        var left = area.Centre - dark.Length * bar / 2;
        for (var start = Array.IndexOf(dark, true); start >= 0;)
        {
            var end = Array.IndexOf(dark, false, start) is >= 0 and var light ? light : dark.Length;
            canvas.Box(area with { Left = left + start * bar, Width = (end - start) * bar }, Canvas.Ink);
            start = Array.IndexOf(dark, true, end);
        }
    }
}
