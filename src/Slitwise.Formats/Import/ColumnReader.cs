namespace Slitwise.Formats;

/// <summary>Reads the tables' cells a column at a time, since one cell may not show how its numbers or dates are written.</summary>
internal static class ColumnReader
{
    private const int MostRemembered = 10_000;

    public static void Read(List<Table> tables)
    {
        foreach (var table in tables)
        {
            foreach (var column in table.Columns.Where(column => column.Field is not null))
            {
                ReadCells(table, column);
            }
        }

        var marks = tables.ToDictionary(table => table, NumberColumns.MarkShownBy);
        foreach (var table in tables)
        {
            var alike = tables.Where(
                other => other.Sheet.Delimiter == table.Sheet.Delimiter && other.Sheet.Delimiter is not null && !other.IsOwn);
            var ofOthers = alike.Select(other => marks[other]).OfType<DecimalMark>().Distinct().ToList() is [var only]
                ? only
                : (DecimalMark?)null;
            var elsewhere = marks[table] ?? NumberColumns.MarkSuggestedBy(table) ?? ofOthers;
            foreach (var column in table.Columns.Where(column => column.Field is not null))
            {
                NumberColumns.Settle(table, column, elsewhere);
                if (column.Field!.Type == FieldType.Date)
                {
                    DateColumns.Settle(table, column);
                }
                else if (column.Field.Type == FieldType.Tolerance)
                {
                    ToleranceColumns.Settle(table, column);
                }
            }
        }
    }

    /// <summary>Whether a cell holds a value of a field.</summary>
    public static bool Reads(Cell cell, Field field) =>
        field.Described?.Kind.Cell is FieldType.Widths or FieldType.Bands
            ? cell.Text.Any(char.IsAsciiDigit)
            : Parse(cell, new("", field, 0), new()) is not null;

    private static void ReadCells(Table table, Column column)
    {
        column.Values = new object?[table.Rows.Count];

        // Dates, tolerances and widths repeat, and are slow to parse.
        var known = new Dictionary<Cell, object>();
        for (var row = 0; row < table.Rows.Count; row++)
        {
            var cell = column.In(table.Rows[row]);
            column.Values[row] = known.GetValueOrDefault(cell) ?? ReadCell(table, column, row, cell);
            if (column.Values[row] is { } value && known.Count < MostRemembered)
            {
                known.TryAdd(cell, value);
            }
        }
    }

    private static object? ReadCell(Table table, Column column, int row, Cell cell)
    {
        var field = column.Field!;
        if (cell.IsBlank || (Words.IsDash(cell.Text) && field.Type is not (FieldType.Text or FieldType.List)))
        {
            return null;
        }

        var value = cell.Type == CellType.Error ? null : Parse(cell, column, table.Options);
        var unit = (value as NumberText)?.Unit;
        if (value is not null && field.Reads(unit))
        {
            return value;
        }

        // What only may give a roll's length, and the "C" that says a coil has none, are not worth stopping for.
        if (field.Name is "outerDiameter" or "coreDiameter" or "rollWeight"
            || (field.Type == FieldType.Length && Words.Key(cell.Text) is "c" or "coil"))
        {
            return null;
        }

        var text = Words.Quote(cell.Text);
        table.Fault(row, column, cell.Type switch
        {
            CellType.Error when cell.Text == FailedCell.Unsaved => ImportMessages.UnsavedFormula(),
            CellType.Error => ImportMessages.FailedFormula(cell.Text),
            CellType.Date when field.IsNumeric => ImportMessages.DateForNumber(cell.Text),
            _ when unit is not null => ImportMessages.InWrongUnit(text, unit.Name, field.Named),
            _ => ImportMessages.NotOfType(text, field.Type),
        });
        return null;
    }

    private static object? Parse(Cell cell, Column column, ImportOptions options) => column.Field!.Type switch
    {
        FieldType.Text => cell.Text.Replace('\n', ' '),
        FieldType.List => Words.List(cell.Text),
        FieldType.Flag => Words.Flag(cell.Text),
        FieldType.Date => (object?)DateText.Parse(cell.Text) ?? LooseDate.Parse(cell.Text, column.Words.Has(Term.Week)),
        FieldType.OrderUnit => CountedIn.Parse(options.UnitCodes.GetValueOrDefault(Words.Key(cell.Text), cell.Text)),
        FieldType.UnitName => Unit.Find(options.UnitCodes.GetValueOrDefault(Words.Key(cell.Text), cell.Text)),
        FieldType.Tolerance =>
            (column.Field.Name == "tolerance" ? ToleranceText.ParseSigned(cell.Text) : null) ?? (object?)ToleranceText.ParseEven(cell),
        FieldType.Width when column.Field.Name == "width" => NumberText.Parse(cell) ?? ToleranceText.WithoutTolerance(cell.Text),
        FieldType.Number when column.Field.Name == "available" && cell.Text.All(char.IsLetter) && Words.Flag(cell.Text) is { } isThere =>
            NumberText.Parse(isThere ? "1" : "0"),
        _ => NumberText.Parse(cell) ?? (column.Field.MayBeUnlimited && Words.MeansNoLimit(cell.Text) ? Measure.Unlimited : null),
    };
}
