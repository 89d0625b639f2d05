using PdfSharp.Drawing;
using PdfSharp.Pdf;
using Slitwise.Reports.Content;
using Slitwise.Reports.Drawing;
using Slitwise.Reports.Text;

namespace Slitwise.Reports.Pdf;

/// <summary>Hands out room from the top of a page downwards, and heads and numbers the pages of each section.</summary>
internal sealed class PageFlow(PdfDocument document, PdfCanvas canvas, PaperSize paper, string jobName, PlanStamp stamp, Words words)
{
    public const int Faint = 0x444444;
    public const int Rule = 0xB4B4B4;
    public const int Shade = 0xE8E8E8;

    private const double Margin = 36;
    private const double HeadHeight = 42;
    private const double FootHeight = 10;
    private const double Leading = 1.35;

    private readonly List<(PdfPage Page, int Section, string Title)> headed = [];
    private (string Kind, string Title) section = ("", "");
    private int sections;
    private double top;

    public PdfCanvas Canvas => canvas;

    public Area Sheet { get; } = paper == PaperSize.Letter ? new(0, 0, 612, 792) : new(0, 0, 595.276, 841.89);

    public double Width => Sheet.Width - 2 * Margin;

    private double Bottom => Sheet.Height - Margin - FootHeight;

    /// <summary>Starts a section on a page of its own, so that each machine can be handed its sheets.</summary>
    public void StartSection(string kind, string title)
    {
        section = (kind, title);
        sections++;
        NewPage();
        Bookmark(title);
    }

    /// <summary>Starts a page with no head and no page number.</summary>
    public PdfPage BlankPage()
    {
        var page = document.AddPage();
        page.Width = XUnit.FromPoint(Sheet.Width);
        page.Height = XUnit.FromPoint(Sheet.Height);
        canvas.Open(page);
        return page;
    }

    public void Bookmark(string title) => document.Outlines.Add(UserText.Printable(title), document.Pages[document.PageCount - 1]);

    /// <summary>Turns the page unless so much room is left or no page has it. True if it turned.</summary>
    public bool Keep(double height)
    {
        if (top + height <= Bottom || top <= Margin + HeadHeight)
        {
            return false;
        }

        NewPage();
        return true;
    }

    /// <summary>Keeps a block on one page. One too tall for that starts wherever a fair part of it fits.</summary>
    public void KeepTogether(double height) => Keep(height <= Bottom - Margin - HeadHeight ? height : Sheet.Height / 3);

    public Area Take(double height)
    {
        Keep(height);
        top += height;
        return new Area(Margin, top - height, Width, height);
    }

    public void Skip(double height) => top += height;

    public void Heading(string text)
    {
        Keep(80);
        var area = Take(26);
        canvas.Text(text, area.Left, area.Bottom - 6, new TextStyle(11, Bold: true));
    }

    public double HeightOf(string paragraph, TextStyle style) => Lines(paragraph, style).Count * style.Size * Leading;

    public void Paragraph(string text, TextStyle style)
    {
        foreach (var line in Lines(text, style))
        {
            var area = Take(style.Size * Leading);
            canvas.Text(line, area.Left, area.Middle + style.Drop, style);
        }
    }

    /// <summary>Writes the feet, which name the plan on every page, now that the number of pages in each section is known.</summary>
    public void Finish()
    {
        var style = new TextStyle(7.5, Colour: Faint);
        var baseline = Sheet.Height - Margin + 10;
        var places = headed.GroupBy(page => page.Section)
            .SelectMany(pages => pages.Select((page, index) => (page.Page, page.Title, Number: words.PageOf(index + 1, pages.Count()))))
            .ToDictionary(entry => entry.Page);
        foreach (var page in document.Pages)
        {
            canvas.Open(page);
            var place = places.TryGetValue(page, out var entry) ? $"{canvas.Shorten(entry.Title, style, Width / 5)} · {entry.Number}" : "";
            var room = Width - canvas.Measure($"{place} · {stamp.Issue} · Slitwise · ", style with { Bold = true });
            var identity = PlanView.Line("Slitwise", canvas.Shorten(stamp.Name, style with { Bold = true }, room), stamp.Issue);
            canvas.Text(identity, Margin, baseline, style with { Bold = true });
            canvas.Text(place, Margin + Width, baseline, style with { Anchor = Anchor.End });
        }
    }

    private List<string> Lines(string text, TextStyle style) => text.Length == 0 ? [] : canvas.Wrap(text, style, Width);

    private void NewPage()
    {
        headed.Add((BlankPage(), sections, section.Title));
        var title = new TextStyle(17, Bold: true);
        var name = new TextStyle(10, Anchor: Anchor.End);
        var shownName = canvas.Shorten(jobName, name, Width * 0.45);
        canvas.Text(section.Kind.ToUpperInvariant(), Margin, Margin + 6, new TextStyle(7.5, Bold: true, Colour: Faint));
        canvas.Text(canvas.Shorten(section.Title, title, Width - canvas.Measure(shownName, name) - 16), Margin, Margin + 25, title);
        canvas.Text(shownName, Margin + Width, Margin + 25, name);
        canvas.Line(Margin, Margin + 33, Margin + Width, Margin + 33, 1.4);
        top = Margin + HeadHeight;
    }
}
