using System.Xml.Linq;
using AngleSharp.Dom;
using Slitwise.Reports.Content;

namespace Slitwise.Reports.Tests;

/// <summary>The HTML page and the SVG drawing.</summary>
public class PageTests
{
    [Fact]
    public void The_page_needs_no_other_file()
    {
        var page = Samples.Mill().Html();

        Assert.Empty(page.QuerySelectorAll("script, link, img, iframe, [src]"));
        Assert.DoesNotMatch(@"url\(|@import", page.QuerySelector("style")!.TextContent);
        Assert.All(page.Links, link => Assert.NotNull(page.QuerySelector(link.GetAttribute("href")!)));
    }

    [Fact]
    public void Runs_show_their_slitter_lock_knives_parting_and_remnant()
    {
        var runs = Samples.Mill().Html().QuerySelectorAll(".run");

        Assert.StartsWith("Run 1 2 × C-1 Slitter Heavy Setting 1", runs[0].TextContent, StringComparison.Ordinal);
        Assert.StartsWith("Run 2 1 × 007 Slitter Light Locked", runs[1].TextContent, StringComparison.Ordinal);
        Assert.Equal(["Remnant", "550", "5", "145", "445", "995"], Texts(runs[0], "text").TakeLast(6));
        Assert.Contains("2 parts: 700 kg · 400 m", Texts(runs[0], "td"));
    }

    [Fact]
    public void Later_phases_list_their_own_knives()
    {
        var cells = Texts(Samples.Mill().Html(), "#groups td");

        Assert.Contains("4 | 89.5 | 175 | 279", cells);
        Assert.Contains("1.2.3 (2 × C-1)", cells);
    }

    [Fact]
    public void Orders_and_stock_show_made_and_left_in_Portuguese()
    {
        var page = Samples.Mill().Html(Samples.Portuguese);

        Assert.Equal("pt-BR", page.DocumentElement.GetAttribute("lang"));
        Assert.Equal(["A", "85,5", "Laminação", "3.400", "3.420", "kg", "100,59%", "20", "22/12/2026", "1", "Aços Müller"], Texts(page, "#orders tbody tr:first-child td"));
        Assert.Equal(["C-1", "1000", "1008", "10.000", "800", "5", "2", "3", "20.000", "H77"], Texts(page.QuerySelector("#stock tbody tr")!, "td"));
    }

    [Fact]
    public void A_partial_plan_marks_the_orders_left_short()
    {
        var whole = Samples.Mill();
        var page = Sample.Of(whole.Job, whole.Plan.Runs[1]).Html();

        Assert.Equal("Incomplete", page.QuerySelector(".status.partial")!.TextContent);
        Assert.Equal(["A", "B", "C"], Texts(page, "#orders .alert .key"));
        Assert.DoesNotContain("Lower bound", Texts(page, "dt"));
    }

    [Theory]
    [InlineData("1.1 ", 5, 140)]
    [InlineData("1.2 ", 145, 300)]
    [InlineData("1.2.2 ", 145 + 4 + 85.5, 85.5)]
    [InlineData("1.2.3.2 ", 145 + 175 + 52, 50)]
    [InlineData("1.3 ", 445, 550)]
    [InlineData("2.2 ", 140, 140)]
    [InlineData("Trim 21 mm", 145 + 279, 21)]
    public void Pieces_and_trim_are_drawn_to_one_scale(string title, double left, double width)
    {
        const double Margin = 24, Scale = 1.1;

        var box = Boxes(Samples.Mill()).Single(rectangle => rectangle.Value.StartsWith(title, StringComparison.Ordinal));

        Assert.Equal(Margin + Scale * left, (double)box.Attribute("x")!, 0.01);
        Assert.Equal(Scale * width, (double)box.Attribute("width")!, 0.01);
    }

    [Fact]
    public void Strips_too_narrow_to_see_are_one_block_and_every_knife_is_listed()
    {
        var sample = Samples.Plain(rolls: 1, across: 2000);

        Assert.Single(Boxes(sample), box => box.Value.StartsWith("1.", StringComparison.Ordinal));
        Assert.Equal(Enumerable.Range(1, 2000).Select(knife => $"{10 * knife}"), sample.Html().QuerySelector(".run b")!.TextContent.Split(" | "));
    }

    [Fact]
    public void Run_numbers_are_told_as_ranges() => Assert.Equal("1, 3, 4, 7–9, 11", BookTables.Ranges([1, 3, 4, 7, 8, 9, 11]));

    private static List<string> Texts(IParentNode node, string selector) => [.. node.QuerySelectorAll(selector).Select(element => element.TextContent)];

    private static IEnumerable<XElement> Boxes(Sample sample) => sample.Svg().Elements().Where(element => element.Name.LocalName == "rect");
}
