namespace Slitwise.Formats;

/// <summary>Finds bare quantities that were taken for pieces and are more likely something else.</summary>
internal static class CountChecks
{
    /// <summary>
    /// Orders of this many strips each, which would also weigh <see cref="HeaviestOrder"/> kilograms, are weights themselves.
    /// </summary>
    private const decimal ManyStrips = 500;
    private const double HeaviestOrder = 200_000;

    public static void Run(ImportedBook book)
    {
        var inPieces = book.Orders.Where(row => row.Order is { Unit: OrderUnit.Pieces, RollLength: null } && !row.Entry.Table.IsOwn);
        foreach (var rows in inPieces.GroupBy(row => row.Entry.Table))
        {
            CheckAgainstWeights(book, rows.Key, [.. rows]);
            CheckUnusedLength(book, rows.Key, rows.First().Entry.Row);
        }
    }

    private static void CheckAgainstWeights(ImportedBook book, Table table, List<(Entry Entry, Order Order)> rows)
    {
        var column = table.Find("quantity")!;
        if (column.Option is not null
            || column.Words.Has(Term.Pieces, Term.Rolls, Term.Roll)
            || !rows.TrueForAll(row => ImportedBook.IsBare(row.Entry)))
        {
            return;
        }

        var usualWeight = rows.Select(row => (double)row.Order.Quantity * (double)row.Order.Width * book.WeightPerWidth).Median();
        var usualCount = rows.Select(row => row.Order.Quantity).Median();

        // Where the job names no units, only a list of single coils shows the scale: far more strips than the whole yard holds.
        var rolls = rows.Sum(
            row => (double)row.Order.Quantity * (double)row.Order.Width) / (double)book.Job.Stock.Select(roll => roll.Width)
            .Append(1)
            .Max();
        var onHand = book.Job.Stock.Sum(roll => (double?)roll.Available ?? double.PositiveInfinity);
        var isTooMuch = book.Kilograms is { } kilograms ? usualWeight * kilograms > HeaviestOrder : usualWeight > 0 && rolls > 20 * onHand;
        if (usualCount >= ManyStrips && isTooMuch)
        {
            var unit = book.Import.Units.UnitOf(FieldType.Weight) == Unit.Pound ? Unit.Pound : Unit.Kilogram;
            var (entry, order) = rows.First(row => row.Order.Quantity == usualCount);
            var answer = table.Mapping(column, "quantity", unit.Name, QuestionMessages.TheyAreIn(unit.Name));
            table.Doubt(ImportCheck.Counts, entry.Row, column, QuestionMessages.StripsOrWeight(order.Quantity), answer);
        }
    }

    /// <summary>"12 rolls, 750 m" from stock of 6,000 m takes an eighth of what 12 strips do.</summary>
    private static void CheckUnusedLength(ImportedBook book, Table table, int row)
    {
        var length = table.Columns.FirstOrDefault(column => column is { Field: null, IsRuled: false }
            && HeaderSense.Of(column.Words, SheetKind.Orders)?.Field == "length" && !column.Words.Has(Term.Total)
            && NumberText.Parse(column.In(table.Rows[row]))?.Nearest(DecimalMark.Point) > 0);
        if (length is not null && book.Job.Stock.Any(roll => roll.Length is not null))
        {
            var answer = table.Mapping(length, "rollLength", null, QuestionMessages.LengthOfEachRoll());
            table.Ask(row, length, QuestionMessages.LengthBesideCount(), answer, table.Carrying(length));
        }
    }
}
