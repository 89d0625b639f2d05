using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace Slitwise.Reports.Tests;

public class WorkbookTests
{
    [Theory]
    [InlineData("Strips", "Count", 12)]
    [InlineData("Strips", "Weight (kg)", 4 * 855 + 4 * 1400 + 4 * 500)]
    [InlineData("Intermediates", "Weight (kg)", 2 * 3000 + 2 * 1040)]
    [InlineData("Runs", "Rolls", 3)]
    [InlineData("Runs", "Total weight (kg)", 23_000)]
    [InlineData("Stock", "Weight used (kg)", 23_000)]
    [InlineData("Orders", "Strips", 12)]
    [InlineData("Remnants", "Total weight (kg)", 11_000)]
    [InlineData("Later phases", "Count", 4)]
    public void A_total_is_a_formula_and_equals_the_plans(string sheet, string header, double expected)
    {
        using var book = Samples.Mill().Workbook();
        var total = book.Worksheet(sheet).Under(header)[^1];

        Assert.True(total.HasFormula);
        Assert.Equal(expected, total.CachedValue.GetNumber());
        book.RecalculateAllFormulas();
        Assert.Equal(expected, total.GetDouble());
    }

    [Fact]
    public void The_strips_of_a_large_plan_weigh_what_the_plan_makes()
    {
        var sample = Samples.Random(seed: 1, runCount: 40);
        var (stock, orders) = (sample.Job.Stock.ToDictionary(coil => coil.Id), sample.Job.Orders.ToDictionary(order => order.Id));
        var expected = sample.Plan.Runs.Sum(run => run.Count * Finished(run.Pieces) * stock[run.Stock].Weight!.Value / stock[run.Stock].Width);
        using var book = sample.Workbook();

        book.RecalculateAllFormulas();

        Assert.Equal((double)expected, book.Worksheet("Strips").Under("Weight")[^1].GetDouble(), 1e-4);

        decimal Finished(IEnumerable<Piece> pieces) => pieces.Sum(piece => piece.Count * (piece.Order is null ? Finished(piece.Pieces) : orders[piece.Order].Width));
    }

    [Fact]
    public void The_summary_has_the_cost_as_a_number()
    {
        using var book = Samples.Mill().Workbook();

        Assert.Equal(23_000 + 2 * 40 - 11_000 / 2, Figure(book, "Cost").GetDouble());
        Assert.Equal(11_020.0 / 12_000, Figure(book, "Yield").GetDouble(), 1e-9);
    }

    [Fact]
    public void Ids_keep_their_zeros_and_dates_are_dates()
    {
        using var book = Samples.Mill().Workbook(Samples.Portuguese);

        Assert.Equal("007", book.Worksheet("Estoque").Under("Estoque")[1].GetText());
        Assert.Equal(new DateTime(2026, 12, 22), book.Worksheet("Pedidos").Under("Entrega")[0].GetDateTime());
    }

    [Fact]
    public void Condensed_rows_are_announced_and_keep_their_total()
    {
        using var book = Samples.Plain(rolls: 150_000).Workbook();

        Assert.Contains("more than 200,000 pieces", Figure(book, "Note").GetText(), StringComparison.Ordinal);
        Assert.Equal([150_000, 150_000, 300_000], book.Worksheet("Strips").Under("Count").Select(cell => cell.GetDouble()));
    }

    [Fact]
    public void It_follows_the_schema()
    {
        using var book = SpreadsheetDocument.Open(new MemoryStream(Samples.Mill().Render(ReportFormat.Xlsx, Samples.Portuguese)), isEditable: false);

        Assert.Empty(new OpenXmlValidator().Validate(book).Select(error => error.Description));
    }

    private static IXLCell Figure(XLWorkbook book, string name) => book.Worksheet("Summary").Column(1).CellsUsed().Single(cell => cell.GetText() == name).CellRight();
}
