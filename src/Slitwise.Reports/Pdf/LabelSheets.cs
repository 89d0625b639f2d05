using Slitwise.Reports.Content;

namespace Slitwise.Reports.Pdf;

/// <summary>Sheets of labels for what comes off each machine, in the order in which it comes off.</summary>
internal sealed class LabelSheets
{
    /// <summary>Past this many, a label is printed once for its run; past this many of those, none are.</summary>
    public const int MostLabels = 5_000;

    private readonly PageFlow flow;
    private readonly PlanView view;
    private readonly bool oneByOne;
    private readonly bool leftOut;

    public LabelSheets(PageFlow flow, PlanView view)
    {
        this.flow = flow;
        this.view = view;
        var sources = view.Machines.SelectMany(machine => machine.Steps).SelectMany(step => step.Sources).ToList();
        oneByOne = sources.Sum(source => source.Roll.Pieces.Sum(piece => (double)LabelFace.CopiesOf(source.Run, piece))) <= MostLabels;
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

        var grid = LabelGrid.For(view.Options.Paper);
        var face = new LabelFace(flow.Canvas, view);
        foreach (var machine in view.Machines)
        {
            var title = $"{view.Words.Labels}: {machine.Name}";
            grid.Draw(flow, view.Words, title, view.Title, LabelsOf(machine), (area, label) => face.Draw(area, label.Piece, label.Part));
        }
    }

    private IEnumerable<(TracedPiece Piece, int? Part)> LabelsOf(Machine machine) =>
        from step in machine.Steps
        from source in step.Sources
        let places = source.Roll.Pieces.Select(piece => (source.IsStock ? null : source.Intermediate, piece)).ToList()
        from traced in TracedPiece.All(source.Run, places, oneByOne)
        let parts = traced.IsWound ? 1 : traced.Piece.Parts
        from part in oneByOne && parts > 1 ? Enumerable.Range(1, parts).Cast<int?>() : [null]
        select (traced, part);
}
