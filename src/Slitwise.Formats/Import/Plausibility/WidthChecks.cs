namespace Slitwise.Formats;

/// <summary>Finds widths that are in another unit than was assumed.</summary>
internal static class WidthChecks
{
    /// <summary>No roll is slit into more strips than this, and no yard has rolls so unlike in width.</summary>
    private const decimal MostStrips = 400;

    /// <summary>Returns whether there is a doubt, on which the other measures would then hang.</summary>
    public static bool Run(ImportedBook book) => CheckOrders(book) || CheckStock(book);

    private static bool CheckOrders(ImportedBook book)
    {
        var widest = book.Job.Stock.Select(roll => roll.Width).DefaultIfEmpty().Max();
        if (book.Orders.Count == 0 || widest <= 0 || book.Import.Units.UnitOf(FieldType.Width) is not { } unit)
        {
            return false;
        }

        var areTooWide = book.Orders.TrueForAll(row => row.Order.Width > widest);
        var areTooNarrow = book.Orders.TrueForAll(row => row.Order.Width * MostStrips < widest);
        var entries = book.Orders.Select(row => row.Entry).Take(1).Concat(book.Stock.Select(row => row.Entry).Take(1));
        if (!(areTooWide || areTooNarrow) || entries.FirstOrDefault(entry => IsBare(book, entry)) is not { } bare)
        {
            return false;
        }

        // The units in which the bare side would fit the other.
        var ordered = book.Orders.Select(row => row.Order.Width).Median();
        bool Fits(Unit other) =>
            (bare.Table.Kind == SheetKind.Orders ? other.Size / unit.Size : unit.Size / other.Size) * ordered is var width
            && width <= widest && width * MostStrips >= 4 * widest;
        var column = bare.Table.Find("width")!;
        var answers = new[] { Unit.Millimetre, Unit.Centimetre, Unit.Inch, Unit.Metre }.Where(Fits)
            .Select(other => bare.Table.Mapping(column, "width", other.Name, QuestionMessages.TheyAreIn(other.Name)));
        bare.Table.Doubt(ImportCheck.Widths, bare.Row, column, QuestionMessages.WidthsDoNotFit(ordered, widest, unit.Name), [.. answers]);
        return !book.Import.Options.Accepted.Contains(ImportCheck.Widths);
    }

    /// <summary>Sheets that name no unit at all take none from the others, so a plain order that is too wide is only infeasible.</summary>
    private static bool IsBare(ImportedBook book, Entry entry) =>
        entry["width"] is Measure { Unit: null }
            && entry.Table.Find("width") is { Option: null } column
            && !book.IsUnitSettled(column, FieldType.Width)
        && !entry.Table.IsOwn && (book.Import.Start.Units.Width is null || entry.Table.KeptRows.Count() > 2);

    private static bool CheckStock(ImportedBook book)
    {
        var widest = book.Stock.Select(row => row.Stock.Width).DefaultIfEmpty().Max();
        var usual = book.Stock.Select(row => row.Stock.Width).Median();
        if (book.Stock.Find(row => row.Stock.Width * MostStrips < widest) is not ({ } narrow, var roll))
        {
            return false;
        }

        var (entry, odd) = roll.Width < usual || book.Stock.Count == 2 ? (narrow, roll) : book.Stock.Find(row => row.Stock.Width == widest);
        entry.Table.Doubt(
            ImportCheck.Widths,
            entry.Row,
            entry.Table.Find("width"),
            QuestionMessages.FarFromOthers(odd.Width, odd == roll ? widest : usual));
        return !book.Import.Options.Accepted.Contains(ImportCheck.Widths);
    }
}
