using PdfSharp.Pdf;
using Slitwise.Reports.Content;
using Slitwise.Reports.Drawing;
using Slitwise.Reports.Text;

namespace Slitwise.Reports.Pdf;

/// <summary>Makes one PDF out of whatever is drawn into its flow of pages.</summary>
internal static class PdfFile
{
    /// <summary>PDFsharp shares its font caches between documents.</summary>
    private static readonly Lock OneAtATime = new();

    public static byte[] Render(string title, PlanStamp stamp, ReportOptions options, Words words, Action<PageFlow> draw)
    {
        lock (OneAtATime)
        {
            using var document = new PdfDocument { Language = words.LanguageTag, PageMode = PdfPageMode.UseOutlines };
            document.Info.Title = UserText.Printable(title);
            document.Info.Creator = "Slitwise";
            document.Options.CompressContentStreams = true;
            using (var canvas = new PdfCanvas())
            {
                var flow = new PageFlow(document, canvas, options.Paper, title, stamp, words);
                draw(flow);
                flow.Finish();
                WarnOfMissingLetters(document.Pages[0], canvas, options);
            }

            using var bytes = new MemoryStream();
            document.Save(bytes);
            return bytes.ToArray();
        }
    }

    /// <summary>The warning also stands at the foot of the first page, for whoever gets only the paper.</summary>
    private static void WarnOfMissingLetters(PdfPage first, PdfCanvas canvas, ReportOptions options)
    {
        const double AboveEdge = 15;
        if (canvas.Letters.Missing is not { Count: > 0 } missing)
        {
            return;
        }

        var warning = PdfLetterMessages.NoFont(missing.Count, $"[U+{missing.Min.Value:X4}]");
        var text = options.Language == ReportLanguage.Portuguese ? warning.Portuguese : warning.English;
        canvas.Open(first);
        canvas.Text(text, first.Width.Point / 2, first.Height.Point - AboveEdge, new TextStyle(7.5, Anchor: Anchor.Middle));
        options.Warn?.Invoke(warning);
    }
}
