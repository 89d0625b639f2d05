namespace Slitwise.Formats;

/// <summary>Settles which of day and month comes first in a column, and what its weeks and placeholders mean.</summary>
internal static class DateColumns
{
    public static void Settle(Table table, Column column)
    {
        var order = table.Options.DateOrder ?? NumberColumns.Commonest(column.Values.OfType<DateText>().Select(date => date.Evidence));
        if (order is null && Array.FindIndex(column.Values, value => value is DateText { IsAmbiguous: true }) is >= 0 and var first)
        {
            order = FromElsewhere(table, column, first);
        }

        for (var row = 0; row < column.Values.Length; row++)
        {
            if (column.Values[row] is DateText text)
            {
                var date = order is null && text.IsAmbiguous ? null : text.With(order ?? DateOrder.DayFirst);
                column.Values[row] = date is { } day && LooseDate.IsPlaceholder(day) && !table.IsOwn && column.Line is null ? null : date;
                if (date is null && order is { } settled)
                {
                    var cell = Words.Quote(column.In(table.Rows[row]).Text);
                    table.Fault(row, column, ImportMessages.WrongDateOrder(cell, settled, table.Options.DateOrder is not null));
                }
            }
        }

        SettleLooseDates(table, column, order ?? DateOrder.DayFirst);
    }

    /// <summary>The sheet's other dates may tell. If not, only English is ever written with the month first.</summary>
    private static DateOrder? FromElsewhere(Table table, Column column, int row)
    {
        var cell = Words.Quote(column.In(table.Rows[row]).Text);
        var others = (table.Outline?.Sample ?? [])
            .SelectMany(each => each.Cells)
            .Where(each => each.Text.Count(letter => letter == '/') == 2);
        var order = NumberColumns.Commonest(others.Select(each => DateText.Parse(each.Text)?.Evidence))
            ?? (column.Words.IsForeign ? DateOrder.DayFirst : null);
        if (order is { } found)
        {
            table.Note(row, column, ImportMessages.DateOrderFromElsewhere(cell, found));
        }
        else
        {
            table.Ask(
                row,
                column,
                QuestionMessages.EitherDate(cell),
                new(QuestionMessages.ComesFirst(DateOrder.DayFirst), "--dates day-first"),
                new(QuestionMessages.ComesFirst(DateOrder.MonthFirst), "--dates month-first"));
        }

        return order;
    }

    private static void SettleLooseDates(Table table, Column column, DateOrder order)
    {
        var dates = column.Values.OfType<DateOnly>().Order().ToList();
        var usual = dates.Count > 0 ? dates[dates.Count / 2] : DateOnly.FromDateTime(DateTime.Today);
        var noted = new HashSet<string>();
        for (var row = 0; row < column.Values.Length; row++)
        {
            if (column.Values[row] is not LooseDate loose)
            {
                continue;
            }

            var cell = column.In(table.Rows[row]).Text;
            var date = loose.IsUrgent ? dates.FirstOrDefault(usual) : loose.Near(usual, order);
            column.Values[row] = date;
            var note = date is { } day
                ? ImportMessages.TakenAsDate(Words.Quote(cell), day)
                : ImportMessages.TakenAsNoDate(Words.Quote(cell));
            if (noted.Add(loose.IsUrgent ? "" : note.Code))
            {
                table.Note(row, column, note);
            }
        }
    }
}
