namespace Slitwise.Formats;

/// <summary>
/// Handles a grammage or a property that only the orders or only the stock state. As part of the material it would keep every order
/// from every roll, so it is left out where it sets nothing apart, and asked about where it does.
/// </summary>
internal static class OneSidedParts
{
    public static void Settle(ImportRun import)
    {
        var orders = import.Of(SheetKind.Orders);
        var stock = import.Of(SheetKind.Stock);
        if (stock.Count == 0 && import.Setting("stockWidth") is not null)
        {
            return;
        }

        HashSet<string?> Labels(List<Table> tables, IEnumerable<string?> otherwise, List<Column> without) => new(
            tables.Count == 0
                ? otherwise
                : tables.SelectMany(table => Without(table, without, import.Units)), StringComparer.OrdinalIgnoreCase);
        bool Meet(List<Column> without) => Labels(orders, import.Start.Orders.Select(order => order.Material), without)
            .Overlaps(Labels(stock, import.Start.Stock.Select(roll => roll.Material), without));

        var lone = orders.SelectMany(table => Lone(table, stock)).Concat(stock.SelectMany(table => Lone(table, orders))).ToList();
        if (lone.Count == 0 || Meet([]) || !Meet(lone.ConvertAll(part => part.Column)))
        {
            return;
        }

        foreach (var (table, column) in lone)
        {
            var kinds = table.KeptRows.Select(row => column.Values[row]).OfType<object>().Distinct().Count();
            if (kinds > 1 && (table.Kind == SheetKind.Orders || !MaterialLabels.IsProperty(column)))
            {
                var question = QuestionMessages.OnlyOneSideStates(kinds, table.Kind == SheetKind.Orders);
                table.Doubt(ImportCheck.Materials, null, column, question, table.Carrying(column));
            }
            else
            {
                table.Reassign(column, null);
                MaterialLabels.Label(table, import.Units);
            }
        }
    }

    private static IEnumerable<string?> Without(Table table, List<Column> without, UnitSystem units)
    {
        var labels = without.Count == 0
            ? table.Materials
            : MaterialLabels.Labels(table, [.. MaterialLabels.Parts(table).Except(without)], units);
        return table.KeptRows.Select(row => labels[row]);
    }

    /// <summary>The guessed parts of a table's material that the other side has no column for.</summary>
    private static IEnumerable<(Table Table, Column Column)> Lone(Table table, List<Table> others)
    {
        var theirs = others.SelectMany(MaterialLabels.Parts).Select(MaterialLabels.NameOfPart).ToHashSet();
        return MaterialLabels.Parts(table)
            .Where(column => MaterialLabels.IsProperty(column) || column is { Field.Name: "grammage", IsRuled: false, Option: null })
            .Where(column => !theirs.Contains(MaterialLabels.NameOfPart(column)))
            .Select(column => (table, column));
    }
}
