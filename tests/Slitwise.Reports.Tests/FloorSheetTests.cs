namespace Slitwise.Reports.Tests;

public class FloorSheetTests
{
    private static readonly Job Job = new()
    {
        Name = "Week 52",
        FirstCut = new() { Throughput = 1000 },
        Groups = [new() { Id = "rolling", Instruction = "Oil both faces" }],
        Remnants = new() { MinWidth = 100 },
        Stock = [new() { Id = "C-7", Width = 1000, Weight = 9000, Cost = 4321 }],
        Orders = [new() { Id = "A", Width = 300, Quantity = 2, Due = new(2026, 12, 21) },
            new() { Id = "B", Width = 100, Quantity = 4, Group = "rolling" }],
    };

    private static readonly Run Run = new()
    {
        Stock = "C-7",
        Count = 2,
        Number = 17,
        FirstRoll = 3,
        Remnant = 500,
        Pieces = [Piece.Strip("A"), Piece.Intermediate("rolling", 200, 1, [Piece.Strip("B", 2)])],
    };

    private static readonly Plan Plan = Plans.FromRuns(Job, [Run]) with { Revision = 4 };
    private static readonly ReportOptions Monday = new() { Date = new(2026, 12, 21) };

    [Fact]
    public void Every_page_names_its_plan_revision_and_date() =>
        Assert.All(Pages(Monday), page => Assert.Contains("Week 52 · revision 4 · 2026-12-21", page));

    [Fact]
    public void The_sheets_have_the_instruction_room_to_write_and_what_is_late()
    {
        var pages = Pages(Monday);

        Assert.Contains("Late orders", pages[0]);
        Assert.Single(pages, page => page.Contains("Oil both faces") && page.Contains("17.2.1/4") && page.Contains("Signature"));
    }

    [Fact]
    public void Every_printed_label_finds_its_piece_and_a_remnant_is_labelled_with_its_next_stock_id()
    {
        var labels = string.Join(' ', Pages(Monday).Where(page => page.Contains("Labels: "))).Split(' ', '\n')
            .Where(word => word.StartsWith("17.", StringComparison.Ordinal)).Distinct().ToList();
        var progress = CutProgress.Of(Job, Plan);

        Assert.Equal(10, labels.Count);
        Assert.All(labels, label => Assert.Equal(label, Assert.Single(progress.Find(label)).Code));
        Assert.Contains(StockAfter.Of(Job, Plan)[^1].Id, Pages(Monday)[^2]);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Costs_can_be_left_out(bool costs)
    {
        var options = Monday with { Costs = costs };
        var html = System.Text.Encoding.UTF8.GetString(Report.Render(Job, Plan, ReportFormat.Html, options));

        Assert.Equal((costs, costs), (Pages(options).Exists(page => page.Contains("8,642")), html.Contains("8,642")));
    }

    private static List<string> Pages(ReportOptions options) => new Sample(Job, Plan).PdfPages(options);
}
