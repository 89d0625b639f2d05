using System.Globalization;
using CsCheck;

namespace Slitwise.Formats.Tests;

public class NumberTextTests
{
    [Theory]
    [InlineData("85.5", 85.5, null, null)]
    [InlineData("85,5", null, 85.5, null)]
    [InlineData("18.840", 18.84, 18840d, null)]
    [InlineData("18,840", 18840d, 18.84, null)]
    [InlineData("0.075", 0.075, null, null)]
    [InlineData("1234.567", 1234.567, null, null)]
    [InlineData("1.234.567", null, 1234567d, null)]
    [InlineData("1,234.5 kg", 1234.5, null, "kg")]
    [InlineData("1 234,5", null, 1234.5, null)]
    [InlineData("1'200", 1200d, 1200d, null)]
    [InlineData("1.25E+03", 1250d, null, null)]
    [InlineData("１２", 12d, 12d, null)]
    [InlineData("−3", -3d, -3d, null)]
    [InlineData("R$ 1.200,50", null, 1200.5, "$")]
    [InlineData("24 3/4\"", 24.75, 24.75, "in")]
    [InlineData("24-3/4 in", 24.75, 24.75, "in")]
    [InlineData("24¾″", 24.75, 24.75, "in")]
    [InlineData("1.1/2 pol", 1.5, 1.5, "in")]
    [InlineData("1/32", 0.03125, 0.03125, null)]
    [InlineData("8' 6 1/2\"", 102.5, 102.5, "in")]
    [InlineData("20'", 20d, 20d, "ft")]
    public void Reads_a_number_under_each_decimal_mark(string text, double? withPoint, double? withComma, string? unit)
    {
        var number = NumberText.Parse(text)!;
        Assert.Equal(((decimal?)withPoint, (decimal?)withComma, unit), (number.WithPoint, number.WithComma, number.Unit?.Name));
    }

    [Theory]
    [InlineData("about 12")]
    [InlineData("12 furlongs")]
    [InlineData("1,2,3")]
    [InlineData("12 34")]
    [InlineData("3/0")]
    [InlineData("243/4")]
    [InlineData("100x200")]
    [InlineData("10²")]
    [InlineData("NaN")]
    [InlineData("1e400")]
    [InlineData("99999999999999999999999999999999")]
    public void Refuses_what_is_no_number(string text) => Assert.Null(NumberText.Parse(text));

    [Fact]
    public void Reads_what_the_framework_formats_with_either_mark()
    {
        var comma = new NumberFormatInfo { NumberDecimalSeparator = ",", NumberGroupSeparator = "." };
        Gen.Select(Gen.Long[0, 9_999_999_999], Gen.Int[0, 5], Gen.OneOf("N", "F")).Sample(
            (digits, places, style) =>
            {
                var value = digits / (decimal)Math.Pow(10, places);
                Assert.Equal(value, NumberText.Parse(value.ToString(style + places, CultureInfo.InvariantCulture))!.WithPoint);
                Assert.Equal(value, NumberText.Parse(value.ToString(style + places, comma))!.WithComma);
            },
            seed: "0000000000aa",
            iter: 2000,
            threads: 1);
    }
}
