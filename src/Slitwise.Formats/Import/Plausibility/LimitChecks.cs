namespace Slitwise.Formats;

/// <summary>
/// Finds orders whose quantity lies outside their own min and max, which then most likely are the limits of something else.
/// </summary>
internal static class LimitChecks
{
    public static void Run(ImportedBook book)
    {
        foreach (var rows in book.Orders.Where(row => !row.Entry.Table.IsOwn).GroupBy(row => row.Entry.Table))
        {
            // With no min, the job's own validation says the same.
            Check(rows, "max", order => order is { Min: { } min, Max: { } max } && min <= max && max < order.Quantity ? max : null);
            Check(rows, "min", order => order.Min > order.Quantity && !(order.Min > order.Most) ? order.Min : null);
        }
    }

    private static void Check(IGrouping<Table, (Entry Entry, Order Order)> rows, string field, Func<Order, decimal?> limitPassed)
    {
        var table = rows.Key;
        if (table.Find(field) is not { Option: null } column
            || rows.FirstOrDefault(row => limitPassed(row.Order) is not null) is not ({ } entry, var order))
        {
            return;
        }

        var question = QuestionMessages.QuantityOutsideLimit(limitPassed(order)!.Value, order.Quantity, field == "max");
        if (column.IsRuled)
        {
            table.Warn(entry.Row, column, question);
        }
        else
        {
            table.Doubt(ImportCheck.Limits, entry.Row, column, question, table.Carrying(column));
        }
    }
}
