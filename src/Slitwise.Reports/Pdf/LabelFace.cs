using Slitwise.Reports.Content;
using Slitwise.Reports.Drawing;
using ZXing.OneD;

namespace Slitwise.Reports.Pdf;

/// <summary>Draws one label: what the coil is, where it came from, and its code as text and as Code 128.</summary>
internal sealed class LabelFace(PdfCanvas canvas, PlanView view)
{
    private const double WidestBar = 0.96;

    /// <summary>Scanners miss narrower bars, so a code that needs them is printed only as text.</summary>
    private const double NarrowestBar = 0.5;

    /// <summary>The clear space that Code 128 needs on each side, in bars.</summary>
    private const int QuietZone = 10;

    private static readonly TextStyle Small = new(7);

    private readonly Code128Writer barcodes = new();

    public void Draw(Area label, TracedPiece traced, int? part)
    {
        var (words, piece, stock) = (view.Words, traced.Piece, traced.Run.Stock);
        var area = label.Inset(8, 6);
        var code = part is null ? traced.Label : $"{traced.Label}-{part}";
        var kind = piece.Kind switch { PieceKind.Strip => words.Strip, PieceKind.Intermediate => words.Intermediate, _ => words.Remnant };
        var share = (traced.Roll is null ? Math.Min(1, traced.Count) : traced.Count) / piece.Parts;
        var copies = TracedPiece.RollsOf(traced.Run) * piece.Parts;

        canvas.Frame(label.Inset(1.5, 1.5), PageFlow.Rule);
        Pair(area, 8, kind.ToUpperInvariant(), Small with { Bold = true }, code, new TextStyle(9, Bold: true));
        canvas.Line(area.Left, area.Top + 11.5, area.Right, area.Top + 11.5, piece.Kind == PieceKind.Strip ? 0.5 : 2);
        Pair(area, 26, StepText.Destination(view, piece), new TextStyle(13, Bold: true), view.Width(piece.Width), new TextStyle(13, Bold: true));
        Pair(
            area,
            37.5,
            PlanView.Line(view.Weight(piece.Weight * share), view.Length(piece.Length * share)),
            new TextStyle(8.5),
            part is { } number ? words.PartOf(number, piece.Parts) : traced.Roll is null && copies > 1 ? words.Copies(view.Notation.Exact(copies)) : "",
            Small with { Bold = true });
        string[] lines =
        [
            PlanView.Line($"{words.From}: {stock.Id}", traced.ParentLabel, stock.Grade, stock.Material),
            PlanView.Line(view.Details(piece.Order), PlanView.Details(stock.Extra)),
        ];
        foreach (var (index, line) in canvas.Wrap(lines[1], Small, area.Width, mostLines: 2).Prepend(canvas.Shorten(lines[0], Small, area.Width)).Index())
        {
            canvas.Text(line, area.Left, area.Top + 47.5 + index * 8.3, Small);
        }

        DrawBarcode(code, area with { Top = area.Bottom - 16, Height = 16 });
    }

    /// <summary>Two texts on a line. The right one stays whole; the left one shrinks, and then is shortened.</summary>
    private void Pair(Area area, double baseline, string left, TextStyle leftStyle, string right, TextStyle rightStyle)
    {
        var room = area.Width - canvas.Measure(right, rightStyle) - 6;
        var style = canvas.Shrink(left, leftStyle, room, Small.Size);
        canvas.Text(canvas.ShortenId(left, style, room), area.Left, area.Top + baseline, style);
        canvas.Text(right, area.Right, area.Top + baseline, rightStyle with { Anchor = Anchor.End });
    }

    private void DrawBarcode(string code, Area area)
    {
        var dark = barcodes.encode(code);
        var bar = Math.Min(WidestBar, area.Width / (dark.Length + QuietZone));
        if (bar < NarrowestBar)
        {
            return;
        }

        var left = area.Centre - dark.Length * bar / 2;
        for (var start = Array.IndexOf(dark, true); start >= 0;)
        {
            var end = Array.IndexOf(dark, false, start) is >= 0 and var light ? light : dark.Length;
            canvas.Box(area with { Left = left + start * bar, Width = (end - start) * bar }, Canvas.Ink);
            start = Array.IndexOf(dark, true, end);
        }
    }
}
