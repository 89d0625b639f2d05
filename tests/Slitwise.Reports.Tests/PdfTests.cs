using System.Text.RegularExpressions;
using UglyToad.PdfPig.Content;

namespace Slitwise.Reports.Tests;

public partial class PdfTests
{
    private static readonly ReportOptions NoLabels = new() { Labels = false };

    [Theory]
    [InlineData(PaperSize.A4, 595.3, 841.9)]
    [InlineData(PaperSize.Letter, 612, 792)]
    public void Every_page_has_the_papers_size(PaperSize paper, double width, double height)
    {
        using var pdf = Samples.Mill().Pdf(new ReportOptions { Paper = paper });

        Assert.All(pdf.GetPages(), page => Assert.Equal((width, height), (Math.Round(page.Width, 1), Math.Round(page.Height, 1))));
    }

    [Theory]
    [InlineData("Heavy", "Run 1 2 × C-1 Setting 1 · set 4 knives", " 5 145 445 995 ", "2 parts: 700 kg · 400 m", "1.2 To Laminação 300", "1.3 Back to stock: C-1-R550 550 1 2 5,500")]
    [InlineData("Light", "Run 2 1 × 007 LOCKED", "2.1 – 2.2 B 140 2 2 1,400 800 2,800")]
    [InlineData("Laminação", "Step 1 2 × 300 mm", "From: 1.2 (2 × C-1)", " 4 89.5 175 279 ", "A 85.5 2 4 855 1,200 3,420", "Due 2026-12-22 · Customer: Aços Müller")]
    [InlineData("Copper", "From: Laminação", "From: 1.2.3 (2 × C-1)", " 2 52 102 ")]
    public void Each_machine_has_its_own_sheet(string machine, params string[] texts)
    {
        var sheet = Assert.Single(Samples.Mill().PdfPages(), page => page.StartsWith($"CUT SHEET {machine} ", StringComparison.Ordinal));

        Assert.All(texts, text => Assert.Contains(text, sheet, StringComparison.Ordinal));
    }

    [Fact]
    public void Each_section_has_a_bookmark()
    {
        using var pdf = Samples.Mill().Pdf(Samples.Portuguese with { Labels = false });

        Assert.True(pdf.TryGetBookmarks(out var bookmarks));
        Assert.Equal(["Resumo", "Heavy", "Light", "Laminação", "Copper"], bookmarks.Roots.Select(bookmark => bookmark.Title));
    }

    [Fact]
    public void Each_part_of_each_piece_has_a_label_with_its_weight()
    {
        var text = string.Join(' ', Samples.Mill().PdfPages());

        Assert.Equal([("INTERMEDIATE", 4), ("REMNANT", 2), ("STRIP", 16)], Label().Matches(text).CountBy(label => label.Groups[1].Value).Select(kind => (kind.Key, kind.Value)).Order());
        Assert.Contains("STRIP 1.1/2-2 B 140 mm 700 kg · 400 m part 2 of 2 From: C-1 · 1008 Heat: H77", text, StringComparison.Ordinal);
        Assert.Contains("STRIP 1.2.3.1/2 C 50 mm 500 kg · 1,200 m From: C-1 · 1.2.3/2", text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_labels_bars_spell_its_code()
    {
        const int DotsPerPoint = 4;
        using var pdf = Samples.Plain(rolls: 1, across: 1).Pdf();
        var bars = pdf.GetPage(pdf.NumberOfPages).Paths.Where(path => path.IsFilled).Select(path => path.GetBoundingRectangle()!.Value).ToList();
        var line = new ZXing.Common.BitArray(200 * DotsPerPoint);
        bars.ForEach(bar => line.setRange((int)Math.Round(bar.Left * DotsPerPoint), (int)Math.Round(bar.Right * DotsPerPoint)));

        Assert.Equal("1.1/1", new ZXing.OneD.Code128Reader().decodeRow(0, line, null)?.Text);
    }

    [Fact]
    public void Too_many_labels_are_printed_once_with_their_number()
    {
        var pages = Samples.Plain(rolls: 15_000).PdfPages();

        Assert.Contains("more than 5,000 labels", pages[0], StringComparison.Ordinal);
        Assert.Equal(2, Label().Count(pages[^1]));
        Assert.Contains("15000 copies", pages[^1], StringComparison.Ordinal);
    }

    [Fact]
    public void Too_many_different_labels_are_left_out_with_a_note()
    {
        var pages = Samples.Plain(rolls: 1, across: 5001).PdfPages();

        Assert.Contains("so none are printed", pages[0], StringComparison.Ordinal);
        Assert.DoesNotContain(pages, Label().IsMatch);
    }

    [Fact]
    public void Labels_can_be_left_out() => Assert.DoesNotContain(Samples.Mill().PdfPages(NoLabels), Label().IsMatch);

    [Fact]
    public void The_sheets_knife_moves_add_up_to_the_plans()
    {
        var sample = Samples.Random(seed: 3, runCount: 12);

        var moves = KnivesToSet().Matches(string.Join(' ', sample.PdfPages(NoLabels))).Sum(match => Convert.ToInt32(match.Groups[1].Value, 10));

        Assert.Equal(PlanFigures.Of(sample.Job, sample.Plan).KnifeMoves, moves);
    }

    [Fact]
    public void A_knife_that_must_come_out_is_told()
    {
        var job = new Job
        {
            Stock = [new Stock { Id = "S", Width = 100 }],
            Orders = [new Order { Id = "A", Width = 25, Quantity = 4 }, new Order { Id = "B", Width = 50, Quantity = 2 }],
        };
        var sample = Sample.Of(job, new Run { Stock = "S", Count = 1, Pieces = [Piece.Strip("A", 4)] }, new Run { Stock = "S", Count = 1, Pieces = [Piece.Strip("B", 2)] });

        Assert.Contains("Setting 2 · no knife to set · take out 2", sample.PdfPages()[1], StringComparison.Ordinal);
    }

    [Fact]
    public void It_uses_no_colour()
    {
        using var pdf = Samples.Mill().Pdf();

        var colours = pdf.GetPages().SelectMany(page => page.Paths.SelectMany(path => new[] { path.FillColor, path.StrokeColor }).Concat(page.Letters.Select(letter => letter.Color)));

        Assert.All(colours.Where(colour => colour is not null).Select(colour => colour!.ToRGBValues()).Distinct(), rgb => Assert.Equal((rgb.r, rgb.r), (rgb.g, rgb.b)));
    }

    [Theory]
    [InlineData(ReportLanguage.English, PaperSize.A4)]
    [InlineData(ReportLanguage.Portuguese, PaperSize.Letter)]
    public void A_plan_of_200_orders_in_three_phases_is_legible(ReportLanguage language, PaperSize paper)
    {
        var sample = Samples.Random(seed: 2, runCount: 60);
        using var pdf = sample.Pdf(NoLabels with { Language = language, Paper = paper });
        var pages = pdf.GetPages().ToList();

        Assert.InRange(sample.Job.Orders.Count, 200, 300);
        Assert.All(pages, AssertLegible);
        var onCutSheets = pages.Where(page => !page.Text.Contains(language == ReportLanguage.English ? "Summary" : "Resumo", StringComparison.Ordinal)).SelectMany(Strings);
        Assert.Subset(onCutSheets.Select(text => text.Text).ToHashSet(), sample.Job.Orders.Select(order => order.Id).ToHashSet());
    }

    [Theory]
    [InlineData(PaperSize.A4)]
    [InlineData(PaperSize.Letter)]
    public void Long_text_stays_in_its_place(PaperSize paper)
    {
        var named = Samples.Named(new string('W', JobLimits.MaxIdLength));
        foreach (var sample in new[] { Samples.Mill(), Samples.Film(2.5m), named with { Job = named.Job with { Units = new() } } })
        {
            using var pdf = sample.Pdf(Samples.Portuguese with { Paper = paper });
            Assert.All(pdf.GetPages(), AssertLegible);
        }
    }

    /// <summary>No text is smaller than 6 points, near the paper's edge, or on top of other text.</summary>
    private static void AssertLegible(Page page)
    {
        Assert.All(page.Letters, letter => Assert.True(letter.PointSize >= 5.99, $"{letter.Value} is {letter.PointSize} points on page {page.Number}"));
        var strings = Strings(page);
        foreach (var (index, one) in strings.Index())
        {
            Assert.True(one.Left > 15 && one.Right < page.Width - 15 && one.Bottom > 15 && one.Top < page.Height - 15, $"{one} is at the edge of page {page.Number}");
            Assert.DoesNotContain(strings.Skip(index + 1), other => one.Left < other.Right && other.Left < one.Right && one.Bottom < other.Top && other.Bottom < one.Top);
        }
    }

    private static List<(string Text, double Left, double Right, double Bottom, double Top)> Strings(Page page) =>
    [
        .. from letter in page.Letters
           group letter by letter.TextSequence into letters
           let corners = letters.SelectMany(letter => new[] { letter.BoundingBox.BottomLeft, letter.BoundingBox.TopRight }).ToList()
           select (string.Concat(letters.Select(letter => letter.Value)), corners.Min(at => at.X), corners.Max(at => at.X), corners.Min(at => at.Y), corners.Max(at => at.Y)),
    ];

    [GeneratedRegex(@"(STRIP|INTERMEDIATE|REMNANT) \d")]
    private static partial Regex Label();

    [GeneratedRegex(@"set (\d+) kni")]
    private static partial Regex KnivesToSet();
}
