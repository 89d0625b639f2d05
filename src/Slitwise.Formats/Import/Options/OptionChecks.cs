namespace Slitwise.Formats;

/// <summary>Reports options that had no effect, which are most likely misspelt.</summary>
internal static class OptionChecks
{
    public static void Unused(List<Table> tables, ImportOptions options, ImportLog log)
    {
        var sheets = tables.FindAll(table => table.Outline is not null);
        foreach (var rule in options.Columns.Where(rule => !sheets.Exists(table => rule.Find(table.Kind, table.Outline!) >= 0)))
        {
            log.Fault(CellFault.At("--map", OptionMessages.NoColumnToMap(rule.Mapping.Field, Words.Quote(rule.Header))));
        }

        // A saved filter whose column has gone would let in the very rows that it was saved to keep out.
        var exports = sheets.FindAll(table => table is { IsOwn: false, Kind: SheetKind.Orders or SheetKind.Stock });
        var saved = (options.Saved?.AllFilters ?? []).Where(filter => filter.Kind is null
            ? exports.Exists(table => table.Kind == SheetKind.Orders)
            : exports.Exists(table => table.Kind == filter.Kind));
        foreach (var filter in options.AllFilters.Concat(saved))
        {
            if (!sheets.Exists(table => filter.Find(table.Kind, table.Outline!, table.Columns) >= 0))
            {
                log.Fault(CellFault.At("--where", OptionMessages.NoColumnToFilter(Words.Quote(filter.Header))));
            }
        }

        foreach (var target in options.Fill.Keys)
        {
            var option = $"--fill {target}";
            var (kind, field) = ColumnRule.Target(target, option);
            if (!sheets.Exists(table => (kind ?? table.Kind) == table.Kind && ImportFields.Find(table.Kind, field) is not null))
            {
                log.Fault(CellFault.At(option, OptionMessages.NoFieldToFill()));
            }
        }
    }
}
