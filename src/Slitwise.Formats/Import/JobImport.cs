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
    /// <exception cref="InvalidJobException">A sheet to be read is past the <see cref="ImportLimits"/>.</exception>
    public static ImportResult Read(IEnumerable<MappedSheet> sheets, Job? start = null, ImportOptions? options = null)
    {
        var import = new ImportRun(sheets, start ?? new Job { Stock = [], Orders = [] }, options ?? new());

        // From cells to values.
        SheetOrders.FindSheetLengths(import);
        ColumnReader.Read(import.Tables);
        UnitCodes.Settle(import);
        KnifeCounts.Apply(import);

        // From an export's columns to a job's fields.
        var finished = import.Exports(SheetKind.Orders).SelectMany(OpenAmounts.Apply).ToList();
        import.Exports(SheetKind.Stock).ForEach(StockOnHand.Apply);
        import.Exports(SheetKind.Stock).ForEach(CoilLists.Apply);
        import.Exports(SheetKind.Orders).Concat(import.Exports(SheetKind.Stock)).ToList().ForEach(RepeatedIds.Apply);
        import.ChooseUnits();
        MaterialLabels.Apply(import);

        var origins = new Origins();
        var draft = new JobBuilder(import, origins).Build();
        draft = SheetOrders.Apply(import, draft);
        draft = RollLengths.Apply(import, draft);
        draft = NewGroups.Apply(import, draft);

        Plausibility.Check(import, draft);
        import.Tables.ForEach(TableChecks.NoteGuesses);
        var elsewhere = origins.Place(JobValidator.Faults(draft));
        return new(draft, import.Log.Faults(), elsewhere, import.Log.Notes) { FinishedOrders = finished };
    }

    /// <summary>Picks the sheets of one file that make up a job, and guesses their mappings.</summary>
    /// <param name="sheets">All sheets of the file.</param>
    /// <param name="only">The one kind to take from the file, if it is not a whole job.</param>
    /// <param name="options">Its <see cref="ImportOptions.Sheets"/> and <see cref="ImportOptions.Columns"/> overrule the guesses.</param>
    /// <exception cref="InvalidJobException">Several sheets could be the one of a kind, or none is of the kind asked for.</exception>
    public static IReadOnlyList<MappedSheet> Choose(IReadOnlyList<Sheet> sheets, SheetKind? only = null, ImportOptions? options = null) =>
        SheetChoice.Of(sheets, only, options ?? new());
}
