using Slitwise.Reports.Content;
using Slitwise.Reports.Drawing;

namespace Slitwise.Reports.Pdf;

/// <summary>Draws one label: what the coil is, where it came from, and its code as text and as Code 128.</summary>
internal sealed class LabelFace(PdfCanvas canvas, PlanView view)
{
    /// <summary>The most characters that a barcode across a label holds.</summary>
    private const int LongestBarcode = 25;

    private static readonly TextStyle Small = new(7);
    private static readonly TextStyle Large = new(13, Bold: true);

    private readonly LabelPen pen = new(canvas);

    /// <summary>
    /// The labels that one place of a run's pattern needs. Rolls of a length get one each, however their strip is parted.
    /// </summary>
    public static decimal CopiesOf(RunLayout run, PlacedPiece piece) =>
        TracedPiece.CopiesOf(run, piece) * (piece.Order?.RollLength is null ? piece.Parts : 1);

    public void Draw(Area label, TracedPiece traced, int? part)
    {
        var words = view.Words;
        var piece = traced.Piece;
        var stock = traced.Run.Stock;
        var area = label.Inset(8, 6);
        var code = part is null ? traced.Label : $"{traced.Label}-{part}";
        var kind = piece.Kind switch { PieceKind.Strip => words.Strip, PieceKind.Intermediate => words.Intermediate, _ => words.Remnant };
        var share = traced.IsWound ? traced.Share : (traced.Roll is null ? Math.Min(1, traced.Count) : traced.Count) / piece.Parts;
        var copies = CopiesOf(traced.Run, piece);
        var which = part is { } number ? words.PartOf(number, piece.Parts)
            : traced.Set is { } set ? words.SetNumber(set)
            : traced.Roll is null && copies > 1 ? words.Copies(view.Notation.Exact(copies))
            : "";

        canvas.Frame(label.Inset(1.5, 1.5), PageFlow.Rule);
        pen.Pair(area, 8, kind.ToUpperInvariant(), Small with { Bold = true }, code, new TextStyle(9, Bold: true));
        canvas.Line(area.Left, area.Top + 11.5, area.Right, area.Top + 11.5, piece.Kind == PieceKind.Strip ? 0.5 : 2);
        pen.Pair(area, 26, piece.NextStockId ?? StepText.Destination(view, piece), Large, view.Width(piece.Width), Large);
        pen.Pair(
            area,
            37.5,
            PlanView.Line(view.Weight(piece.Weight * share), view.Length(piece.Length * share)),
            new TextStyle(8.5),
            which,
            Small with { Bold = true });
        string[] lines =
        [
            PlanView.Line($"{words.From}: {stock.Id}", traced.ParentLabel, stock.Grade, stock.Material),
            PlanView.Line(view.Details(piece.Order), PlanView.Details(stock.Extra)),
        ];
        var firstLine = canvas.Shorten(lines[0], Small, area.Width);
        foreach (var (index, line) in canvas.Wrap(lines[1], Small, area.Width, mostLines: 2).Prepend(firstLine).Index())
        {
            canvas.Text(line, area.Left, area.Top + 47.5 + index * 8.3, Small);
        }

        // A remnant is scanned as the stock that it becomes, unless no barcode can hold that id.
        var scanned = piece.NextStockId is { Length: <= LongestBarcode } id && IsPlain(id) ? id : code;
        if (IsPlain(scanned))
        {
            pen.Barcode(scanned, area with { Top = area.Bottom - 16, Height = 16 });
        }
    }

    private static bool IsPlain(string code) => code.All(letter => letter is >= ' ' and <= '~');
}
