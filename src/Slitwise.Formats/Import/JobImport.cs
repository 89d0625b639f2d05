namespace Slitwise.Formats;

/// <summary>Makes a job, or a part of one, from sheets.</summary>
public static class JobImport
{
    /// <summary>Reads sheets whose mappings are settled.</summary>
    /// <param name="sheets">The sheets. Several of one kind are read one after the other.</param>
    /// <param name="start">
    /// The job to add to, such as a plant's rules; it may lack stock and orders. A kind of sheet replaces that list of it,
    /// settings and limits by material replace only what they name, and measures are converted to its units.
    /// </param>
    /// <param name="options">What the sheets leave open.</param>
    public static ImportResult Read(IEnumerable<MappedSheet> sheets, Job? start = null, ImportOptions? options = null)
    {
        var log = new ImportLog();
        options ??= new();
        start ??= new Job { Stock = [], Orders = [] };
        var tables = new List<Table>();
        foreach (var (sheet, mapping) in sheets)
        {
            if (mapping is null)
            {
                log.Note(new(sheet.File, sheet.Name, null, null, null, "was not read; name it with --sheet if it is part of the job"));
            }
            else
            {
                tables.Add(TableLayout.Of(sheet, mapping, options, log));
            }
        }

        tables.Add(TableLayout.OfOptions(options, log));
        OptionChecks.Unused(tables, options, log);
        foreach (var table in tables)
        {
            ColumnReader.Read(table, options);
        }

        var (origins, units) = (new Origins(), UnitSystem.Choose(tables, start.Units));
        var hasWidths = start.Stock.Count + start.Orders.Count + start.Groups.Count + start.Slitters.Count > 0 || start.FirstCut is { EdgeTrim: > 0 } or { Kerf: > 0 };
        foreach (var (what, before, now) in new[] { ("width", start.Units.Width, units.Names.Width), ("weight", start.Units.Weight, units.Names.Weight), ("length", start.Units.Length, units.Names.Length) })
        {
            if (hasWidths && before is null && now is not null && !options.Settings.ContainsKey(what + "Unit"))
            {
                log.Note(new("units", null, null, null, null, $"the rest of the job names no unit of {what}, and takes \"{now}\" from the sheets; --{what}-unit overrules that"));
            }
        }

        var draft = new JobBuilder(tables, units, origins).Build(start);
        var elsewhere = origins.Place(JobValidator.Faults(draft));
        return new(draft, log.Faults(), elsewhere, log.Notes);
    }

    /// <summary>Picks the sheets of one file that make up a job, and guesses their mappings.</summary>
    /// <param name="sheets">All sheets of the file.</param>
    /// <param name="only">The one kind to take from the file, if it is not a whole job.</param>
    /// <param name="options">Its <see cref="ImportOptions.Sheets"/> and <see cref="ImportOptions.Columns"/> overrule the guesses.</param>
    /// <exception cref="InvalidJobException">Several sheets could be the one of a kind, or none is of the kind asked for.</exception>
    public static IReadOnlyList<MappedSheet> Choose(IReadOnlyList<Sheet> sheets, SheetKind? only = null, ImportOptions? options = null) =>
        SheetChoice.Of(sheets, only, options ?? new());
}
