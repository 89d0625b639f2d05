using PdfSharp.Pdf;
using Slitwise.Reports.Content;
using Slitwise.Reports.Text;

namespace Slitwise.Reports.Pdf;

/// <summary>Makes one PDF out of whatever is drawn into its flow of pages.</summary>
internal static class PdfFile
{
    /// <summary>PDFsharp shares its font caches between documents.</summary>
    private static readonly Lock OneAtATime = new();

    public static byte[] Render(string title, PlanStamp stamp, PaperSize paper, Words words, Action<PageFlow> draw)
    {
        lock (OneAtATime)
        {
            using var document = new PdfDocument { Language = words.LanguageTag, PageMode = PdfPageMode.UseOutlines };
            document.Info.Title = UserText.Printable(title);
            document.Info.Creator = "Slitwise";
            document.Options.CompressContentStreams = true;
            using (var canvas = new PdfCanvas())
            {
                var flow = new PageFlow(document, canvas, paper, title, stamp, words);
                draw(flow);
                flow.Finish();
            }

            using var bytes = new MemoryStream();
            document.Save(bytes);
            return bytes.ToArray();
        }
    }
}
