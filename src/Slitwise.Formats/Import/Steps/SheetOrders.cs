namespace Slitwise.Formats;

/// <summary>
/// Sends orders for sheets through the plant's sheeter. A sheeter slits an intermediate reel and cuts all its strips across at one
/// length, so each sheet length gets a group of its own, with the sheeter's limits.
/// </summary>
internal static class SheetOrders
{
    /// <summary>In a plant that has a sheeter, a length in millimetres or inches beside an order's amount is that of its sheets.</summary>
    public static void FindSheetLengths(ImportRun import)
    {
        var groupIds = import.Has(SheetKind.Groups)
            ? import.Of(SheetKind.Groups).SelectMany(table => table.Rows.Select(row => table.Find("id")?.In(row).Text ?? ""))
            : import.Start.Groups.Select(group => group.Id);
        foreach (var table in import.Exports(SheetKind.Orders).Where(table => table.Find("sheetLength") is null && groupIds.Any(IsSheeter)))
        {
            var length = table.Columns.FirstOrDefault(column => column is { Field: null, IsRuled: false } && column.Words.Has(Term.Length)
                && column.Words.HasOnly(Term.Length, Term.Strip) && !(column.Words.Unit?.Size > Unit.Inch.Size));
            if (length is not null)
            {
                length.Unit = length.Words.Unit;
                length.IsAlsoCarried = true;
                table.Reassign(length, "sheetLength");
            }
        }
    }

    public static Job Apply(ImportRun import, Job job)
    {
        if (!import.Of(SheetKind.Orders).Exists(table => table.Find("sheetLength") is not null))
        {
            return job;
        }

        var groups = job.Groups.ToList();
        var orders = job.Orders.ToList();
        foreach (var (at, entry) in import.Entries(SheetKind.Orders).Index())
        {
            if (entry.Number("sheetLength") is not { } length || length == 0)
            {
                continue;
            }

            var order = orders[at];
            var sheeter = job.Groups.FirstOrDefault(group => order.Group is null ? IsSheeter(group.Id) : group.Id == order.Group);
            if (length < 0 || sheeter is null)
            {
                Report(import, entry, length);
                continue;
            }

            var id = $"{sheeter.Id} {NumberText.Write(length)}";
            if (!groups.Exists(group => group.Id == id))
            {
                groups.Add(sheeter with { Id = id });
            }

            orders[at] = (order.Unit == OrderUnit.Pieces ? AsLength(order, length, entry, import.Units) : order) with { Group = id };
            entry.Table.Note(null, entry.Table.Find("sheetLength"), ImportMessages.SentThroughSheeter(Words.Quote(sheeter.Id)));
        }

        return job with { Groups = groups, Orders = orders };
    }

    private static bool IsSheeter(string id) => !id.Any(char.IsAsciiDigit) && HeaderWords.Of(id).Has(Term.Sheet);

    private static void Report(ImportRun import, Entry entry, decimal length)
    {
        var table = entry.Table;
        var column = table.Find("sheetLength")!;
        if (length < 0)
        {
            entry.Fault("sheetLength", ImportMessages.Negative());
        }
        else if (table.Outline!.MillBook is not null && import.Options.Settings.ContainsKey("stockWidth") && !column.IsRuled)
        {
            table.Warn(entry.Row, column, QuestionMessages.NoSheeter());
        }
        else if (entry.Text("group") is null && !table.IsExcused(entry.Row, "sheetLength"))
        {
            ImportAnswer[] answers = column.IsDerived
                ? []
                : [table.Mapping(column, ColumnMapping.Extra, null, QuestionMessages.PlanAsReels())];
            table.Ask(entry.Row, column, QuestionMessages.NoSheeter(), answers);
        }
    }

    /// <summary>A number of sheets is a length of strip: sheets × sheet length.</summary>
    private static Order AsLength(Order order, decimal sheetLength, Entry entry, UnitSystem units)
    {
        if (units.UnitOf(FieldType.Width) is not { } widthUnit || units.UnitOf(FieldType.Length) is not { } lengthUnit)
        {
            entry.Fault("sheetLength", ImportMessages.SheetsNeedUnits());
            return order;
        }

        var each = new Measure(sheetLength, widthUnit).In(lengthUnit);
        return order with { Unit = OrderUnit.Length, Quantity = order.Quantity * each, Min = order.Min * each, Max = order.Max * each };
    }
}
