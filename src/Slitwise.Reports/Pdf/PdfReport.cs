using Slitwise.Reports.Content;

namespace Slitwise.Reports.Pdf;

/// <summary>The papers for the floor: a summary, each machine's cut sheets, and the labels.</summary>
internal static class PdfReport
{
    public static byte[] Render(PlanView view) => PdfFile.Render(view.Title, view.Stamp, view.Options, view.Words, flow =>
    {
        var labels = view.Options.Labels ? new LabelSheets(flow, view) : null;
        new SummaryPages(flow, view).Draw(labels?.Note);
        foreach (var machine in view.Machines)
        {
            new CutSheets(flow, view, machine).Draw();
        }

        labels?.Draw();
    });
}
