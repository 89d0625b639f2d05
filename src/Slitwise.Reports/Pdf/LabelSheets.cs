using Slitwise.Reports.Content;
using Slitwise.Reports.Drawing;

namespace Slitwise.Reports.Pdf;

/// <summary>Sheets of labels for what comes off each machine, in the order in which it comes off.</summary>
internal sealed class LabelSheets
{
    /// <summary>Past this many, a label is printed once for its run; past this many of those, none are.</summary>
    public const int MostLabels = 5_000;

    private const double Millimetre = 72 / 25.4;

    private static readonly Grid A4 = new(3, 8, 63.5 * Millimetre, 33.9 * Millimetre, 2.5 * Millimetre);
    private static readonly Grid Letter = new(2, 7, 288, 96, 13.5);

    private readonly PageFlow flow;
    private readonly PlanView view;
    private readonly bool oneByOne;
    private readonly bool leftOut;

    public LabelSheets(PageFlow flow, PlanView view)
    {
        (this.flow, this.view) = (flow, view);
        var sources = view.Machines.SelectMany(machine => machine.Steps).SelectMany(step => step.Sources).ToList();
        oneByOne = sources.Sum(source => (double)TracedPiece.RollsOf(source.Run) * source.Roll.Pieces.Sum(piece => (double)piece.Parts)) <= MostLabels;
        leftOut = sources.Sum(source => (long)source.Roll.Pieces.Count) > MostLabels;
    }

    /// <summary>Says so where there is not a label for each coil.</summary>
    public string? Note => leftOut ? view.Words.LabelsLeftOut(Limit) : oneByOne ? null : view.Words.LabelsCondensed(Limit);

    private string Limit => view.Notation.Amount(MostLabels);

    public void Draw()
    {
        if (leftOut)
        {
            return;
        }

        var grid = view.Options.Paper == PaperSize.Letter ? Letter : A4;
        var (face, caption) = (new LabelFace(flow.Canvas, view), new TextStyle(7.5, Colour: PageFlow.Faint));
        foreach (var machine in view.Machines)
        {
            var title = $"{view.Words.Labels}: {machine.Name}";
            var sheets = LabelsOf(machine).Chunk(grid.Across * grid.Down).ToList();
            foreach (var (number, labels) in sheets.Index())
            {
                flow.BlankPage();
                if (number == 0)
                {
                    flow.Bookmark(title);
                }

                var first = grid.Place(0, flow.Sheet);
                var heading = PlanView.Line(title, view.Words.PageOf(number + 1, sheets.Count), view.Title);
                flow.Canvas.Text(flow.Canvas.Shorten(heading, caption, flow.Width), first.Left + 8, first.Top - 6, caption);
                foreach (var (index, (piece, part)) in labels.Index())
                {
                    face.Draw(grid.Place(index, flow.Sheet), piece, part);
                }
            }
        }
    }

    private IEnumerable<(TracedPiece Piece, int? Part)> LabelsOf(Machine machine) =>
        from step in machine.Steps
        from source in step.Sources
        from roll in TracedPiece.Rolls(source.Run, oneByOne)
        from piece in source.Roll.Pieces
        from part in oneByOne && piece.Parts > 1 ? Enumerable.Range(1, piece.Parts).Cast<int?>() : [null]
        select (new TracedPiece(source.Run, source.Intermediate, piece, roll.Roll, roll.Count), part);

    /// <summary>A sheet of adhesive labels, centred on the paper.</summary>
    private sealed record Grid(int Across, int Down, double Width, double Height, double Gutter)
    {
        public Area Place(int index, Area sheet) => new(
            (sheet.Width - Across * (Width + Gutter) + Gutter) / 2 + index % Across * (Width + Gutter),
            (sheet.Height - Down * Height) / 2 + index / Across * Height,
            Width,
            Height);
    }
}
