using System.Text;

namespace Slitwise.Reports.Tests;

public class PartialPlanTests
{
    private static readonly Sample Short = Build();

    [Theory]
    [InlineData(ReportFormat.Html)]
    [InlineData(ReportFormat.Pdf)]
    [InlineData(ReportFormat.Svg)]
    public void A_partial_plan_has_its_shortage_bound_gap_proofs_and_warnings(ReportFormat format)
    {
        string[] texts = ["50,000.00", "51,000.00", "50,490.00", "1.01%", "75.00%", "Materials proven: 1 of 2", "Run 1 scraps 70% of C-1."];
        Assert.All(texts, text => Assert.Contains(text, Text(format, null), StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(ReportFormat.Html)]
    [InlineData(ReportFormat.Pdf)]
    public void Reasons_and_warnings_are_in_the_reports_language(ReportFormat format)
    {
        var text = Text(format, Samples.Portuguese);
        Assert.Contains("não há estoque de material HR", text, StringComparison.Ordinal);
        Assert.Contains("O corte 1 descarta 70%", text, StringComparison.Ordinal);
        Assert.DoesNotContain("there is no stock", text, StringComparison.Ordinal);
    }

    [Fact]
    public void The_workbook_has_a_row_for_each_material()
    {
        using var book = Short.Workbook();
        Assert.Equal(["yes", "no"], book.Worksheet("Results by material").Under("Proven best").Take(2).Select(cell => cell.GetText()));
    }

    [Fact]
    public void Papers_without_costs_show_no_price_of_shortage() =>
        Assert.DoesNotContain("50,000", Text(ReportFormat.Pdf, new ReportOptions { Costs = false }), StringComparison.Ordinal);

    private static string Text(ReportFormat format, ReportOptions? options) =>
        format == ReportFormat.Pdf ? string.Join(' ', Short.PdfPages(options)) : Encoding.UTF8.GetString(Short.Render(format, options));

    private static Sample Build()
    {
        var job = new Job
        {
            Stock = [new Stock { Id = "C-1", Width = 1000, Material = "CR" }],
            Orders =
            [
                new Order { Id = "A", Width = 100, Quantity = 3, Material = "CR" },
                new Order { Id = "B", Width = 500, Quantity = 1, Material = "HR" },
            ],
        };
        var plan = Plans.FromRuns(job, [new Run { Stock = "C-1", Count = 1, Pieces = [Piece.Strip("A", 3)] }]) with
        {
            Partial = new(50_000, 51_000, 50_490, Proven: false),
            Materials = [new("CR", 1000, 0, 1000, PlanStatus.Optimal, true), new("HR", 0, 50_000, 49_490, PlanStatus.Infeasible, false)],
        };
        return new Sample(job, plan);
    }
}
