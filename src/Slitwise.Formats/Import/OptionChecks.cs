namespace Slitwise.Formats;

/// <summary>Reports options that had no effect, which are most likely misspelt.</summary>
internal static class OptionChecks
{
    public static void Unused(List<Table> tables, ImportOptions options, ImportLog log)
    {
        void Report(string option, string cause) => log.Fault(new(option, null, null, null, null, cause));

        foreach (var rule in options.Columns.Where(rule => !tables.Exists(table => rule.Find(table.Kind, table.Header, table.Sheet.ColumnCount) >= 0)))
        {
            Report("--map", $"no sheet that can have the field \"{rule.Mapping.Field}\" has a column {Words.Quote(rule.Header)}");
        }

        foreach (var header in options.Where.Keys.Where(header => !tables.Exists(table => DataRows.FilterColumn(table.Kind, table.Header, header) >= 0)))
        {
            Report("--where", $"neither the orders nor the stock have a column {Words.Quote(header)}");
        }

        foreach (var option in options.Fill.Keys.Select(target => $"--fill {target}").Where(option => !tables.Exists(table => table.Columns.Any(column => column.Option == option))))
        {
            Report(option, "no sheet has that field without a column for it");
        }
    }
}
