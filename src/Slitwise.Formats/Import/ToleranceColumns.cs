namespace Slitwise.Formats;

/// <summary>
/// Settles what the bare numbers of a tolerance are: percentages of the quantity, fractions of it, or millimetres of width.
/// </summary>
internal static class ToleranceColumns
{
    /// <summary>A bare tolerance up to this, right after a width, is as likely in millimetres as in per cent.</summary>
    private const decimal MostOfWidth = 3;

    public static void Settle(Table table, Column column)
    {
        var cells = table.Rows.Select(row => column.In(row).Text).Where(text => !text.Contains('%', StringComparison.Ordinal));
        var bare = column.Unit is not null ? 0
            : cells.Distinct()
                .SelectMany(ToleranceText.Sides)
                .Select(side => Math.Min(side.Nearest(DecimalMark.Point), side.Nearest(DecimalMark.Comma)))
                .DefaultIfEmpty().Max();
        var isSigned = column.Measures.All(measure => measure.Unit is not null);
        var mayBeOfWidth = column is { IsRuled: false, Option: null }
            && !table.IsOwn
            && !column.Words.Has(Term.Quantity, Term.Weight, Term.Delivery)
            && (bare < 1 || (bare <= MostOfWidth && table.Outline!.FollowsSize(column.Index)));
        var mayBeFraction = bare < 1 && !isSigned;
        if (bare > 0 && column.Option is not null && mayBeFraction)
        {
            table.Fault(null, column, QuestionMessages.EitherShare(bare, bare * 100));
        }
        else if (bare > 0 && (mayBeOfWidth || mayBeFraction))
        {
            Ask(table, column, bare, mayBeFraction);
        }
        else if (bare > 0)
        {
            table.Note(null, column, ImportMessages.ReadAsPercentage());
        }

        for (var row = 0; row < column.Values.Length; row++)
        {
            if (column.Values[row] is Measure measure)
            {
                var share = Math.Abs(measure.Value) * (measure.Unit ?? Unit.Percent).Size;
                var isUnder = column.Field!.Name != "over";
                var isOver = column.Field.Name == "over" || (column.Field.Name == "tolerance" && measure.Value >= 0);
                column.Values[row] = new Allowance(isUnder ? share : null, isOver ? share : null);
            }
        }
    }

    private static void Ask(Table table, Column column, decimal bare, bool mayBeFraction)
    {
        var field = column.Field!.Name;
        List<ImportAnswer> answers = [table.Mapping(column, field, "%", QuestionMessages.PercentOfQuantity(bare))];
        if (mayBeFraction)
        {
            answers.Add(table.Mapping(column, field, "fraction", QuestionMessages.PercentOfQuantity(bare * 100)));
        }

        answers.Add(table.Mapping(column, ColumnMapping.Extra, null, QuestionMessages.OfTheWidth()));
        var question = mayBeFraction ? QuestionMessages.EitherShare(bare, bare * 100) : QuestionMessages.ShareOrWidth(bare);
        table.Ask(null, column, question, [.. answers]);
    }
}
