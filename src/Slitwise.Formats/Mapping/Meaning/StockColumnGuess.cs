namespace Slitwise.Formats;

/// <summary>Decides which columns of a stock list give a roll's name, its weight and length, and how much is on hand.</summary>
internal sealed class StockColumnGuess(Outline outline, ColumnMapping?[] ruled) : ColumnGuess(outline, SheetKind.Stock, ruled)
{
    protected override void FindOwn()
    {
        FindId();
        TakeBest("weight", clue => clue.HoldsNumbers);
        if ((Giving("width") ?? Giving("size")) is null)
        {
            // Bars and profiles are cut along their length, which is then the job's width.
            TakeFirst(Candidates("length", clue => clue.HoldsNumbers), "width");
        }

        TakeBest("length", clue => clue.HoldsNumbers);
        FindAmounts();
    }

    private void FindId()
    {
        // "Stock" over names is the id, and over numbers beside an id it is the amount on hand.
        var hasOtherId = Clues.Exists(clue => (clue.Mapping?.Field ?? clue.Sense?.Field) == "id");
        foreach (var clue in Free.Where(clue => clue.Sense?.Field == "available" && clue.Named != "available"))
        {
            if (clue.Words.HasOnly(Term.Stock) && clue.Words.Unit is null && (!clue.HoldsNumbers || (!hasOtherId && clue.Index == 0)))
            {
                clue.Sense = new("id", HeaderSense.Strong);
            }
        }

        var candidates = Candidates("id", clue => clue.Filled.Length > 0);
        if (Giving("id") is null && (candidates.Find(clue => clue.IsDistinct) ?? candidates.FirstOrDefault()) is { } id)
        {
            // A row number is distinct too, but hides a coil that is listed twice.
            Take(
                candidates[0].Words.Has(Term.Roll, Term.Tag) && candidates[0].Sense!.Strength > id.Sense!.Strength + 10
                    ? candidates[0]
                    : id,
                "id");
        }
    }

    private void FindAmounts()
    {
        var amounts = Candidates("available", clue => clue.HoldsNumbers);
        var amount = Giving("available") ?? amounts.FirstOrDefault();
        var units = amount is null || amount.Words.Unit is not null || Giving("unit") is not null ? null : UnitColumnOf(amount);

        // A count of rolls is in pieces whatever a column of units says about its neighbours.
        var measured = amounts.Find(clue => clue.Words.IsIn(Dimension.Mass))
            ?? amounts.Find(clue => units is not null && units.AllUnitsAre(unit => unit.Dimension == Dimension.Mass) && !IsCount(clue)
                && !amounts.Exists(other => other.Index > clue.Index && other.Index < units.Index && !IsCount(other)));
        var count = measured is null ? null
            : amounts.Find(clue => clue != measured && clue.Words.Unit?.Dimension is null or Dimension.Count
                && (IsCount(clue) || clue.ShareOfRows(measured, (rolls, weight) => decimal.IsInteger(rolls) && rolls * 20 <= weight) == 1));
        if (count is not null && Giving("available") is null && Giving("totalWeight") is null)
        {
            Take(count, "available");
            Take(measured!, "totalWeight");
            if (units is not null && measured!.Words.Unit is null)
            {
                Take(units, "weightUnit");
            }

            return;
        }

        if (Giving("available") is null)
        {
            TakeFirst(amounts, "available");
        }

        if (units is not null && (amount!.IsRuled ? amount.Mapping!.Unit is null : !IsCount(amount)))
        {
            Take(units, "unit");
        }

        if (Giving("weight") is null && Giving("totalWeight") is null)
        {
            TakeFirst(Candidates("totalWeight", clue => clue.HoldsNumbers), amount is null ? "weight" : "totalWeight");
        }

        if (amount is { IsRuled: false } && !amount.Words.Has(Term.Available))
        {
            TakeBest("reserved", clue => clue.HoldsNumbers && clue.Words.Unit == amount.Words.Unit
                && clue.Words.Has(Term.Weight, Term.Length) == amount.Words.Has(Term.Weight, Term.Length));
        }
    }

    private static bool IsCount(ColumnClue clue) => clue.Words.Has(Term.Pieces, Term.Rolls, Term.Roll) || clue.Words.IsIn(Dimension.Count);
}
