using Slitwise.Reports.Tables;
using Slitwise.Reports.Text;

namespace Slitwise.Reports.Content;

/// <summary>A row for each strip and intermediate, traced to its roll.</summary>
internal sealed class TraceTables
{
    /// <summary>Past this many pieces, a row stands for one position on all the rolls of a run.</summary>
    public const int MostPieces = 200_000;

    private readonly PlanView view;
    private readonly Words words;

    public TraceTables(PlanView view)
    {
        this.view = view;
        words = view.Words;
        IsCondensed = view.Layout.Runs.Sum(run =>
            TracedPiece.Within(run.Roll).Sum(place => (double)TracedPiece.CopiesOf(run, place.Piece))) > MostPieces;
    }

    public bool IsCondensed { get; }

    public Table Strips() => Traced(words.Strips, PieceKind.Strip, words.Order)
        .Date(words.Due, row => row.Piece.Order!.Due)
        .Extras(words.Order, view.Job.Orders.Select(order => order.Extra), row => row.Piece.Order!.Extra)
        .Extras(words.Stock, view.Job.Stock.Select(stock => stock.Extra), row => row.Run.Stock.Extra)
        .Build();

    public Table Intermediates() => Traced(words.Intermediates, PieceKind.Intermediate, words.GoesTo)
        .Extras(words.Stock, view.Job.Stock.Select(stock => stock.Extra), row => row.Run.Stock.Extra)
        .Build();

    private TableBuilder<TracedPiece> Traced(string title, PieceKind kind, string owner) =>
        new TableBuilder<TracedPiece>(title, [.. Pieces(kind)])
            .Key(words.Label, row => row.Label)
            .Text(owner, row => StepText.NameOf(view, row.Piece))
            .Exact(view.WidthHeader(words.Width), row => row.Piece.Width)
            .Exact(words.Count, row => row.Count, summed: true)
            .Amount(view.WeightHeader(words.Weight), row => row.Weight, summed: true)
            .Amount(view.LengthHeader(words.Length), row => row.Length, summed: true)
            .Exact(words.Parts, row => row.Piece.Parts)
            .Exact(words.Run, row => row.Run.Number)
            .Exact(words.Roll, row => row.Roll)
            .Text(words.Stock, row => row.Run.Stock.Id)
            .Text(words.Material, row => row.Run.Stock.Material)
            .Text(words.Grade, row => row.Run.Stock.Grade)
            .Text(words.Slitter, row => row.Run.Slitter?.Id)
            .Text(words.Intermediate, row => row.ParentLabel)
            .Text(words.Group, row => (row.Parent?.Group ?? row.Run.Group)?.Id)
            .Exact(view.WidthHeader(words.Position), row => row.Piece.Left)
            .Text(words.Locked, row => row.Run.Run.Locked ? words.Yes : null)
            .If(view.HasRollLengths, table => table.Exact(words.Set, row => row.Set))
            .If(view.HasDefects, table => table.Exact(words.Lane, row => row.Piece.Lane));

    private IEnumerable<TracedPiece> Pieces(PieceKind kind) =>
        from run in view.Layout.Runs
        let pattern = TracedPiece.Within(run.Roll).Where(place => place.Piece.Kind == kind).ToList()
        from traced in TracedPiece.All(run, pattern, oneByOne: !IsCondensed)
        select traced;
}
