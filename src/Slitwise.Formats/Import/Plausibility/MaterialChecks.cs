namespace Slitwise.Formats;

/// <summary>Finds materials that are typed once for a block of rows, and books in which no order can meet any stock.</summary>
internal static class MaterialChecks
{
    public static void Run(ImportedBook book)
    {
        var hasStockOfEveryKind = !book.Import.Has(SheetKind.Stock) && book.Import.Setting("stockWidth") is not null;
        var stocked = hasStockOfEveryKind ? [] : book.Job.Stock.Select(roll => roll.Material).ToHashSet();
        var ordered = book.Job.Orders.Select(order => order.Material).ToHashSet();
        var isAsked = false;
        foreach (var table in book.Import.Exports(SheetKind.Orders).Concat(book.Import.Exports(SheetKind.Stock)))
        {
            isAsked |= CheckBlanks(table, table.Kind == SheetKind.Orders ? stocked : ordered, book.Import.Has(SheetKind.Stock));
        }

        if (!isAsked && stocked.Count > 0 && book.Orders is [var (entry, order), ..] && !stocked.Overlaps(ordered))
        {
            static string Shown(string? material) => Words.Quote(material ?? "");
            entry.Table.Warn(null, null, ImportMessages.NoMaterialInCommon(Shown(order.Material), Shown(stocked.First())));
        }
    }

    /// <summary>A blank below a material is meant as a blank only if the other list has such a material too.</summary>
    private static bool CheckBlanks(Table table, HashSet<string?> otherSide, bool hasBothLists)
    {
        var isAsked = false;
        var rows = table.KeptRows.ToList();
        var grades = table.FindAll(table.Kind == SheetKind.Orders ? "grades" : "grade");
        var columns = MaterialLabels.Parts(table).Concat(grades);
        foreach (var column in columns.Where(column => column.Option is null && !MaterialLabels.IsProperty(column)))
        {
            var firstFilled = rows.FindIndex(row => column.Values[row] is not null);
            var blanks = rows.Skip(firstFilled + 1).Where(row => column.In(table.Rows[row]).IsBlank).ToList();
            var values = rows.Select(row => column.In(table.Rows[row]).Text).Where(text => text.Length > 0).ToList();
            var isInBlocks = firstFilled == 0 && values.Distinct().Count() == values.Count;

            // A blank grade means any grade, which is usual. It is in doubt only if grades are never repeated, as in blocks.
            var isInDoubt = grades.Contains(column)
                ? isInBlocks && values.Count > 1 && blanks.Count >= values.Count
                : !blanks.TrueForAll(row => otherSide.Contains(table.Materials[row]))
                    || (isInBlocks && values.Count > 1 && hasBothLists && blanks.Count >= values.Count);
            if (firstFilled >= 0 && blanks.Count > 0 && isInDoubt && (table.Kind == SheetKind.Orders || isInBlocks))
            {
                var answer = table.Filling(column.Field!.Name, TableLayout.FromAbove, QuestionMessages.SameAsAbove());
                table.Doubt(ImportCheck.Blanks, blanks[0], column, QuestionMessages.BlankMaterial(), answer);
                isAsked = true;
            }
        }

        return isAsked;
    }
}
