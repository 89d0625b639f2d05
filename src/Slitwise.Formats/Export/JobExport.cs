namespace Slitwise.Formats;

/// <summary>Writes a job as sheets that <see cref="JobImport"/> reads back.</summary>
public static class JobExport
{
    /// <summary>An .xlsx workbook.</summary>
    /// <param name="job">The job; it may lack stock or orders.</param>
    /// <param name="only">The one sheet to write; if null, every sheet that has anything in it.</param>
    /// <param name="asTemplate">Adds the usual columns even where they are empty, and says what each is for.</param>
    public static byte[] Workbook(Job job, SheetKind? only = null, bool asTemplate = false) =>
        WorkbookWriter.Write(only is { } kind ? [JobGrids.Of(job, kind, asTemplate)] : JobGrids.All(job, asTemplate));

    /// <summary>One sheet as CSV: UTF-8 with a byte order mark, commas and decimal points.</summary>
    public static byte[] Csv(Job job, SheetKind kind) => DelimitedWriter.Write(JobGrids.Of(job, kind, asTemplate: false));

    /// <summary>Every sheet that has anything in it as CSV, by its <see cref="FileName"/>.</summary>
    /// <param name="job">The job; it may lack stock or orders.</param>
    /// <param name="asTemplate">As for a workbook, with the explanations in comment lines.</param>
    public static IReadOnlyDictionary<string, byte[]> CsvFiles(Job job, bool asTemplate = false) =>
        JobGrids.All(job, asTemplate).ToDictionary(grid => FileName(grid.Kind), DelimitedWriter.Write);

    /// <summary>Such as "orders.csv".</summary>
    public static string FileName(SheetKind kind) => SheetChoice.Word(kind) + ".csv";
}
