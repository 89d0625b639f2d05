using System.Numerics;
using System.Text;
using PdfSharp.Drawing;
using SixLabors.Fonts;
using SixLabors.Fonts.Unicode;

namespace Slitwise.Reports.Pdf;

/// <summary>
/// Outlines text in the system's fonts, for the scripts that the built-in font lacks. PDFsharp cannot embed the font collections in
/// which systems keep Chinese and Japanese, and does not join Arabic letters, so such text is shaped here and drawn as paths.
/// </summary>
internal sealed class SystemLetters
{
    /// <summary>Outlines are made at this size, and scaled to the size that is wanted.</summary>
    public const float Em = 100;

    /// <summary>Each family that is tried is loaded whole, and a desktop has hundreds.</summary>
    private const int MostFamiliesTried = 40;

    // The sans-serif families of Linux, Windows and macOS that cover the most scripts, by how their names start.
    private static readonly string[] Preferred =
    [
        "DejaVu Sans", "Segoe UI", "Noto Sans Arabic", "Geeza Pro", "Noto Sans CJK SC", "Noto Sans CJK", "Microsoft YaHei", "Yu Gothic",
        "Malgun Gothic", "PingFang SC", "Hiragino Sans", "Apple SD Gothic", "WenQuanYi", "Droid Sans", "IPA", "Arial Unicode", "Nirmala UI",
        "Leelawadee UI", "Noto Sans Hebrew", "Noto Sans Thai", "Noto Sans Devanagari", "SimSun", "MS Gothic", "FreeSans", "Unifont",
    ];

    private static readonly Lazy<List<Font>> Installed = new(FindInstalled);

    private readonly Dictionary<Rune, Font?> fonts = [];
    private readonly Dictionary<(string Text, Font Font), Outline> outlines = [];

    /// <summary>Whether a font has a letter. A font file that cannot be read has none.</summary>
    public static bool Has(Font font, Rune letter)
    {
        try
        {
            return font.TryGetGlyphs(new CodePoint(letter.Value), ColorFontSupport.None, out var glyphs)
                && glyphs is [{ GlyphMetrics.GlyphType: GlyphType.Standard }, ..];
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return false;
        }
    }

    /// <summary>The first font that has a letter; null if none has.</summary>
    public Font? FontFor(Rune letter) =>
        fonts.TryGetValue(letter, out var font) ? font : fonts[letter] = Installed.Value.Find(each => Has(each, letter));

    public Outline OutlineOf(string text, Font font)
    {
        if (!outlines.TryGetValue((text, font), out var outline))
        {
            var options = new TextOptions(font) { ColorFontSupport = ColorFontSupport.None };
            var pen = new PathPen(Baseline(text.EnumerateRunes().First(), font, options));
            TextRenderer.RenderTextTo(pen, text, options);
            outlines[(text, font)] = outline = new(pen.Path, TextMeasurer.MeasureAdvance(text, options).Width);
        }

        return outline;
    }

    private static List<Font> FindInstalled()
    {
        static int Rank(FontFamily family) =>
            Array.FindIndex(Preferred, name => family.Name.StartsWith(name, StringComparison.Ordinal)) is >= 0 and var at
                ? at
                : int.MaxValue;
        try
        {
            var plainestFirst = SystemFonts.Families.OrderBy(family => family.Name.Length)
                .ThenBy(family => family.Name, StringComparer.Ordinal);
            return [.. plainestFirst.Where(family => !family.Name.Contains("Emoji", StringComparison.Ordinal))
                .GroupBy(Rank).OrderBy(same => same.Key).SelectMany(same => same.Key == int.MaxValue ? same : same.Take(1))
                .Take(MostFamiliesTried).Select(family => family.CreateFont(Em))];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    /// <summary>
    /// Text is laid out from the top of its line. A letter's box there, less its box on the baseline, is the way down to that.
    /// </summary>
    private static float Baseline(Rune letter, Font font, TextOptions options)
    {
        font.TryGetGlyphs(new CodePoint(letter.Value), ColorFontSupport.None, out var glyphs);
        var onBaseline = glyphs![0].BoundingBox(GlyphLayoutMode.Horizontal, Vector2.Zero, options.Dpi);
        return TextMeasurer.MeasureBounds(letter.ToString(), options).Top - onBaseline.Top;
    }

    /// <summary>A text's shape at the size <see cref="Em"/>, from the left end of its baseline.</summary>
    internal sealed record Outline(XGraphicsPath Path, double Width);

    private sealed class PathPen(float baseline) : IGlyphRenderer
    {
        private Vector2 at;

        public XGraphicsPath Path { get; } = new() { FillMode = XFillMode.Winding };

        public void BeginFigure() => Path.StartFigure();

        public void MoveTo(Vector2 point)
        {
            Path.StartFigure();
            at = point;
        }

        public void LineTo(Vector2 point)
        {
            Path.AddLine(Point(at), Point(point));
            at = point;
        }

        // A quadratic curve is the cubic one whose controls lie two thirds of the way from its ends to its own control.
        public void QuadraticBezierTo(Vector2 secondControlPoint, Vector2 point) =>
            CubicBezierTo(Vector2.Lerp(at, secondControlPoint, 2f / 3), Vector2.Lerp(point, secondControlPoint, 2f / 3), point);

        public void CubicBezierTo(Vector2 secondControlPoint, Vector2 thirdControlPoint, Vector2 point)
        {
            Path.AddBezier(Point(at), Point(secondControlPoint), Point(thirdControlPoint), Point(point));
            at = point;
        }

        public void EndFigure() => Path.CloseFigure();

        public bool BeginGlyph(in FontRectangle bounds, in GlyphRendererParameters parameters) => true;

        public TextDecorations EnabledDecorations() => TextDecorations.None;

        // Only the figures count; where a glyph or the text ends is of no matter.
        public void EndGlyph()
        {
        }

        public void BeginText(in FontRectangle bounds)
        {
        }

        public void EndText()
        {
        }

        public void SetDecoration(TextDecorations textDecorations, Vector2 start, Vector2 end, float thickness)
        {
        }

        private XPoint Point(Vector2 point) => new(Math.Round(point.X, 1), Math.Round(point.Y - baseline, 1));
    }
}
