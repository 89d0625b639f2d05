namespace Slitwise.Formats;

/// <summary>Looks at an imported job as a planner would before planning it, and stops at what cannot be what the export meant.</summary>
internal static class Plausibility
{
    public static void Check(ImportRun import, Job job)
    {
        // Cells that could not be read are at their defaults, which would raise doubts of their own.
        if (import.Log.HasUnreadCells)
        {
            return;
        }

        var book = new ImportedBook(import, job);
        if (!WidthChecks.Run(book))
        {
            WeightChecks.Run(book);
            CountChecks.Run(book);
        }

        LimitChecks.Run(book);
        CostChecks.Run(book);
        MaterialChecks.Run(book);
        UnusedColumnChecks.Run(book);
    }

    /// <summary>The middle value, or the lower of the two in the middle; 0 if there is none.</summary>
    public static T Median<T>(this IEnumerable<T> values)
        where T : struct
    {
        var sorted = values.Order().ToList();
        return sorted.Count == 0 ? default : sorted[(sorted.Count - 1) / 2];
    }
}

/// <summary>A job's orders and stock, each with the row that it came from. A list that was not imported is empty here.</summary>
internal sealed class ImportedBook(ImportRun import, Job job)
{
    public ImportRun Import => import;

    public Job Job => job;

    public List<(Entry Entry, Order Order)> Orders { get; } =
        [.. import.Entries(SheetKind.Orders).Zip(job.Orders).Where(row => row.Second is { Width: > 0, Quantity: > 0 })];

    public List<(Entry Entry, Stock Stock)> Stock { get; } =
        [.. import.Entries(SheetKind.Stock).Zip(job.Stock).Where(row => row.Second is { Width: > 0, Available: not 0 })];

    /// <summary>What a usual roll weighs for each unit of its width; 0 if no stock has a weight.</summary>
    public double WeightPerWidth { get; } =
        job.Stock.Where(roll => roll is { Weight: > 0, Width: > 0 }).Select(roll => (double)roll.Weight! / (double)roll.Width).Median();

    /// <summary>The kilograms in the job's unit of weight; null if that is not known.</summary>
    public double? Kilograms => (double?)import.Units.UnitOf(FieldType.Weight)?.Size;

    /// <summary>Whether the user has said what the unit of a column's bare numbers is.</summary>
    public bool IsUnitSettled(Column column, FieldType type) =>
        column.HasRuledUnit || (import.Options.Settings.ContainsKey(UnitSystem.Word(type) + "Unit") && column.Unit is null);

    /// <summary>The column that gives an order's amount.</summary>
    public static Column AmountOf(Entry entry) =>
        ((string[])["quantity", "weight", "length"]).Select(entry.Table.Find).First(column => column?.Values[entry.Row] is not null)!;

    /// <summary>Whether nothing in the sheet says what the amount of an order counts.</summary>
    public static bool IsBare(Entry entry) =>
        AmountOf(entry).Values[entry.Row] is Measure { Unit: null } && entry["unit"] is not CountedIn { Unit: not null };
}
