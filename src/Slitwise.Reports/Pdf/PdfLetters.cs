using System.Text;
using PdfSharp.Drawing;
using PdfSharp.Fonts;
using Slitwise.Reports.Text;
using SystemFont = SixLabors.Fonts.Font;

namespace Slitwise.Reports.Pdf;

/// <summary>Writes text in the built-in font, and the letters that it lacks in a font of the system's.</summary>
internal sealed class PdfLetters
{
    private const double BoldStroke = 1.5;

    private readonly SystemLetters system = new();

    /// <summary>The letters that no font has. They are printed as their code points, so that two ids never print alike.</summary>
    public SortedSet<Rune> Missing { get; } = [];

    public double Measure(XGraphics graphics, string text, XFont font) => Runs(text, font).Sum(run => WidthOf(graphics, run, font));

    public void Draw(XGraphics graphics, string text, XFont font, bool isBold, XColor colour, XPoint start)
    {
        var runs = Runs(text, font);
        foreach (var run in runs)
        {
            if (run.Font is null)
            {
                graphics.DrawString(run.Text, font, new XSolidBrush(colour), start);
            }
            else
            {
                DrawOutline(
                    graphics, run, font, isBold ? new XPen(colour, BoldStroke) { LineJoin = XLineJoin.Round } : null, colour, start);
            }

            start.X += runs.Count > 1 ? WidthOf(graphics, run, font) : 0;
        }
    }

    private static bool IsRightToLeft(Rune letter) => letter.Value is (>= 0x0590 and <= 0x08FF) or (>= 0xFB1D and <= 0xFEFC);

    private double WidthOf(XGraphics graphics, Run run, XFont font) => run.Font is null
        ? graphics.MeasureString(run.Text, font).Width
        : system.OutlineOf(run.Text, run.Font).Width * font.Size / SystemLetters.Em;

    /// <summary>Blanks lie under the paths and stand for their text, so that it can still be searched for and copied.</summary>
    private void DrawOutline(XGraphics graphics, Run run, XFont font, XPen? pen, XColor colour, XPoint start)
    {
        const char Blank = '\u00A0';
        var blanks = Math.Max(1, (int)(WidthOf(graphics, run, font) / graphics.MeasureString($"{Blank}", font).Width));
        var state = graphics.Save();
        var content = graphics.Internals.ContentStringBuilder!;
        content.Append("/Span <</ActualText <FEFF")
            .Append(Convert.ToHexString(Encoding.BigEndianUnicode.GetBytes(run.Text)))
            .Append(">>> BDC\n");
        graphics.DrawString(new string(Blank, blanks), font, new XSolidBrush(colour), start);
        graphics.Restore(state);
        content.Append("EMC\n");

        state = graphics.Save();
        graphics.TranslateTransform(start.X, start.Y);
        graphics.ScaleTransform(font.Size / SystemLetters.Em);
        graphics.DrawPath(pen, new XSolidBrush(colour), system.OutlineOf(run.Text, run.Font!).Path);
        graphics.Restore(state);
    }

    /// <summary>The text in stretches of one font each.</summary>
    private List<Run> Runs(string text, XFont font)
    {
        text = UserText.Printable(text);
        if (Ascii.IsValid(text))
        {
            return [new(text, null)];
        }

        var letters = text.Normalize().EnumerateRunes().ToList();
        var runs = new List<Run>();
        foreach (var (at, letter) in letters.Index())
        {
            // The words and numbers of a right-to-left name must be laid out together, or they would come in the wrong order.
            var open = runs.LastOrDefault()?.Font;
            var following = letter.Value is ' ' or '-' ? letters.ElementAtOrDefault(at + 1) : letter;
            var joinsWords = open is not null && IsRightToLeft(Rune.GetRuneAt(runs[^1].Text, 0))
                && (IsRightToLeft(following) || Rune.IsDigit(following));
            var isBuiltIn = GlyphHelper.GlyphIndexFromCodePoint(letter.Value, font) != 0;
            var own = (joinsWords || !isBuiltIn) && open is not null && SystemLetters.Has(open, letter) ? open
                : isBuiltIn ? null
                : system.FontFor(letter);
            var isMissing = own is null && !isBuiltIn;
            if (isMissing)
            {
                Missing.Add(letter);
            }

            var shown = isMissing ? $"[U+{letter.Value:X4}]" : letter.ToString();
            if (runs.Count > 0 && open == own)
            {
                runs[^1] = new(runs[^1].Text + shown, own);
            }
            else
            {
                runs.Add(new(shown, own));
            }
        }

        return runs;
    }

    /// <summary>Text, and the system's font that it is in; null for the built-in one.</summary>
    private sealed record Run(string Text, SystemFont? Font);
}

internal static class PdfLetterMessages
{
    public static Message NoFont(int count, string codePoint) => new(
        "pdf.no-font",
        $"No installed font has {count} of the letters, so they are printed as code points, such as {codePoint}. "
            + $"Install Noto Sans for their script.",
        $"Nenhuma fonte instalada tem {count} das letras, que saem como códigos, por exemplo {codePoint}. "
            + $"Instale a Noto Sans dessa escrita.");
}
