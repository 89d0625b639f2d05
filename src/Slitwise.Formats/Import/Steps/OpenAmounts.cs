namespace Slitwise.Formats;

/// <summary>Works out what is still to make of each order in an export, and leaves out the lines that need no cutting.</summary>
internal static class OpenAmounts
{
    private static readonly string[] Fields = ["quantity", "weight", "length"];

    /// <summary>Returns the ids of the lines that are left out.</summary>
    public static List<string> Apply(Table table)
    {
        var finished = new List<int>();
        foreach (var amount in Fields.Select(table.Find).OfType<Column>())
        {
            var isBalance = amount.IsNegated || amount.Words.Has(Term.Open, Term.Shortage) || table.Find("ordered") is not null;
            if (AsksAboutSigns(table, amount, isBalance))
            {
                continue;
            }

            for (var row = 0; row < table.Rows.Count; row++)
            {
                if (Open(table, amount, row, isBalance) is not { } open)
                {
                    continue;
                }

                var whole = isBalance ? table.MeasureAt("ordered", row) : (Measure?)amount.Values[row];
                amount.Values[row] = open;
                if (open.Value <= 0)
                {
                    finished.Add(row);
                }
                else if (whole is not null)
                {
                    LowerLimits(table, row, open with { Value = whole.In(open.Unit) - open.Value });
                }
            }

            NoteChoice(table, amount, isBalance);
        }

        if (finished.Count > 0)
        {
            table.Drop(finished);
            table.Note(finished[0], null, ImportMessages.NothingOpen(finished.Count));
        }

        return [.. finished.Select(row => RepeatedIds.IdOf(table, row)).OfType<string>()];
    }

    /// <summary>What is open in a row; null if the amount stands as it is.</summary>
    private static Measure? Open(Table table, Column amount, int row, bool isBalance)
    {
        var shipped = table.MeasureAt("shipped", row);
        Measure Less(Measure whole) => whole with { Value = whole.Value - shipped.In(whole.Unit) };
        return (amount.Values[row] as Measure) switch
        {
            { } open when isBalance => open,
            { Value: >= 0 } ordered when shipped is { Value: > 0 } => Less(ordered),
            null when isBalance && Words.IsDash(amount.In(table.Rows[row]).Text) => new(0, null),
            null when isBalance
                && shipped is not null
                && amount.In(table.Rows[row]).IsBlank
                && table.MeasureAt("ordered", row) is { } whole => Less(whole),
            _ => null,
        };
    }

    /// <summary>A min and a max are those of the whole order, so what has been delivered counts towards them.</summary>
    private static void LowerLimits(Table table, int row, Measure delivered)
    {
        foreach (var field in (ReadOnlySpan<string>)["min", "max"])
        {
            if (delivered.Value > 0 && table.MeasureAt(field, row) is { Unit: not { Dimension: Dimension.Share } } limit)
            {
                table.Find(field)!.Values[row] = limit with { Value = Math.Max(0, limit.Value - delivered.In(limit.Unit)) };
            }
        }
    }

    /// <summary>
    /// Among balances, a few negatives are over-deliveries. In a list of needs, or if they are the rule, they may be the needs.
    /// </summary>
    private static bool AsksAboutSigns(Table table, Column amount, bool isBalance)
    {
        var negatives = amount.Measures.Count(measure => measure.Value < 0);
        var positives = amount.Measures.Count(measure => measure.Value > 0);
        var isNeed = amount.Words.Has(Term.Shortage, Term.Required) && !(amount.IsRuled && isBalance);
        var isTheRule = isBalance ? negatives > positives && (positives == 0 || !amount.IsRuled) : negatives > 1 && positives == 0;
        if (amount.IsNegated || amount.Option is not null || negatives == 0 || !(isNeed || isTheRule))
        {
            return false;
        }

        var unit = amount.Unit?.Name;
        var needsUnit = unit is null && amount.Field!.Name == "quantity" && table.Find("unit") is null;
        var meaning = QuestionMessages.NegativesAreNeeds(needsUnit ? "pieces" : unit ?? "");
        List<ImportAnswer> answers = [table.Mapping(amount, amount.Field!.Name, "-" + unit, meaning)];
        if (needsUnit)
        {
            answers.Insert(0, table.Mapping(amount, amount.Field.Name, "-kg", QuestionMessages.NegativesAreNeeds("kg")));
        }

        if (positives > 0)
        {
            answers.Add(new(QuestionMessages.PositivesAreNeeds(), $"--where orders.{amount.Header}>0"));
        }

        var first = Array.FindIndex(amount.Values, value => value is Measure { Value: < 0 });
        table.Ask(first, amount, QuestionMessages.NegativeAmounts(negatives), [.. answers]);
        table.Excuse(null, "quantity");
        return true;
    }

    private static void NoteChoice(Table table, Column amount, bool isBalance)
    {
        if (isBalance && table.Find("ordered") is { } ordered)
        {
            table.Note(null, amount, ImportMessages.OpenIsPlanned(Words.Quote(ordered.Header)));
        }
        else if (!isBalance && table.Find("shipped") is { } shipped)
        {
            table.Note(null, shipped, ImportMessages.TakenOff(Words.Quote(amount.Header)));
        }
    }
}
