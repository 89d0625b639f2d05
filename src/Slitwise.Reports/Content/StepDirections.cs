namespace Slitwise.Reports.Content;

/// <summary>What the operator must know of a step besides its knives: the sets, the pass, the defects and the parting.</summary>
internal sealed class StepDirections(PlanView view, Step step)
{
    private readonly Text.Words words = view.Words;

    private RunLayout Run => step.Run;

    private bool SlitsStock => step.Sources[0].IsStock;

    /// <summary>All of it on one line; empty for a plain run.</summary>
    public override string ToString() => PlanView.Line(
        SlitsStock && Run.Group is { } group ? words.BeenThrough(group.Id) : null,
        Sets(),
        Pass(),
        Rewinding(),
        step.Roll.PartsTogether > 1 ? words.PartWholeRoll(step.Roll.PartsTogether) : null,
        Defects());

    private string? Sets()
    {
        if (Run.RollLength is not { } rollLength || step.Roll.Pieces.All(piece => piece.Order is null))
        {
            return null;
        }

        var length = view.Length(rollLength)!;
        if (Run.Stock.Divisible)
        {
            return words.SetsOf(view.Count(step.Sets ?? 0), step.Sets == 1, length);
        }

        var perRoll = Run.Sets!.Value / Run.Run.Count;
        var leftOver = Run.Stock.Length - (perRoll * rollLength);
        var sets = words.FromEachRoll(words.SetsOf(view.Count(perRoll), perRoll == 1, length));
        return leftOver > 0 ? words.WithLeftOver(sets, view.Length(leftOver)!) : sets;
    }

    // Where stock is unlimited and has no rule on passes, its runs need not share a coil.
    private string? Pass()
    {
        if (!SlitsStock || Run.Pass is not { Of: > 1 } pass || !PlanView.CountsPasses(Run.Stock))
        {
            return null;
        }

        return words.PassOf(pass.Number, pass.Of, Stretch(pass.From), Stretch(pass.To));
    }

    private string? Rewinding()
    {
        var isLast = SlitsStock && Run.Pass is { } pass && pass.Number == pass.Of && PlanView.CountsPasses(Run.Stock);
        return isLast && view.RestOf(Run.Stock) is > 0 and var rest ? words.RewindRest(Stretch(rest)) : null;
    }

    private string? Defects()
    {
        var bands = step.Roll.Defects.Select(defect => $"{view.Notation.Exact(defect.From)}–{view.Width(defect.To)}");
        return step.Roll.Defects.Count == 0 ? null : $"{words.Defects}: {string.Join("; ", bands)}";
    }

    /// <summary>A share of the stock, as the line's counter or scale shows it.</summary>
    private string Stretch(decimal rolls) =>
        view.Length(Run.Stock.Length * rolls) ?? view.Weight(Run.Stock.Weight * rolls) ?? view.Notation.Share(rolls);
}
