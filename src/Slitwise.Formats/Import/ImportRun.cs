namespace Slitwise.Formats;

/// <summary>What the steps of one import share: its tables, the job that it adds to, and its units.</summary>
internal sealed class ImportRun
{
    public ImportRun(IEnumerable<MappedSheet> sheets, Job start, ImportOptions options)
    {
        Start = start;
        Units = new(start.Units);
        foreach (var (sheet, mapping) in sheets)
        {
            if (mapping is null)
            {
                Log.Note(CellFault.At(sheet, null, null, null, OptionMessages.SheetNotRead()));
            }
            else
            {
                Tables.Add(TableLayout.Of(sheet, mapping, options, Log));
            }
        }

        OptionChecks.Unused(Tables, options, Log);
        Options = options.WithSaved();
        Tables.Add(TableLayout.OfOptions(Options with { Settings = SettingsOf(options), DecimalMark = options.DecimalMark }, Log));
    }

    public Job Start { get; }

    /// <summary>The options given, and the saved ones where those are silent.</summary>
    public ImportOptions Options { get; }

    public ImportLog Log { get; } = new();

    public List<Table> Tables { get; } = [];

    /// <summary>Those of the job that is added to, until <see cref="ChooseUnits"/> has seen the sheets.</summary>
    public UnitSystem Units { get; private set; }

    public bool Has(SheetKind kind) => Tables.Exists(table => table.Kind == kind);

    public List<Table> Of(SheetKind kind) => Tables.FindAll(table => table.Kind == kind);

    /// <summary>The tables of a kind that Slitwise did not write.</summary>
    public List<Table> Exports(SheetKind kind) => Tables.FindAll(table => table.Kind == kind && !table.IsOwn);

    /// <summary>The rows of a kind, in the order in which the job has them.</summary>
    public IEnumerable<Entry> Entries(SheetKind kind) =>
        Of(kind).SelectMany(table => table.KeptRows.Select(row => new Entry(table, row, Units)));

    /// <summary>The last column that gives a setting, in a sheet or as an option.</summary>
    public (Table Table, Column Column)? Setting(string field) =>
        Of(SheetKind.Settings).FindLast(table => table.Find(field) is not null) is { } last ? (last, last.Find(field)!) : null;

    public void ChooseUnits()
    {
        Units = UnitSystem.Choose(Tables, Start.Units);
        var hasWidths = Start.Stock.Count + Start.Orders.Count + Start.Groups.Count + Start.Slitters.Count > 0
            || Start.FirstCut is { EdgeTrim: > 0 } or { Kerf: > 0 };
        foreach (var type in (ReadOnlySpan<FieldType>)[FieldType.Width, FieldType.Weight, FieldType.Length])
        {
            var word = UnitSystem.Word(type);
            if (hasWidths
                && new UnitSystem(Start.Units).NameOf(type) is null
                && Units.NameOf(type) is { } name
                && !Options.Settings.ContainsKey(word + "Unit"))
            {
                Log.Note(CellFault.At("units", ImportMessages.JobTakesUnit(ImportMessages.Measure(type), name, word)));
            }
        }
    }

    /// <summary>
    /// A saved stock width yields to a stock sheet. A mill's book gives its own master reel, unless there is other stock.
    /// </summary>
    private Dictionary<string, string> SettingsOf(ImportOptions given)
    {
        string[] ofStock = ["stockWidth", "stockWeight", "stockLength", "divisible"];
        var hasStock = Has(SheetKind.Stock);
        var settings = Options.Settings.Where(each => given.Settings.ContainsKey(each.Key) || !hasStock || !ofStock.Contains(each.Key))
            .ToDictionary();
        var book = Tables.Select(table => table.Outline?.MillBook).FirstOrDefault(each => each is not null);
        if (book is not null && !hasStock && Start.Stock.Count == 0 && Setting("stockWidth") is null && !settings.ContainsKey("stockWidth"))
        {
            settings["stockWidth"] = $"{NumberText.Write(book.MasterWidth)} mm";
            settings.TryAdd("divisible", "yes");
            if (settings.TryAdd("stockWeight", $"{decimal.Round(book.MasterWeight):0} kg"))
            {
                Tables.Find(table => table.Outline?.MillBook == book)!.Note(
                    null, null, ImportMessages.MasterReel(book.MasterWidth, decimal.Round(book.MasterWeight)));
            }
        }

        return settings;
    }
}
