using PdfSharp.Pdf;
using Slitwise.Reports.Content;
using Slitwise.Reports.Text;

namespace Slitwise.Reports.Pdf;

/// <summary>The papers for the floor: a summary, each machine's cut sheets, and the labels.</summary>
internal static class PdfReport
{
    /// <summary>PDFsharp shares its font caches between documents.</summary>
    private static readonly Lock OneAtATime = new();

    public static byte[] Render(PlanView view)
    {
        lock (OneAtATime)
        {
            using var document = new PdfDocument { Language = view.Words.LanguageTag, PageMode = PdfPageMode.UseOutlines };
            document.Info.Title = UserText.Printable(view.Title);
            document.Info.Creator = "Slitwise";
            document.Options.CompressContentStreams = true;
            using (var canvas = new PdfCanvas())
            {
                var flow = new PageFlow(document, canvas, view.Options.Paper, view.Title, view.Words);
                var labels = view.Options.Labels ? new LabelSheets(flow, view) : null;
                new SummaryPages(flow, view).Draw(labels?.Note);
                foreach (var machine in view.Machines)
                {
                    new CutSheets(flow, view, machine).Draw();
                }

                labels?.Draw();
                flow.Finish();
            }

            using var bytes = new MemoryStream();
            document.Save(bytes);
            return bytes.ToArray();
        }
    }
}
