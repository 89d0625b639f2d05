namespace Slitwise.Formats;

/// <summary>
/// Decides whether a stock list with no count has one coil to a row, or kinds of roll of which there are as many as are needed.
/// </summary>
internal static class CoilLists
{
    /// <summary>A weight that someone typed for a kind of roll has no more digits than this that are not zero.</summary>
    private const int RoundDigits = 2;

    public static void Apply(Table table)
    {
        if (table.Find("available") is not null || table.Find("width") is not { } width || !table.KeptRows.Any())
        {
            return;
        }

        switch (IsOneCoilToARow(table))
        {
            case true:
                Array.Fill(table.Ensure("available", table.Find("id") ?? width).Values, new Measure(1, null));
                table.Note(null, null, ImportMessages.OneCoilToARow());
                break;
            case false:
                table.Warn(null, null, ImportMessages.UnlimitedStock());
                break;
            default:
                table.Ask(
                    null,
                    null,
                    QuestionMessages.CoilsOrKinds(),
                    table.Filling("available", "1", QuestionMessages.EachIsOneCoil()),
                    table.Filling("available", "any", QuestionMessages.EachIsAKind()));
                break;
        }
    }

    /// <summary>Null if it could be either.</summary>
    private static bool? IsOneCoilToARow(Table table)
    {
        var rows = table.KeptRows.ToList();
        var id = table.Find("id");
        var sizes = table.Find("weight") ?? table.Find("length");
        string WidthOf(int row) => table.MeasureAt("width", row) is { } width ? NumberText.Write(width.Value) : "?";

        // A kind of roll is listed once, is named after its width or by a word, and has a round weight.
        var kinds = table.Columns.Where(column => column.Field is { Name: not ("id" or "weight" or "length" or "cost") }).ToList();
        var repeats = rows.DistinctBy(row => string.Join('\n', kinds.Select(column => column.In(table.Rows[row]).Text)))
            .Count() < rows.Count;
        var isWeighed = table.Find("weight")?.Measures.Any(
            weight => NumberText.Write(weight.Value).Replace(".", "", StringComparison.Ordinal).Trim('0').Length > RoundDigits) == true;
        var isNumbered = id is not null && rows.TrueForAll(row => id.Values[row] is string name && name.Any(char.IsAsciiDigit))
            && !rows.TrueForAll(row => ((string)id.Values[row]!).Contains(WidthOf(row), StringComparison.Ordinal));
        var saysSerial = id is not null
            && (id.Words.Has(Term.Tag, Term.Lot) || (id.Words.Has(Term.Number) && id.Words.Has(Term.Roll, Term.Master, Term.Stock)));
        var saysCoil = saysSerial || id?.Words.Has(Term.Roll) == true;
        if (!isNumbered)
        {
            var looksLikeCoils = sizes is not null && (isWeighed || repeats) && rows.Count > 1;
            return !looksLikeCoils ? false : id is null && isWeighed ? true : null;
        }

        if (saysSerial || repeats || (sizes is not null && (saysCoil || isWeighed)))
        {
            return true;
        }

        return rows.Count > 1 && (sizes is not null || saysCoil) && Words.Key(id!.Header) != "stock" ? null : false;
    }
}
