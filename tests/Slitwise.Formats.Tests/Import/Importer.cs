using System.Text;
using ClosedXML.Excel;

namespace Slitwise.Formats.Tests;

/// <summary>Imports files as the command line does, with every mapping guessed.</summary>
internal static class Importer
{
    /// <summary>Stock that serves any order of no particular material, in a job with no units.</summary>
    public static readonly Job Plant = new() { Stock = [new() { Id = "roll", Width = 5000, Weight = 9000, Length = 1000 }], Orders = [] };

    public static readonly Job MetricPlant = Plant with { Units = new() { Width = "mm", Weight = "kg", Length = "m" } };

    public static ImportResult Orders(string text, ImportOptions? options = null, Job? start = null) => Orders(Encoding.UTF8.GetBytes(text), options, start);

    public static ImportResult Orders(byte[] bytes, ImportOptions? options = null, Job? start = null) =>
        JobImport.Read(JobImport.Choose(Spreadsheet.Read(bytes, "orders.csv", options), SheetKind.Orders, options), start ?? Plant, options);

    public static ImportResult Files(ImportOptions? options, params (string Name, string Text)[] files) =>
        Files(files.Select(file => KeyValuePair.Create(file.Name, Encoding.UTF8.GetBytes(file.Text))), options);

    public static ImportResult Files(IEnumerable<KeyValuePair<string, byte[]>> files, ImportOptions? options = null) =>
        JobImport.Read(files.SelectMany(file => JobImport.Choose(Spreadsheet.Read(file.Value, file.Key, options), null, options)), null, options);

    public static ImportResult Book(byte[] bytes, ImportOptions? options = null) => Files([new("book.xlsx", bytes)], options);

    public static byte[] Workbook(Action<XLWorkbook> fill)
    {
        using var workbook = new XLWorkbook();
        fill(workbook);
        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        return bytes.ToArray();
    }

    public static IXLWorksheet Add(this XLWorkbook workbook, string name, params object?[][] rows)
    {
        var sheet = workbook.AddWorksheet(name);
        sheet.FirstCell().InsertData(rows);
        return sheet;
    }

    public static ImportOptions Map(params string[] rules) => new() { Columns = [.. rules.Select(ColumnRule.Parse)] };

    public static string Json(this ImportResult result) => JobJson.Write(result.ToJob());

    public static string OnlyFault(this ImportResult result) => Assert.Single(result.Faults).ToString();

    public static string Refusal(Action action) => Assert.Throws<InvalidJobException>(action).Message;

    public static byte[] Fixture(string name) => File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Fixtures", name));
}
