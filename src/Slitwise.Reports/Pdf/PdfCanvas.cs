using PdfSharp.Drawing;
using PdfSharp.Pdf;
using Slitwise.Reports.Drawing;

namespace Slitwise.Reports.Pdf;

/// <summary>Draws on one page of a PDF at a time, in points.</summary>
internal sealed class PdfCanvas : Canvas, IDisposable
{
    // Typefaces made straight from bytes leave PDFsharp's process-wide font resolver to the host program.
    private static readonly XGlyphTypeface Regular = new(XFontSource.GetOrCreateFrom(Resources.Read("Roboto-Regular.ttf")));
    private static readonly XGlyphTypeface Bold = new(XFontSource.GetOrCreateFrom(Resources.Read("Roboto-Bold.ttf")));

    private readonly Dictionary<(double Size, bool Bold), XFont> fonts = [];
    private XGraphics? graphics;

    public PdfLetters Letters { get; } = new();

    private XGraphics Graphics => graphics ?? throw new InvalidOperationException("No page is open.");

    public void Open(PdfPage page)
    {
        Dispose();
        graphics = XGraphics.FromPdfPage(page);
    }

    public void Dispose()
    {
        graphics?.Dispose();
        graphics = null;
    }

    public override void Box(Area area, int? fill, double outline = 0, string? tooltip = null) => Graphics.DrawRectangle(
        outline > 0 ? new XPen(Colour(Ink), outline) : null,
        fill is { } colour ? new XSolidBrush(Colour(colour)) : null,
        area.Left, area.Top, area.Width, area.Height);

    /// <summary>A hairline to cut along.</summary>
    public void Frame(Area area, int colour) =>
        Graphics.DrawRectangle(new XPen(Colour(colour), 0.3), area.Left, area.Top, area.Width, area.Height);

    public override void Hatch(Area area, string? tooltip = null)
    {
        const double Pitch = 2.6;
        for (var reach = Pitch; reach < area.Width + area.Height; reach += Pitch)
        {
            var down = Math.Min(reach, area.Height);
            var across = Math.Min(reach, area.Width);
            Line(area.Left + reach - down, area.Top + down, area.Left + across, area.Top + reach - across, 0.55);
        }
    }

    public override void Line(double x1, double y1, double x2, double y2, double thickness, int colour = Ink) =>
        Graphics.DrawLine(new XPen(Colour(colour), thickness), x1, y1, x2, y2);

    public override void Text(string text, double x, double y, TextStyle style)
    {
        if (text.Length == 0)
        {
            return;
        }

        var start = x - style.Anchor switch { Anchor.Middle => Measure(text, style) / 2, Anchor.End => Measure(text, style), _ => 0 };
        var unturned = style.Turned ? Graphics.Save() : null;
        if (style.Turned)
        {
            Graphics.RotateAtTransform(-90, new XPoint(x, y));
        }

        Letters.Draw(Graphics, text, Font(style), style.Bold, Colour(style.Colour), new XPoint(start, y));
        if (unturned is not null)
        {
            Graphics.Restore(unturned);
        }
    }

    public override double Measure(string text, TextStyle style) => Letters.Measure(Graphics, text, Font(style));

    private static XColor Colour(int colour) => XColor.FromArgb(colour >> 16, (colour >> 8) & 0xFF, colour & 0xFF);

    private XFont Font(TextStyle style)
    {
        if (!fonts.TryGetValue((style.Size, style.Bold), out var font))
        {
            fonts[(style.Size, style.Bold)] = font = new XFont(
                style.Bold ? Bold : Regular, style.Size, new XPdfFontOptions(PdfFontEncoding.Unicode));
        }

        return font;
    }
}
