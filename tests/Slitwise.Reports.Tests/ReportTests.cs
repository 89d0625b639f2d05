using System.Globalization;

namespace Slitwise.Reports.Tests;

public class ReportTests
{
    public static TheoryData<ReportFormat> Formats => [.. Enum.GetValues<ReportFormat>()];

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_format_is_found_by_its_extension(ReportFormat format)
    {
        Assert.Equal(format, ReportFormats.FromExtension(format.Extension()));
        Assert.Equal(format, ReportFormats.FromExtension(format.Extension()[1..].ToUpperInvariant()));
        Assert.Null(ReportFormats.FromExtension(format.Extension() + "x"));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_plan_that_breaks_a_rule_gets_no_papers(ReportFormat format)
    {
        var sample = Samples.Plain(rolls: 1);
        var tooWide = sample with { Job = sample.Job with { FirstCut = new Cut { EdgeTrim = 5 } } };

        var error = Assert.Throws<InvalidJobException>(() => tooWide.Render(format));

        Assert.StartsWith("runs[0]", error.Faults[0].Place, StringComparison.Ordinal);
    }

    [Fact]
    public void A_plan_that_cuts_nothing_says_so_in_every_format()
    {
        var empty = Sample.Of(Samples.Plain(rolls: 1).Job);

        Assert.Contains("The plan cuts nothing.", empty.Html().Body!.TextContent, StringComparison.Ordinal);
        Assert.Contains("The plan cuts nothing.", empty.Svg().Value, StringComparison.Ordinal);
        Assert.Contains("Orders left short", Assert.Single(empty.PdfPages()), StringComparison.Ordinal);
        Assert.Empty(empty.Csv());
        using var book = empty.Workbook();
        Assert.Equal(2, book.Worksheet("Orders left short").Under("Missing")[0].GetDouble());
    }

    [Theory]
    [InlineData(ReportFormat.Html)]
    [InlineData(ReportFormat.Svg)]
    [InlineData(ReportFormat.Csv)]
    public void The_machines_culture_changes_nothing(ReportFormat format)
    {
        var strange = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (strange.NumberFormat.NumberDecimalSeparator, strange.NumberFormat.NumberGroupSeparator, strange.NumberFormat.NegativeSign) = ("'", "_", "~");
        strange.DateTimeFormat.DateSeparator = "!";
        var expected = Samples.Mill().Render(format, Samples.Portuguese);
        var before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = strange;
            Assert.Equal(expected, Samples.Mill().Render(format, Samples.Portuguese));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void Reports_made_at_once_equal_those_made_alone()
    {
        var samples = Enumerable.Range(1, 4).Select(seed => Samples.Random(seed, runCount: 2)).ToList();

        var together = samples.AsParallel().AsOrdered().Select(sample => sample.PdfPages()).ToList();

        Assert.Equal(samples.Select(sample => sample.PdfPages()), together);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_trillion_strips_make_a_small_file(ReportFormat format) =>
        Assert.InRange(Samples.Plain(rolls: 500_000_000_000).Render(format).Length, 100, 100_000);
}
