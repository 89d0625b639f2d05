namespace Slitwise.Formats;

/// <summary>Works out from an export how many rolls are on hand and what one weighs, whatever its amounts count.</summary>
internal static class StockOnHand
{
    /// <summary>Scales differ by this share, so a balance may be that much above the coil's weight.</summary>
    private const decimal ScaleError = 0.02m;

    /// <summary>From here, a bare amount on hand that is no more than the roll's weight is more likely a weight itself.</summary>
    private const decimal ManyRolls = 200;

    public static void Apply(Table table)
    {
        var usedUp = new List<int>();
        if (table.Find("available") is { } amount)
        {
            ReadPlaceholders(table, amount);
            CheckIfCountsAreWeights(table, amount);
            for (var row = 0; row < table.Rows.Count; row++)
            {
                if (amount.Values[row] is Measure stated && !ApplyAmount(table, amount, row, stated))
                {
                    usedUp.Add(row);
                }
            }
        }

        ShareTotalWeights(table);
        ReadZeros(table, usedUp);
        if (usedUp.Count > 0)
        {
            table.Drop(usedUp);
            table.Note(usedUp.Min(), null, ImportMessages.NothingLeft(usedUp.Distinct().Count()));
        }
    }

    /// <summary>A dash says none. A blank among numbers may say anything, and the default, unlimited, is the least likely.</summary>
    private static void ReadPlaceholders(Table table, Column amount)
    {
        var cells = table.Rows.Select(amount.In).ToList();
        if (cells.TrueForAll(cell => cell.IsBlank))
        {
            table.Reassign(amount, null);
            return;
        }

        for (var row = 0; row < cells.Count; row++)
        {
            amount.Values[row] = Words.IsDash(cells[row].Text) ? new Measure(0, null) : amount.Values[row];
        }

        if (cells.FindIndex(cell => cell.IsBlank) is >= 0 and var blank)
        {
            table.Ask(
                blank,
                amount,
                QuestionMessages.BlankOnHand(),
                table.Filling("available", "0", QuestionMessages.BlankIsNone()),
                table.Filling("available", "1", QuestionMessages.BlankIsOne()),
                table.Filling("available", "any", QuestionMessages.BlankIsUnlimited()));
        }
    }

    private static void CheckIfCountsAreWeights(Table table, Column amount)
    {
        var rows = table.KeptRows.Where(
            row => amount.Values[row] is Measure { Unit: null, Value: > 0 } && table.Find("unit")?.Values[row] is null).ToList();
        if (rows.Count == 0
            || amount.Option is not null
            || amount.Words.Has(Term.Pieces, Term.Rolls, Term.Roll)
            || table.Find("divisible") is not null)
        {
            return;
        }

        decimal Count(int row) => table.MeasureAt("available", row)!.Value;
        decimal? Weight(int row) => table.MeasureAt("weight", row)?.Value;
        var isLarge = rows.Select(Count).Median() >= ManyRolls;
        var looksLikeWeights = table.Find("weight") is null
            ? rows.Select(Count).Median() >= 5 * ManyRolls && !table.Find("width")!.Words.Has(Term.Length)
            : isLarge && rows.TrueForAll(row => Count(row) <= Weight(row) * (1 + ScaleError) && 20 * Count(row) >= Weight(row));
        if (looksLikeWeights && table.Find("weight") is not null && !amount.IsRuled && !table.Options.Accepted.Contains(ImportCheck.Counts))
        {
            // Each lies within its own coil's weight, so it is what is left of that coil.
            var ofWeights = new CountedIn(OrderUnit.Weight, null);
            foreach (var row in rows)
            {
                amount.Values[row] = new Measure(Count(row), table.MeasureAt("weight", row)!.Unit);
                table.Ensure("unit", amount).Values[row] = ofWeights;
            }

            table.Warn(rows[0], amount, ImportMessages.CountsAreWeights());
        }
        else if (looksLikeWeights || (rows.Exists(row => !decimal.IsInteger(Count(row))) && !amount.IsRuled))
        {
            var unit = table.Find("weight")?.Unit?.Name ?? (isLarge ? Unit.Kilogram : Unit.Tonne).Name;
            var question = QuestionMessages.RollsOrWeight(Count(rows[0]));
            table.Doubt(
                ImportCheck.Counts,
                rows[0],
                amount,
                question,
                table.Mapping(amount, "available", unit, QuestionMessages.LeftOfOneCoil(unit)));
            if (table.IsExcused(rows[0], "available"))
            {
                table.Excuse(null, "weight");
            }
        }
    }

    /// <summary>Returns false if nothing is left of the row.</summary>
    private static bool ApplyAmount(Table table, Column amount, int row, Measure stated)
    {
        var said = table.Find("unit")?.Values[row] as CountedIn;
        var unit = stated.Unit ?? said?.Unit;
        var left = new Measure(stated.Value - (table.MeasureAt("reserved", row)?.In(unit) ?? 0), unit);
        if (table.Find("reserved") is { } reserved && left.Value != stated.Value)
        {
            table.Note(null, reserved, ImportMessages.TakenOff(Words.Quote(amount.Header)));
        }

        var kind = CountedIn.KindOf(unit) ?? said?.Kind ?? OrderUnit.Pieces;
        if (kind == OrderUnit.Pieces || left.Value <= 0)
        {
            amount.Values[row] = new Measure(Math.Max(0, left.Value), null);
            return kind == OrderUnit.Pieces && left.Value >= 0;
        }

        if (unit?.Dimension == Dimension.Area)
        {
            table.Fault(row, amount, ImportMessages.NotAUnitFor(Words.Quote(unit.Name), amount.Field!.Named));
            amount.Values[row] = null;
            return true;
        }

        var measure = table.Ensure(kind == OrderUnit.Weight ? "weight" : "length", amount);
        var other = table.Find(kind == OrderUnit.Weight ? "length" : "weight");
        var share = measure.Values[row] is Measure { Value: > 0 } whole ? left.In(whole.Unit) / whole.Value : 1;
        var rolls = Math.Max(1, decimal.Round(share));
        if (share > 1 + ScaleError && Math.Abs((share / rolls) - 1) > ScaleError)
        {
            table.Ask(
                row,
                amount,
                QuestionMessages.MoreThanOneRoll(Words.Quote(measure.Header)),
                table.Mapping(measure, ColumnMapping.Extra, null, QuestionMessages.LeftOfOneCoil(unit?.Name ?? "")));
        }

        // What is left of a coil is shorter by the share by which it is lighter.
        amount.Values[row] = new Measure(rolls, null);
        measure.Values[row] = left with { Value = NumberText.Trim(decimal.Round(left.Value / rolls, 6)) };
        if (other?.Values[row] is Measure scaled && share < 1 - ScaleError)
        {
            other.Values[row] = scaled with { Value = NumberText.Trim(decimal.Round(scaled.Value * share, 3)) };
        }

        table.Note(null, amount, ImportMessages.BalanceOfCoil());
        return true;
    }

    private static void ShareTotalWeights(Table table)
    {
        if (table.Find("totalWeight") is not { } total)
        {
            return;
        }

        var weight = table.Ensure("weight", total);
        for (var row = 0; row < table.Rows.Count; row++)
        {
            var rolls = table.MeasureAt("available", row)?.Value ?? 1;
            if (total.Values[row] is Measure all && rolls > 0)
            {
                weight.Values[row] = all with { Value = NumberText.Trim(decimal.Round(all.Value / rolls, 6)) };
            }
        }

        table.Note(null, total, ImportMessages.SharedAmongRolls());
    }

    /// <summary>Programs that cannot store "not known" store 0. Among real weights, though, 0 or less is a coil that is used up.</summary>
    private static void ReadZeros(Table table, List<int> usedUp)
    {
        foreach (var column in new[] { table.Find("weight"), table.Find("length"), table.Find("cost") }.OfType<Column>())
        {
            var isKept = column.Measures.Any(measure => measure.Value > 0);
            for (var row = 0; row < table.Rows.Count; row++)
            {
                if (column.Values[row] is not Measure { Value: <= 0 } measure || column.Option is not null)
                {
                    continue;
                }

                if (column.Field!.Name == "weight" && isKept && (table.MeasureAt("available", row)?.Value ?? 0) <= 1)
                {
                    usedUp.Add(row);
                }
                else if (measure.Value == 0 && (column.Field.Name != "cost" || (!isKept && !column.IsRuled)))
                {
                    column.Values[row] = null;
                    table.Note(row, column, ImportMessages.ZeroIsUnknown());
                }
            }
        }
    }
}
