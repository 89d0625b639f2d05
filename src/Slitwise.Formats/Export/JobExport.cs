namespace Slitwise.Formats;

/// <summary>
/// Writes a job as sheets in English that <see cref="JobImport"/> reads back. <see cref="JobExporter"/> takes a language.
/// </summary>
public static class JobExport
{
    private static readonly JobExporter English = new(Language.English);

    /// <inheritdoc cref="JobExporter.Workbook"/>
    public static byte[] Workbook(Job job, SheetKind? only = null, bool asTemplate = false) => English.Workbook(job, only, asTemplate);

    /// <summary>One sheet as CSV: UTF-8 with a byte order mark, commas and decimal points.</summary>
    public static byte[] Csv(Job job, SheetKind kind) => English.Csv(job, kind);

    /// <inheritdoc cref="JobExporter.CsvFiles"/>
    public static IReadOnlyDictionary<string, byte[]> CsvFiles(Job job, bool asTemplate = false) => English.CsvFiles(job, asTemplate);

    /// <summary>Such as "orders.csv".</summary>
    public static string FileName(SheetKind kind) => SheetChoice.Word(kind) + ".csv";
}

/// <summary>Writes a job as sheets that <see cref="JobImport"/> reads back.</summary>
/// <param name="language">That of the headers and words. Portuguese CSV has semicolons and decimal commas.</param>
public sealed class JobExporter(Language language)
{
    /// <summary>An .xlsx workbook.</summary>
    /// <param name="job">The job; it may lack stock or orders.</param>
    /// <param name="only">The one sheet to write; if null, every sheet that has anything in it.</param>
    /// <param name="asTemplate">Adds the usual columns even where they are empty, and says what each is for.</param>
    public byte[] Workbook(Job job, SheetKind? only = null, bool asTemplate = false) => WorkbookWriter.Write(
        only is { } kind ? [JobGrids.Of(job, kind, asTemplate, language)] : JobGrids.All(job, asTemplate, language));

    /// <summary>One sheet as CSV, in UTF-8 with a byte order mark.</summary>
    public byte[] Csv(Job job, SheetKind kind) => DelimitedWriter.Write(JobGrids.Of(job, kind, asTemplate: false, language));

    /// <summary>Every sheet that has anything in it as CSV, by its <see cref="JobExport.FileName"/>.</summary>
    /// <param name="job">The job; it may lack stock or orders.</param>
    /// <param name="asTemplate">As for a workbook, with the explanations in comment lines.</param>
    public IReadOnlyDictionary<string, byte[]> CsvFiles(Job job, bool asTemplate = false) =>
        JobGrids.All(job, asTemplate, language).ToDictionary(grid => JobExport.FileName(grid.Kind), DelimitedWriter.Write);
}
