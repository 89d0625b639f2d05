namespace Slitwise.Formats;

/// <summary>Settles the decimal mark of a column, and so turns its numbers into measures.</summary>
internal static class NumberColumns
{
    /// <summary>In millimetres, no stock is narrower.</summary>
    private const decimal NarrowestStock = 20;

    /// <summary>The one mark that a table's numbers show, if they show one.</summary>
    public static DecimalMark? MarkShownBy(Table table) =>
        table.Columns.Where(column => column.Option is null).SelectMany(Numbers).Select(number => number.Evidence)
            .OfType<DecimalMark>().Distinct().ToList() is [var only] ? only : null;

    /// <summary>The mark that a table's units suggest: those who weigh in pounds write a point, and no coil is 1.25 mm wide.</summary>
    public static DecimalMark? MarkSuggestedBy(Table table)
    {
        if (table.Kind == SheetKind.Stock && table.Find("width") is { } width && width.Unit == Unit.Millimetre
            && Numbers(width).FirstOrDefault(number => number.IsAmbiguous) is { } sample)
        {
            return sample.WithPoint < NarrowestStock ? DecimalMark.Comma : sample.WithComma < NarrowestStock ? DecimalMark.Point : null;
        }

        var units = table.Columns.SelectMany(column =>
            column.Values.Select(value => (value as CountedIn)?.Unit ?? (value as NumberText)?.Unit).Append(column.Unit));
        return table.Sheet.Delimiter != ';' && units.Any(unit => unit is { IsImperial: true }) ? DecimalMark.Point : null;
    }

    public static void Settle(Table table, Column column, DecimalMark? elsewhere)
    {
        var given = table.Options.DecimalMark;
        var mark = given
            ?? Commonest(Numbers(column).Select(number => number.Evidence))
            ?? (column.Option is null ? null : DecimalMark.Point);
        if (mark is null && Array.FindIndex(column.Values, value => value is NumberText { IsAmbiguous: true }) is >= 0 and var first)
        {
            mark = elsewhere;
            ReportDoubt(table, column, first, elsewhere);
        }

        for (var row = 0; row < column.Values.Length; row++)
        {
            if (column.Values[row] is not NumberText number)
            {
                continue;
            }

            var value = mark is null && number.IsAmbiguous ? null : number.With(mark ?? DecimalMark.Point);

            // A mill's book has no thousands marks, and was typed with both decimal ones.
            value ??= table.Outline?.MillBook is null || number.IsAmbiguous ? null : number.Nearest(DecimalMark.Point);
            column.Values[row] = value is { } read
                ? new Measure(column.IsNegated && read != 0 ? -read : read, number.Unit ?? column.Unit)
                : null;
            if (value is null && mark is { } settled)
            {
                var text = Words.Quote(column.In(table.Rows[row]).Text);
                table.Fault(row, column, ImportMessages.WrongDecimalMark(text, settled, given is not null));
            }
        }
    }

    public static T? Commonest<T>(IEnumerable<T?> evidence)
        where T : struct, Enum =>
        evidence.OfType<T>().CountBy(each => each).OrderByDescending(count => count.Value).Select(count => (T?)count.Key).FirstOrDefault();

    private static IEnumerable<NumberText> Numbers(Column column) => column.Values.OfType<NumberText>();

    private static void ReportDoubt(Table table, Column column, int row, DecimalMark? elsewhere)
    {
        var text = Words.Quote(column.In(table.Rows[row]).Text);
        var number = (NumberText)column.Values[row]!;
        if (elsewhere is { } mark)
        {
            table.Note(row, column, ImportMessages.MarkFromElsewhere(text, number.Nearest(mark), mark));
        }
        else if (column.Field!.Name is not ("outerDiameter" or "coreDiameter" or "rollWeight"))
        {
            table.Ask(
                row,
                column,
                QuestionMessages.EitherNumber(text, number.WithPoint!.Value, number.WithComma!.Value),
                new(QuestionMessages.ItIs(number.WithPoint.Value), "--decimal point"),
                new(QuestionMessages.ItIs(number.WithComma.Value), "--decimal comma"));
        }
    }
}
