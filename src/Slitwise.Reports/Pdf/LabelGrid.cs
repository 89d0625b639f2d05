using Slitwise.Reports.Content;
using Slitwise.Reports.Drawing;
using Slitwise.Reports.Text;

namespace Slitwise.Reports.Pdf;

/// <summary>A sheet of adhesive labels, centred on the paper.</summary>
internal sealed record LabelGrid(int Across, int Down, double Width, double Height, double Gutter)
{
    private const double Millimetre = 72 / 25.4;

    private static readonly LabelGrid A4 = new(3, 8, 63.5 * Millimetre, 33.9 * Millimetre, 2.5 * Millimetre);
    private static readonly LabelGrid Letter = new(2, 7, 288, 96, 13.5);
    private static readonly TextStyle Caption = new(7.5, Colour: PageFlow.Faint);

    public static LabelGrid For(PaperSize paper) => paper == PaperSize.Letter ? Letter : A4;

    /// <summary>Fills as many new pages as the labels need.</summary>
    public void Draw<T>(PageFlow flow, Words words, string title, string jobName, IEnumerable<T> labels, Action<Area, T> drawLabel)
    {
        var pages = labels.Chunk(Across * Down).ToList();
        foreach (var (number, page) in pages.Index())
        {
            flow.BlankPage();
            if (number == 0)
            {
                flow.Bookmark(title);
            }

            var first = Place(0, flow.Sheet);
            var heading = PlanView.Line(title, words.PageOf(number + 1, pages.Count), jobName);
            flow.Canvas.Text(flow.Canvas.Shorten(heading, Caption, flow.Width), first.Left + 8, first.Top - 6, Caption);
            foreach (var (index, label) in page.Index())
            {
                drawLabel(Place(index, flow.Sheet), label);
            }
        }
    }

    private Area Place(int index, Area sheet) => new(
        (sheet.Width - Across * (Width + Gutter) + Gutter) / 2 + index % Across * (Width + Gutter),
        (sheet.Height - Down * Height) / 2 + index / Across * Height,
        Width,
        Height);
}
