using Slitwise.Panels;
using Slitwise.Reports.Content;
using Slitwise.Reports.Drawing;
using Slitwise.Reports.Pdf;

namespace Slitwise.Reports.Panels;

/// <summary>
/// A label for each part, sheet by sheet and strip by strip: its id, its size, where it came from, and its id as a barcode.
/// </summary>
internal sealed class PartLabels(PageFlow flow, PanelView view)
{
    private const int MostLabels = LabelSheets.MostLabels;

    /// <summary>No longer id makes bars that a scanner can read on a label.</summary>
    private const int LongestBarcode = 40;

    private static readonly TextStyle Small = new(7);
    private static readonly TextStyle Large = new(13, Bold: true);

    private readonly LabelPen pen = new(flow.Canvas);
    private readonly bool oneByOne = view.Figures.PartCount <= MostLabels;
    private readonly bool leftOut = view.Figures.Parts.Sum(part => part.Runs.Count) > MostLabels;

    /// <summary>Says so where there is not a label for each part.</summary>
    public string? Note => oneByOne ? null : leftOut ? view.Common.LabelsLeftOut(Limit) : view.Common.LabelsCondensed(Limit);

    private string Limit => view.Notation.Amount(MostLabels);

    public void Draw()
    {
        if (leftOut)
        {
            return;
        }

        foreach (var material in view.Figures.Layouts.GroupBy(layout => layout.Sheet.Material))
        {
            var title = material.Key is null ? view.Common.Labels : $"{view.Common.Labels}: {material.Key}";
            var labels = material.SelectMany(layout => oneByOne ? OneByOne(layout) : Condensed(layout));
            LabelGrid.For(view.Options.Paper).Draw(flow, view.Common, title, view.Title, labels, DrawLabel);
        }
    }

    private IEnumerable<Label> OneByOne(SheetLayout layout) =>
        from sheet in Enumerable.Range(1, layout.Run.Count)
        from placed in layout.Parts
        let origin = PlanView.Line(view.RunName(layout), view.Words.SheetOf(sheet, layout.Run.Count), view.Words.StripName(placed.Strip))
        select new Label(placed.Part, origin);

    private IEnumerable<Label> Condensed(SheetLayout layout) =>
        from placed in layout.Parts
        group placed.Part by placed.Part.Id into alike
        let copies = view.Common.Copies(view.Notation.Exact((decimal)alike.Count() * layout.Run.Count))
        select new Label(alike.First(), PlanView.Line(view.RunName(layout), copies));

    private void DrawLabel(Area place, Label label)
    {
        var canvas = flow.Canvas;
        var part = label.Part;
        var area = place.Inset(8, 6);
        canvas.Frame(place.Inset(1.5, 1.5), PageFlow.Rule);
        pen.Pair(area, 8, view.Job.Name ?? "", Small, label.Origin, Small with { Bold = true });
        canvas.Line(area.Left, area.Top + 11.5, area.Right, area.Top + 11.5, 0.5);
        pen.Pair(area, 25, part.Id, Large, "", Large);
        pen.Pair(area, 38, view.WithUnit(view.Size(part.Length, part.Width)), new TextStyle(11, Bold: true), "", Small);

        var details = PlanView.Line(part.Material, part.Group, PlanView.Details(part.Extra));
        foreach (var (index, line) in canvas.Wrap(details, Small, area.Width, mostLines: 3).Index())
        {
            canvas.Text(line, area.Left, area.Top + 47.5 + index * 8.3, Small);
        }

        if (part.Id.Length <= LongestBarcode && !part.Id.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            pen.Barcode(part.Id, area with { Top = area.Bottom - 16, Height = 16 });
        }
    }

    private sealed record Label(PanelPart Part, string Origin);
}
