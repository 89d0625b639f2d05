using ClosedXML.Excel;

namespace Slitwise.Reports.Tests;

public class UserTextTests
{
    public static TheoryData<string> Texts =>
    [
        "=1+1", "<b>", "</title><script>x</script>", "\" onload=\"x", "a,=1;=2", "&amp; {0}", "@SUM(1)", "007", "(Ação) \\", "_x0041_",
    ];

    [Theory]
    [MemberData(nameof(Texts))]
    public void It_stays_text_in_the_page(string text)
    {
        var page = Samples.Named(text).Html();
        var harmless = Samples.Named(new string('n', text.Length)).Html();

        Assert.Equal(text, page.Title);
        Assert.Equal(text, page.QuerySelector("#orders td")!.TextContent);
        Assert.Equal(
            harmless.All.Select(element => element.LocalName).ToHashSet(), page.All.Select(element => element.LocalName).ToHashSet());
        Assert.DoesNotContain(page.All, element => element.HasAttribute("onload"));
    }

    [Theory]
    [MemberData(nameof(Texts))]
    public void It_stays_text_in_the_drawing(string text) =>
        Assert.Contains(Samples.Named(text).Svg().Descendants(), element => element.Name.LocalName == "text" && element.Value == text);

    [Theory]
    [MemberData(nameof(Texts))]
    public void It_stays_text_in_the_workbook(string text)
    {
        using var book = Samples.Named(text).Workbook();

        var cell = book.Worksheet("Strips").Under("Order")[0];
        Assert.Equal((XLDataType.Text, text), (cell.DataType, cell.GetText()));
        Assert.All(
            book.Worksheets.SelectMany(sheet => sheet.CellsUsed(used => used.HasFormula)),
            total => Assert.Matches(@"^SUM\([A-Z]+2:[A-Z]+2\)$", total.FormulaA1));
    }

    [Theory]
    [MemberData(nameof(Texts))]
    public void It_stays_text_in_the_pdf(string text) =>
        Assert.Contains(Samples.Named(text).PdfPages(), page => page.Contains($"1.1.1 {text} 90 1 1 ", StringComparison.Ordinal));

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("+A", "'+A")]
    [InlineData("-1+1", "'-1+1")]
    [InlineData("@SUM(1)", "'@SUM(1)")]
    [InlineData("-12.5", "-12.5")]
    [InlineData("a,=1;\"b\"", "a,=1;\"b\"")]
    [InlineData("<b>", "<b>")]
    public void In_csv_an_apostrophe_disarms_a_formula(string text, string written)
    {
        var row = Assert.Single(Samples.Named(text).Csv());

        Assert.Equal((written, written), (row["Order"], row["Stock"]));
        Assert.Equal(written, row[written]);
    }

    [Fact]
    public void Control_characters_and_broken_surrogates_spoil_no_file()
    {
        var plain = Samples.Plain(rolls: 1);
        var sample = plain with
        {
            Job = plain.Job with
            {
                Name = "a\u0001b\uD800",
                Orders = [plain.Job.Orders[0] with { Extra = Samples.Extra("Note", "\t=1\r\n2\u202E\uFFFF") }],
            },
        };

        Assert.Contains("a b\uFFFD", sample.Svg().Value, StringComparison.Ordinal);
        Assert.Contains("a b", sample.PdfPages()[0], StringComparison.Ordinal);
        Assert.Equal("' =1  2  ", sample.Csv()[0]["Note"]);
        using var book = sample.Workbook();
        Assert.Equal(" =1  2  ", book.Worksheet("Strips").Under("Note")[0].GetText());
    }

    [Fact]
    public void Letters_that_no_font_has_are_spelled_out_with_a_warning()
    {
        // Unicode has not assigned this code point.
        var warnings = new List<Message>();
        var page = Samples.Named("Ж\u0378").PdfPages(new() { Warn = warnings.Add })[0];
        Assert.Contains("Ж[U+0378]", page, StringComparison.Ordinal);
        Assert.Contains("No installed font", page, StringComparison.Ordinal);
        Assert.Equal("pdf.no-font", Assert.Single(warnings).Code);
    }

    [Theory]
    [InlineData("東")]
    [InlineData("ش")]
    public void Other_scripts_are_drawn_in_a_font_of_the_system_if_it_has_one(string letter)
    {
        var hasFont = new Pdf.SystemLetters().FontFor(new(letter[0])) is not null;
        var warnings = new List<Message>();
        var page = Samples.Named("A" + letter).PdfPages(new() { Warn = warnings.Add })[0];
        Assert.Equal(hasFont, !page.Contains("[U+", StringComparison.Ordinal));
        Assert.Equal(hasFont, warnings.Count == 0);
    }
}
