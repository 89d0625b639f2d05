namespace Slitwise.Formats;

/// <summary>Finds costs that would steer the plan to the wrong stock.</summary>
internal static class CostChecks
{
    /// <summary>Grades and old stock differ in price by less than this factor.</summary>
    private const double WidestSpread = 30;

    public static void Run(ImportedBook book)
    {
        // A cost is weighed against those of the same material. Between materials, prices differ more.
        foreach (var rolls in book.Stock.GroupBy(row => row.Stock.Material))
        {
            var priced = rolls.Where(row => row.Stock.Cost > 0).ToList();
            if (priced.Count > 0 && (CheckMissing([.. rolls], priced[0].Entry) || CheckSpread(priced)))
            {
                return;
            }
        }

        CheckSpread(book.Stock.FindAll(row => row.Stock.Cost > 0), acrossMaterials: true);
    }

    private static bool CheckMissing(List<(Entry Entry, Stock Stock)> rolls, Entry priced)
    {
        var missing = rolls.Find(
            row => row.Stock.Cost is null || (row.Stock.Cost == 0 && !row.Entry.Table.Options.Fill.ContainsKey("stock.cost")));
        if (missing is not ({ } entry, var roll) || (entry.Table.IsOwn && priced.Table.IsOwn))
        {
            return false;
        }

        var table = entry.Table;
        var column = priced.Table.Find("cost")!;
        ImportAnswer[] answers = column.Option is null
            ? [priced.Table.Mapping(column, ColumnMapping.Extra, null, QuestionMessages.PlanWithoutCosts())]
            : [];
        table.Doubt(ImportCheck.Costs, entry.Row, table.Find("cost"), QuestionMessages.NoCost(roll.Cost == 0), answers);
        return true;
    }

    private static bool CheckSpread(List<(Entry Entry, Stock Stock)> priced, bool acrossMaterials = false)
    {
        var byWeight = priced.TrueForAll(row => row.Stock.Weight > 0);
        double Rate(Stock roll) => (double)roll.Cost! / (double)(byWeight ? roll.Weight!.Value : roll.Width);
        var usual = priced.Select(row => Rate(row.Stock)).Median();
        var spread = acrossMaterials ? 5 * WidestSpread : WidestSpread;
        if (priced.Find(row => Rate(row.Stock) > spread * usual || spread * Rate(row.Stock) < usual) is not ({ } entry, var odd))
        {
            return false;
        }

        var table = entry.Table;
        var column = table.Find("cost")!;
        var question = QuestionMessages.CostFarFromOthers(odd.Cost!.Value, priced.First(row => Rate(row.Stock) == usual).Stock.Cost!.Value);
        table.Doubt(
            ImportCheck.Costs,
            entry.Row,
            column,
            question,
            table.Mapping(column, ColumnMapping.Extra, null, QuestionMessages.PlanWithoutCosts()));
        return true;
    }
}
