using System.IO.Compression;
using ClosedXML.Excel;
using static Slitwise.Formats.Tests.Importer;

namespace Slitwise.Formats.Tests;

public class WorkbookTests
{
    private static readonly object[][] OrderRows = [["Width", "Qty"], [100, 3]];
    private static readonly object[][] StockRows = [["Coil", "Width", "Available"], ["C", 1200, 5]];

    [Fact]
    public void Number_formats_keep_their_meaning()
    {
        var bytes = Workbook(book =>
        {
            var sheet = book.Add("Pedidos", ["Pedido", "Largura", "Qtd", "Tolerância", "Entrega"], [7, 0.1 + 0.2 + 2.825, 2.5, 0.05, new DateTime(2027, 2, 1)]);
            sheet.Cell("A2").Style.NumberFormat.Format = "00000";
            sheet.Cell("C2").Style.NumberFormat.Format = "0.0\" t\"";
            sheet.Cell("D2").Style.NumberFormat.Format = "0%";
        });
        var order = Orders(bytes, start: MetricPlant).ToJob().Orders[0];
        Assert.Equal(("00007", 3.125m, 2500m, 2375m, new DateOnly(2027, 2, 1)), (order.Id, order.Width, order.Quantity, order.Least, order.Due));
    }

    [Fact]
    public void A_failed_or_unsaved_formula_and_a_date_for_a_number_are_faults()
    {
        var result = Orders(Workbook(book =>
        {
            book.Add("Notes", ["Read me"]);
            var sheet = book.Add("Orders", ["Width", "Qty", "Max", "Group"], [100, 3], [new DateTime(2027, 3, 4), 1]);
            sheet.Cell("C2").FormulaA1 = "B2+1";
            sheet.Cell("D2").Value = XLError.NoValueAvailable;
        }));
        Assert.Equal([(2, 2), (2, 3), (3, 0)], result.Faults.Select(fault => (fault.Row!.Value, fault.Column!.Value)));
        Assert.Equal("orders.csv, sheet \"Orders\", row 2, column D (\"Group\"): holds #N/A instead of a value", result.Faults[1].ToString());
    }

    [Fact]
    public void A_merged_cell_counts_for_each_of_its_rows()
    {
        var bytes = Workbook(book =>
        {
            var sheet = book.Add("Orders", ["Material", "Width", "Qty"], [null, "cm", null], ["CR", 10, 3], [null, 20, 1], [null, 30, 1]);
            Array.ForEach(["A1:A2", "C1:C2", "A3:A4"], range => sheet.Range(range).Merge());
        });
        Assert.Equal([("CR", 100m), ("CR", 200), (null, 300)], Orders(bytes, start: MetricPlant).ToJob().Orders.Select(order => (order.Material, order.Width)));
    }

    [Fact]
    public void An_xls_workbook_gives_the_same_job_as_the_example() =>
        Assert.Equal(JobJson.Write(JobJson.Read(Fixture("coils.json"))), Book(Fixture("coils.xls")).Json());

    [Fact]
    public void A_failed_formula_in_an_xls_workbook_is_a_fault() =>
        Assert.EndsWith("row 2, column D (\"Max\"): holds #DIV/0! instead of a value", Book(Fixture("failed-formula.xls")).OnlyFault(), StringComparison.Ordinal);

    [Fact]
    public void Sheets_are_told_by_their_headers_and_the_rest_are_noted()
    {
        var result = Book(Workbook(book =>
        {
            book.Add("Read me", ["Exported on Monday"]);
            book.Add("Sheet1", StockRows);
            book.Add("Sheet2", OrderRows);
            book.Add("Old", OrderRows).Hide();
        }));
        Assert.Equal((1200, 100), (result.ToJob().Stock.Single().Width, result.ToJob().Orders.Single().Width));
        Assert.Equal(["Read me", "Old"], result.Notes.Select(note => note.Sheet));
    }

    [Fact]
    public void Two_sheets_of_orders_need_a_choice()
    {
        var bytes = Workbook(book =>
        {
            book.Add("Stock", StockRows);
            book.Add("Week 1", OrderRows);
            book.Add("Week 2", ["Width", "Qty"], [200, 1]);
        });
        Assert.Contains("--sheet orders=NAME", Refusal(() => Book(bytes)), StringComparison.Ordinal);
        Assert.Equal(200, Book(bytes, new() { Sheets = new Dictionary<SheetKind, string> { [SheetKind.Orders] = "week 2" } }).ToJob().Orders.Single().Width);
    }

    [Fact]
    public void Refuses_a_workbook_that_unpacks_past_the_limit()
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            using var entry = zip.CreateEntry("xl/workbook.xml", CompressionLevel.Fastest).Open();
            var block = new byte[1_000_000];
            for (var written = 0; written <= ImportLimits.UnpackedBytes; written += block.Length)
            {
                entry.Write(block);
            }
        }

        Assert.Contains("bytes when unpacked", Refusal(() => Book(bytes.ToArray())), StringComparison.Ordinal);
    }

    [Fact]
    public void Refuses_a_sheet_that_spans_the_whole_grid() => Assert.Contains(
        "500 columns", Refusal(() => Book(Workbook(book => book.Add("Orders", OrderRows).Cell("XFD1048576").Value = 1))), StringComparison.Ordinal);

    [Fact]
    public void Refuses_workbooks_that_are_cut_short()
    {
        foreach (var whole in new[] { Fixture("coils.xls"), JobExport.Workbook(Examples.Load("coils")) })
        {
            Assert.All([10, 600, whole.Length / 2], length => Assert.Contains("damaged", Refusal(() => Book(whole[..length])), StringComparison.Ordinal));
        }
    }
}
