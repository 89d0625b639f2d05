namespace Slitwise.Formats;

/// <summary>Gives each line of an export a name of its own, where one number covers several lines or several coils.</summary>
internal static class RepeatedIds
{
    /// <summary>A row's id, joined from its columns; null if the table has none.</summary>
    public static string? IdOf(Table table, int row) =>
        table.Find("id") is null ? null : string.Join('-', table.FindAll("id").Select(column => column.Values[row]).OfType<string>());

    public static void Apply(Table table)
    {
        var columns = table.FindAll("id");
        if (columns.Count == 0 || (table.Kind == SheetKind.Stock && columns[0].Words.Has(Term.Roll, Term.Tag, Term.Master)))
        {
            return;
        }

        // An order number that is printed only on the order's first line holds for its other lines.
        for (var row = 1; row < table.Rows.Count && columns.Count > 1 && table.Kind == SheetKind.Orders; row++)
        {
            columns[0].Values[row] ??= columns[^1].Values[row] is null ? null : columns[0].Values[row - 1];
        }

        foreach (var lines in table.KeptRows.GroupBy(row => IdOf(table, row)).Where(lines => lines.Key != "" && lines.Count() > 1))
        {
            // Lines that are alike in all but their amounts were most likely pasted twice, which stays a fault.
            var isPastedTwice = table.Outline!.MillBook is null && lines.DistinctBy(row => Identity(table, row)).Count() < lines.Count();
            if (isPastedTwice || lines.Any(row => table.MeasureAt("width", row) is null))
            {
                continue;
            }

            // The width tells a line apart better than its position does, which changes from one export to the next.
            string WidthOf(int row) => NumberText.Write(table.MeasureAt("width", row)!.Value);
            var byWidth = table.Kind == SheetKind.Orders && lines.DistinctBy(WidthOf).Count() == lines.Count();
            foreach (var (position, row) in lines.Index())
            {
                columns[^1].Values[row] += byWidth ? $"/{WidthOf(row)}" : $"/{position + 1}";
            }

            table.Note(lines.First(), columns[0], ImportMessages.IdsExtended());
        }
    }

    private static string Identity(Table table, int row) => string.Join('\n', table.Columns
        .Where(column => table.Kind == SheetKind.Stock || column.Field?.Name is not ("quantity" or "weight" or "length" or "min" or "max"))
        .Select(column => column.In(table.Rows[row]).Text));
}
