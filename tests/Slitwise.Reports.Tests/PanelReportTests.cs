using System.Globalization;
using System.Text;
using System.Xml.Linq;
using AngleSharp.Html.Parser;
using ClosedXML.Excel;
using Slitwise.Panels;
using UglyToad.PdfPig;

namespace Slitwise.Reports.Tests;

public class PanelReportTests
{
    private const string Hostile = "=<script>\"%%c\n€";

    // Two sheets, each with two sides and one turned shelf in a strip of 560. The beam fits no sheet.
    private static readonly PanelJob Job = new()
    {
        Name = "Kitchen",
        Unit = "mm",
        Saw = new() { Kerf = 4, EdgeTrim = 20 },
        Sheets = [new() { Id = "MDF", Length = 2000, Width = 1000, Cost = 61.25m }],
        Parts =
        [
            new() { Id = "Side", Length = 720, Width = 560, Quantity = 4, Extra = new Dictionary<string, string> { ["Room"] = "Pantry" } },
            new() { Id = Hostile, Length = 500, Width = 300.5m, Quantity = 2, Rotate = true },
            new() { Id = "Beam", Length = 3000, Width = 90, Quantity = 1 },
        ],
    };

    private static readonly PanelRun Run = new()
    {
        Sheet = "MDF",
        Count = 2,
        Direction = StripDirection.Along,
        Strips =
        [
            new()
            {
                Size = 560,
                Blocks =
                [
                    new() { Size = 720, Count = 2, Parts = [new("Side")] },
                    new() { Size = 300.5m, Parts = [new(Hostile, Turned: true)] },
                ],
            },
        ],
    };

    [Fact]
    public void The_PDF_has_the_shortfall_the_cuts_in_order_and_a_label_for_each_part()
    {
        var pages = Pages(Render(PanelReportFormat.Pdf));
        Assert.Equal(3, pages.Count);
        Assert.Contains("Beam 1 at 3000 × 90 it fits no sheet", pages[0], StringComparison.Ordinal);
        string[] steps =
            ["1–4 Sheet Trim the edges 4 10", "5 Sheet Cut a strip 1 560 S1", "6–7 S1 Cut across 2 720 2 × Side", "9 S1 Trim to size 1 500"];
        var places = steps.Select(step => pages[1].IndexOf(step, StringComparison.Ordinal)).ToList();
        Assert.DoesNotContain(-1, places);
        Assert.Equal(places.Order(), places);
        Assert.Equal(4, pages[2].Split("720 × 560 mm Room: Pantry").Length - 1);
        Assert.Equal(3, pages[2].Split("sheet 2 of 2").Length - 1);
    }

    [Fact]
    public void Papers_for_the_floor_can_be_in_Portuguese_and_without_costs_or_labels()
    {
        Assert.Contains("122.50", Pages(Render(PanelReportFormat.Pdf))[0], StringComparison.Ordinal);
        var pages = Pages(Render(PanelReportFormat.Pdf, new() { Language = ReportLanguage.Portuguese, Costs = false, Labels = false }));
        Assert.Equal(2, pages.Count);
        Assert.Contains("não cabe em nenhuma chapa", pages[0], StringComparison.Ordinal);
        Assert.Contains("Cortar de topo 1 300,5", pages[1], StringComparison.Ordinal);
        Assert.DoesNotContain("122,50", pages[0], StringComparison.Ordinal);
    }

    [Fact]
    public void A_long_run_has_one_label_for_each_part_with_its_number_of_copies()
    {
        var job = Job with { Parts = [.. Job.Parts.Select(part => part with { AnySurplus = true })] };
        var pages = Pages(PanelReport.Render(job, PanelPlans.FromRuns(job, [Run with { Count = 4000 }]), PanelReportFormat.Pdf));
        Assert.Equal(3, pages.Count);
        Assert.Contains("8000 copies", pages[2], StringComparison.Ordinal);
    }

    [Fact]
    public void The_drawing_is_to_scale()
    {
        var svg = XElement.Load(new MemoryStream(Render(PanelReportFormat.Svg)));
        var rectangles = svg.Descendants().Where(element => element.Name.LocalName == "rect").ToList();
        var sides = rectangles.FindAll(rectangle => rectangle.Value == "Side 720 × 560");
        var shelf = rectangles.Single(rectangle => rectangle.Value.EndsWith("500 × 300.5", StringComparison.Ordinal));
        var scale = (double)sides[0].Attribute("width")! / 720;
        Assert.Equal(560, (double)sides[0].Attribute("height")! / scale, 0.1);
        Assert.Equal(724, ((double)sides[1].Attribute("x")! - (double)sides[0].Attribute("x")!) / scale, 0.1);
        Assert.Equal(500, (double)shelf.Attribute("height")! / scale, 0.1);
    }

    [Fact]
    public void The_DXF_has_each_part_at_full_size_on_its_layer()
    {
        var lines = Encoding.ASCII.GetString(Render(PanelReportFormat.Dxf)).Split("\r\n")[..^1];
        var pairs = lines.Chunk(2).Select(pair => (Code: int.Parse(pair[0], CultureInfo.InvariantCulture), Value: pair[1])).ToList();
        var corners = pairs.Index()
            .Where(pair => pair.Item == (0, "VERTEX") && pairs[pair.Index + 1] == (8, "PARTS"))
            .Select(pair => $"{pairs[pair.Index + 2].Value} {pairs[pair.Index + 3].Value}");
        Assert.Equal(["1458.0 490.0", "1758.5 490.0", "1758.5 990.0", "1458.0 990.0"], corners.TakeLast(4));
        Assert.Equal(9, pairs.Count(pair => pair == (0, "LINE")));
        Assert.Contains((1, "=<script>\"\\U+0025\\U+0025c \\U+20AC"), pairs);
        Assert.Equal((0, "EOF"), pairs[^1]);
    }

    [Fact]
    public void A_users_text_stays_text_in_the_page_the_workbook_and_the_CSV_file()
    {
        using var page = new HtmlParser().ParseDocument(Encoding.UTF8.GetString(Render(PanelReportFormat.Html)));
        Assert.Empty(page.Scripts);
        Assert.Contains(page.QuerySelectorAll("#parts td"), cell => cell.TextContent.StartsWith("=<script>", StringComparison.Ordinal));

        using var book = new XLWorkbook(new MemoryStream(Render(PanelReportFormat.Xlsx)));
        var placed = book.Worksheet("Placed parts");
        Assert.DoesNotContain(placed.Under("Part"), cell => cell.HasFormula);
        Assert.Equal([10, 734, 1458], placed.Under("X (mm)").Select(cell => cell.GetDouble()));

        var csv = Encoding.UTF8.GetString(Render(PanelReportFormat.Csv)).Split("\r\n");
        Assert.Equal("1,MDF,,2,3,\"'=<script>\"\"%%c €\",500,300.5,yes,1458,10,1,,", csv[3]);
    }

    [Fact]
    public void A_plan_that_cuts_nothing_has_papers_and_one_that_breaks_a_rule_has_none()
    {
        var empty = PanelPlans.FromRuns(Job, []);
        var broken = empty with { Runs = [Run with { Count = 3 }] };
        foreach (var format in Enum.GetValues<PanelReportFormat>())
        {
            Assert.NotEmpty(PanelReport.Render(Job, empty, format));
            Assert.Throws<InvalidJobException>(() => PanelReport.Render(Job, broken, format));
        }
    }

    [Fact]
    public void A_part_that_is_the_whole_sheet_needs_no_cut()
    {
        var job = new PanelJob { Sheets = Job.Sheets, Parts = [new() { Id = "Back", Length = 2000, Width = 1000, Quantity = 2 }] };
        var run = Run with { Strips = [new() { Size = 1000, Blocks = [new() { Size = 2000, Parts = [new("Back")] }] }] };
        var pages = Pages(PanelReport.Render(job, PanelPlans.FromRuns(job, [run]), PanelReportFormat.Pdf));
        Assert.Contains("Cuts 0 · Yield 100.00%", pages[1], StringComparison.Ordinal);
    }

    private static byte[] Render(PanelReportFormat format, ReportOptions? options = null) =>
        PanelReport.Render(Job, PanelPlans.FromRuns(Job, [Run]), format, options);

    private static List<string> Pages(byte[] bytes)
    {
        using var pdf = PdfDocument.Open(bytes);
        var texts = pdf.GetPages().Select(page => page.Letters.GroupBy(letter => letter.TextSequence, letter => letter.Value));
        return [.. texts.Select(page => string.Join(' ', page.Select(text => string.Concat(text))))];
    }
}
