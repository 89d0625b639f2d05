using System.Text;
using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using ExcelDataReader;
using static Slitwise.Formats.Tests.Importer;

namespace Slitwise.Formats.Tests;

/// <summary>The written workbook, as libraries see it that had no part in writing it.</summary>
public class WorkbookWriterTests
{
    [Fact]
    public void A_template_is_a_valid_workbook_with_typed_cells_and_its_headers_frozen()
    {
        var job = Plant with { Orders = [new() { Id = "007", Width = 2.125m, Quantity = 3, Due = new DateOnly(2027, 1, 31) }] };
        var bytes = JobExport.Workbook(job, asTemplate: true);
        using var document = SpreadsheetDocument.Open(new MemoryStream(bytes), isEditable: false);
        Assert.Empty(new OpenXmlValidator().Validate(document).Select(error => error.Description));

        using var workbook = new XLWorkbook(new MemoryStream(bytes));
        var sheet = workbook.Worksheet("Orders");
        Assert.Equal(2, sheet.SheetView.SplitRow);
        Assert.Equal(["007", 2.125, 3, new DateTime(2027, 1, 31)], sheet.Row(3).CellsUsed().Select(cell => cell.Value));
        Assert.Equal((int)XLPredefinedFormat.Number.Text, sheet.Cell(9, 1).Style.NumberFormat.NumberFormatId);
    }

    [Theory]
    [InlineData("a\u0001b")]
    [InlineData("_x0041_")]
    public void Text_that_a_workbook_spells_in_its_own_way_comes_back_as_it_was(string text)
    {
        var bytes = JobExport.Workbook(Plant with { Stock = [Plant.Stock[0] with { Grade = text }] }, SheetKind.Stock);
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(bytes));
        reader.Read();
        reader.Read();
        Assert.Contains(text, Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue));
    }
}
