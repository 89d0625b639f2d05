using Slitwise.Reports.Tables;

namespace Slitwise.Reports.Content;

/// <summary>Tells one step in words and as a table.</summary>
internal sealed class StepText(PlanView view, Step step)
{
    public bool IsLocked => step.Intermediate is null && step.Run.Run.Locked;

    public string Name => $"{(step.Intermediate is null ? view.Words.Run : view.Words.Step)} {step.Number}";

    /// <summary>What to load.</summary>
    public string Load => $"{view.Count(step.Count)} × {(step.Sources[0].IsStock ? step.Run.Stock.Id : view.Width(step.Roll.Width))}";

    public string Setting => PlanView.Line(
        $"{view.Words.Setting} {step.Roll.Setting}",
        view.Words.MoveKnives(step.Roll.KnifeMoves),
        step.KnivesToTakeOut > 0 ? view.Words.TakeOut(step.KnivesToTakeOut) : null);

    public string Knives => string.Join(" | ", step.Roll.Knives.Select(view.Notation.Exact));

    /// <inheritdoc cref="StepDirections"/>
    public string Directions => new StepDirections(view, step).ToString();

    /// <summary>The rolls' measures and what they lose.</summary>
    public string Facts
    {
        get
        {
            var words = view.Words;
            var stock = step.Run.Stock;
            var roll = step.Roll;
            var isStock = step.Sources[0].IsStock;
            var rolls = stock.Divisible ? step.Count : 1;
            var measures = PlanView.Line(view.Weight(step.WeightEach * rolls), view.Length(step.LengthEach * rolls));
            return PlanView.Line(
                isStock ? $"{words.Width} {view.Width(roll.Width)}" : null,
                stock.Material,
                isStock && stock.Grade is not null ? $"{words.Grade} {stock.Grade}" : null,
                measures.Length == 0 ? null : $"{(stock.Divisible ? words.InAll : words.PerRoll)}: {measures}",
                step.Intermediate is { Parts: > 1 } parted ? words.PartsCount(parted.Parts) : null,
                roll.EdgeTrim > 0 ? $"{words.EdgeTrim} 2 × {view.Width(roll.EdgeTrim / 2)}" : null,
                Loss(words.Kerf, roll.Kerf),
                Loss(words.Unused, roll.Unused),
                roll.Pieces[^1].Kind == PieceKind.Remnant ? Loss(words.Remnant, roll.Pieces[^1].Width) : null,
                isStock ? PlanView.Details(stock.Extra) : null,
                isStock ? view.Times.SlotOf(step.Run) : null);
        }
    }

    /// <summary>The labels of the intermediates to load, by run, with the rolls of that run.</summary>
    public string Sources => string.Join("; ", step.Sources.GroupBy(source => source.Run.Number).Select(sources =>
    {
        var labels = string.Join(", ", sources.Select(source => source.Intermediate!.Label));
        return $"{labels} ({view.Count(sources.First().Count)} × {sources.First().Run.Stock.Id})";
    }));

    /// <summary>The pieces from left to right, on one line.</summary>
    public string Pattern => string.Join(" + ", PieceBlock.Of(step.Roll).Select(block =>
        $"{block.Count} × {view.Notation.Exact(block.First.Width)}{PartedMark(block.First)} ({NameOf(view, block.First)})"));

    /// <summary>The loss of a run over all phases.</summary>
    public string Trim => $"{view.Words.Trim} {view.Width(step.Run.Trim)} ({view.Notation.Share(step.Run.Trim / step.Roll.Width)})";

    public static string NameOf(PlanView view, PlacedPiece piece) => piece.Order?.Id ?? piece.Group?.Id ?? view.Words.Remnant;

    public static string Destination(PlanView view, PlacedPiece piece) =>
        piece.Order?.Id ?? (piece.Group is { } group ? view.Words.To(group.Id) : $"{view.Words.ToStock}: {piece.NextStockId}");

    public static string PartedMark(PlacedPiece piece) => piece.Parts > 1 ? $" ÷{piece.Parts}" : "";

    /// <summary>Into how many parts a piece is cut across, and how heavy and long each is.</summary>
    public static string? Parting(PlanView view, PlacedPiece piece)
    {
        if (piece.Parts == 1)
        {
            return null;
        }

        var each = PlanView.Line(view.Weight(piece.Weight / piece.Parts), view.Length(piece.Length / piece.Parts));
        return $"{view.Words.PartsCount(piece.Parts)}: {each}";
    }

    /// <summary>What this cut makes, from left to right.</summary>
    public Table Pieces()
    {
        var words = view.Words;
        decimal? each = step.Run.Stock.Divisible ? null : 1;

        // A roll of a length is a share of its strip, and there is one in each set. Any other piece is the whole length of its roll.
        decimal? ShareOf(PieceBlock block) => block.First.Order?.RollLength / step.Run.Stock.Length;
        decimal Lengths(PieceBlock block) => ShareOf(block) * step.Sets ?? step.Count;
        return new TableBuilder<PieceBlock>(words.Pieces, PieceBlock.Of(step.Roll))
            .Text(words.Label, block => block.Count == 1 ? Label(block.First) : $"{Label(block.First)} – {Label(block.Last)}")
            .Exact(words.Lane, block => block.First.Lane)
            .Key(words.OrderOrProcess, block => Destination(view, block.First))
            .Exact(view.WidthHeader(words.Width), block => block.First.Width)
            .Exact(step.Sets is null ? words.PerRoll : words.Across, block => block.Count)
            .Exact(words.InAll, block => block.Count * (ShareOf(block) is null ? step.Count * each : step.Sets))
            .Amount(view.WeightHeader(words.WeightEach), block => block.First.Weight * (ShareOf(block) ?? each))
            .Amount(view.LengthHeader(words.LengthEach), block => block.First.Order?.RollLength ?? block.First.Length * each)
            .Amount(view.WeightHeader(words.TotalWeight), block => block.First.Weight * block.Count * Lengths(block))
            .Amount(view.LengthHeader(words.TotalLength), block => each is null ? block.First.Length * block.Count * Lengths(block) : null)
            .Key(words.Parting, block => Parting(view, block.First))
            .Remark(words.Details, block => view.Details(block.First.Order))
            .Build();
    }

    /// <summary>Where several intermediates share the step, only the end of their pieces' labels is common.</summary>
    public string Label(PlacedPiece piece) => step.Sources.Count == 1 ? piece.Label : "*" + piece.Label[piece.Label.LastIndexOf('.')..];

    private string? Loss(string name, decimal width) => width > 0 ? $"{name} {view.Width(width)}" : null;
}
