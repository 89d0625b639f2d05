using Slitwise.Reports.Content;
using Slitwise.Reports.Drawing;

namespace Slitwise.Reports.Pdf;

/// <summary>The boxes under a step that the operator fills in: what each piece weighs, and who cut it when.</summary>
internal sealed class SignOff
{
    private const double BoxHeight = 22;
    private const double Gap = 4;
    private const double CaptionWidth = 46;
    private const int MostAcross = 10;

    /// <summary>With more boxes than this, each stands for one place on all the rolls; with more places, there are none.</summary>
    private const int MostBoxes = 40;

    private static readonly TextStyle Caption = new(6.5, Colour: PageFlow.Faint);

    private readonly PageFlow flow;
    private readonly PlanView view;
    private readonly List<string[]> lines = [];
    private readonly int across;

    public SignOff(PageFlow flow, PlanView view, Step step)
    {
        this.flow = flow;
        this.view = view;
        var pieces = step.Roll.Pieces;
        across = Math.Min(pieces.Count, MostAcross);
        if (step.Sources.Sum(source => TracedPiece.RollsOf(source.Run)) * pieces.Count <= MostBoxes)
        {
            lines.AddRange(
                from source in step.Sources
                from roll in TracedPiece.Rolls(source.Run, oneByOne: true)
                from line in source.Roll.Pieces.Select(piece => $"{piece.Label}/{roll.Roll}").Chunk(across)
                select line);
        }
        else if (pieces.Count <= MostBoxes)
        {
            var text = new StepText(view, step);
            lines.AddRange(pieces.Select(piece => $"{text.Label(piece)} {view.Floor.AllRolls}").Chunk(across));
        }
    }

    public double Height => Gap + ((lines.Count + 1) * BoxHeight);

    public void Draw()
    {
        flow.Keep(Height);
        flow.Skip(Gap);
        foreach (var (index, labels) in lines.Index())
        {
            var row = flow.Take(BoxHeight);
            var caption = index == 0 ? flow.Canvas.Wrap(view.WeightHeader(view.Floor.ActualWeight), Caption, CaptionWidth - Gap, 2) : [];
            foreach (var (line, text) in caption.Index())
            {
                flow.Canvas.Text(text, row.Left, row.Top + 9 + (line * 8), Caption);
            }

            Boxes(row, labels, across);
        }

        string[] fields = [view.WeightHeader(view.Floor.RollWeight), view.Floor.DateAndTime, view.Floor.Signature];
        Boxes(flow.Take(BoxHeight), fields, fields.Length);
    }

    private void Boxes(Area row, string[] captions, int columns)
    {
        var width = (row.Width - CaptionWidth) / columns;
        foreach (var (index, caption) in captions.Index())
        {
            var box = row with { Left = row.Left + CaptionWidth + (index * width), Width = width };
            flow.Canvas.Box(box, null, 0.4);
            flow.Canvas.Text(flow.Canvas.Shorten(caption, Caption, width - Gap), box.Left + 2, box.Top + 7, Caption);
        }
    }
}
