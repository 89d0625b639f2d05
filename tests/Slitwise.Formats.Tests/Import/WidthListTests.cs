using static Slitwise.Formats.Tests.Importer;

namespace Slitwise.Formats.Tests;

public class WidthListTests
{
    [Theory]
    [InlineData("Other widths", "95", "95")]
    [InlineData("Other widths", "95; 102.5", "95 102.5")]
    [InlineData("Other widths", "95, 102.5 or 110", "95 102.5 110")]
    [InlineData("Outras larguras", "95,25; 102,5", "95.25 102.5")]
    [InlineData("Other widths (cm)", "9.5; 110 mm; 12 cm", "95 110 120")]
    [InlineData("Other widths", "3 3/4; 4 in", "95.25 101.6")]
    public void Several_widths_are_read_from_one_cell(string header, string cell, string widths)
    {
        var order = Orders($"Order\tWidth\tQty\t{header}\nA\t100\t4\t{cell}", start: MetricPlant).ToJob().Orders[0];
        Assert.Equal(widths, string.Join(' ', order.OtherWidths.Select(NumberText.Write)));
    }

    [Theory]
    [InlineData("90,95")]
    [InlineData("1.250; 95")]
    [InlineData("95; wide")]
    [InlineData("95 kg")]
    public void A_list_that_could_be_misread_is_refused_at_its_cell(string cell) => Assert.Matches(
        "row 3.*is not a list of widths",
        Orders($"Order\tWidth\tQty\tOther widths\nA\t100\t4\t95; 105\nB\t100\t4\t{cell}", start: MetricPlant).OnlyFault());

    [Theory]
    [InlineData("300-340", "300 340")]
    [InlineData("0 – 12,5; 810 a 825", "0 12.5 810 825")]
    [InlineData("30 to 34 cm", "300 340")]
    public void Defects_are_read_as_bands(string cell, string ends)
    {
        var defects = Stock(cell).ToJob().Stock[1].Defects;
        Assert.Equal(ends, string.Join(' ', defects.SelectMany(defect => new[] { defect.From, defect.To }).Select(NumberText.Write)));
    }

    [Theory]
    [InlineData("300", "is not a list of bands")]
    [InlineData("300-340-380", "is not a list of bands")]
    [InlineData("340-300", "above the defect's start")]
    [InlineData("300-340; 330-350", "overlaps")]
    [InlineData("1190-1210", "past the roll's width")]
    public void A_bad_band_is_refused_at_its_cell(string cell, string cause) =>
        Assert.Matches($"row 3.*Defects.*{cause}", Stock(cell).OnlyFault());

    private static ImportResult Stock(string defects) => Files(
        null,
        ("orders.csv", "Order,Width (mm),Qty\nA,100,4"),
        ("stock.csv", $"Coil\tWidth (mm)\tDefects\tAvailable\nC1\t1200\t5-10\t1\nC2\t1200\t{defects}\t1"));
}
