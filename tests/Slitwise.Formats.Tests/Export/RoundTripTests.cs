using System.Text;
using ClosedXML.Excel;
using static Slitwise.Formats.Tests.Importer;

namespace Slitwise.Formats.Tests;

public class RoundTripTests
{
    public static TheoryData<string> Names => [.. Examples.Names];

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_example_in_every_form_gives_the_same_job(string name)
    {
        var job = Examples.Load(name);
        var csv = JobExport.CsvFiles(job);
        ImportResult Resaved(char delimiter, Encoding encoding) => Files(csv.ToDictionary(file => file.Key, file => Resave(file.Value, delimiter, encoding)));

        Assert.All(
            [
                Book(JobExport.Workbook(job)),
                Book(JobExport.Workbook(job, asTemplate: true)),
                Files(csv),
                Files(JobExport.CsvFiles(job, asTemplate: true)),
                Resaved('\t', Encoding.Unicode),
                Resaved(';', Encoding.Latin1),
                JobImport.Read(new[] { "orders.csv", "stock.csv" }.SelectMany(file => JobImport.Choose(Spreadsheet.Read(csv[file], file))), job with { Orders = [], Stock = [] }),
            ],
            result => Assert.Equal(JobJson.Write(job), result.Json()));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Every_field_of_the_model_survives(bool withSlitters)
    {
        // A cell holds no line break in a name, and an empty cell is no entry.
        var full = Tests.Json.Samples.Full;
        var job = full with { Name = "Week \"51\"", Orders = [full.Orders[0] with { Extra = new Dictionary<string, string> { ["customer"] = "=1+1" } }, full.Orders[1]] };
        job = withSlitters ? job with { FirstCut = new() } : job with { Slitters = [] };
        job = job with { Carried = null, Locked = [.. job.Locked.Select(run => run with { Locked = false })] };
        Assert.Equal(JobJson.Write(job), JobJson.Write(Book(JobExport.Workbook(job)).Draft));
        Assert.Equal(JobJson.Write(job), JobJson.Write(Files(JobExport.CsvFiles(job)).Draft));
    }

    [Theory]
    [InlineData("=1+1")]
    [InlineData("'=1+1")]
    [InlineData("'quoted'")]
    [InlineData("@SUM(A1)")]
    [InlineData("-")]
    [InlineData("007")]
    [InlineData("1e5")]
    [InlineData("# 12")]
    [InlineData("Total")]
    [InlineData("Width")]
    [InlineData("<b>a, \"b\"; c</b>")]
    public void Text_stays_text(string text)
    {
        var order = new Order { Id = text, Width = 2.125m, Quantity = 1, Grades = [text, "x"], Extra = new Dictionary<string, string> { [text] = text } };
        var job = Plant with { Name = text, Orders = [new() { Id = "first", Width = 1.375m, Quantity = 2 }, order] };
        var bytes = JobExport.Workbook(job);
        Assert.Equal(JobJson.Write(job), Book(bytes).Json());
        Assert.Equal(JobJson.Write(job), Files(JobExport.CsvFiles(job)).Json());

        using var workbook = new XLWorkbook(new MemoryStream(bytes));
        Assert.DoesNotContain(workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.HasFormula);
        Assert.DoesNotMatch("(?m)(^|,)\"?[-+=@]", Encoding.UTF8.GetString(JobExport.Csv(job, SheetKind.Orders)));
    }

    [Fact]
    public void The_stock_after_a_plan_reads_back()
    {
        var job = new Job
        {
            Remnants = new() { MinWidth = 100, Preference = 0.1m },
            Stock = [new() { Id = "C", Width = 1100, Weight = 9000, Available = 3, Cost = 700 }],
            Orders = [new() { Id = "A", Width = 400, Quantity = 2 }],
        };
        var next = job with { Stock = StockAfter.Of(job, Plans.FromRuns(job, [new() { Stock = "C", Count = 1, Pieces = [Piece.Strip("A", 2)], Remnant = 300 }])) };
        Assert.Equal([1100, 300], next.Stock.Select(stock => stock.Width));
        Assert.All([JobExport.Csv(next, SheetKind.Stock), JobExport.Workbook(next, SheetKind.Stock)], bytes =>
            Assert.Equal(JobJson.Write(next), JobImport.Read(JobImport.Choose(Spreadsheet.Read(bytes, "next"), SheetKind.Stock), job).Json()));
    }

    /// <summary>As a spreadsheet program saves it: with semicolons come decimal commas.</summary>
    private static byte[] Resave(byte[] csv, char delimiter, Encoding encoding)
    {
        string Text(Cell cell) => delimiter == ';' && decimal.TryParse(cell.Text, System.Globalization.CultureInfo.InvariantCulture, out _) ? cell.Text.Replace('.', ',') : cell.Text;
        string Quoted(string text) => text.Contains(delimiter, StringComparison.Ordinal) ? $"\"{text}\"" : text;
        var lines = Spreadsheet.Read(csv, "sheet")[0].Rows.Select(row => string.Join(delimiter, row.Cells.Select(Text).Select(Quoted)));
        return [.. encoding.GetPreamble(), .. encoding.GetBytes(string.Join("\r\n", lines))];
    }
}
