using System.Globalization;
using CsCheck;

namespace Slitwise.Reports.Tests;

public class CsvTests
{
    [Fact]
    public void A_strip_is_traced_to_its_coil_and_intermediate()
    {
        var rows = Samples.Mill().Csv();

        Assert.Equal(12, rows.Count);
        Assert.Equal(
            "Label,Order,Width (mm),Count,Weight (kg),Length (m),Parts,Run,Roll,Stock,Material,Grade,Slitter,Intermediate,Group,Position (mm),Locked,Due,Customer,Heat",
            string.Join(',', rows[0].Keys));
        Assert.Equal("1.2.2/1,A,85.5,1,855,1200,1,1,1,C-1,,1008,Heavy,1.2/1,Laminação,89.5,,2026-12-22,Aços Müller,H77", string.Join(',', rows[2].Values));
        Assert.Equal("1.2.3.2/2,C,50,1,500,1200,1,1,2,C-1,,1008,Heavy,1.2.3/2,Copper,52,,,,H77", string.Join(',', rows[9].Values));
        Assert.Equal("2.2/1,B,140,1,1400,800,2,2,1,007,,,Light,,,140,yes,,,", string.Join(',', rows[11].Values));
    }

    [Fact]
    public void Portuguese_has_semicolons_and_decimal_commas()
    {
        var row = Samples.Mill().Csv(Samples.Portuguese, ";")[2];

        Assert.Equal(("85,5", "1200", "22/12/2026"), (row["Largura (mm)"], row["Comprimento (m)"], row["Entrega"]));
    }

    [Fact]
    public void It_begins_with_a_byte_order_mark() => Assert.Equal([0xEF, 0xBB, 0xBF], Samples.Mill().Render(ReportFormat.Csv)[..3]);

    [Fact]
    public void Each_order_has_a_row_for_each_strip_with_a_label_of_its_own() => Gen.Int.Sample(
        seed =>
        {
            var sample = Samples.Random(seed, runCount: 4);
            var rows = sample.Csv();

            Assert.Equal(sample.Job.Orders.ToDictionary(order => order.Id, order => (int)order.Quantity), rows.CountBy(row => row["Order"]).ToDictionary());
            Assert.Distinct(rows.Select(row => row["Label"]));
        },
        seed: "0000000000a1", iter: 50, threads: 1);

    [Theory]
    [InlineData("2.25", "1000 1000 250")]
    [InlineData("0.4", "400")]
    [InlineData("2.0000001", "1000 1000.0001")]
    public void A_fraction_of_a_roll_gives_a_shorter_strip(string rolls, string lengths) =>
        Assert.Equal(lengths.Split(' '), Samples.Film(decimal.Parse(rolls, CultureInfo.InvariantCulture)).Csv().Select(row => row["Length (m)"]));

    [Fact]
    public void Up_to_the_limit_every_strip_has_its_row() =>
        Assert.Equal(200_001, Samples.Plain(rolls: 100_000).Render(ReportFormat.Csv).Count(letter => letter == '\n'));

    [Fact]
    public void Past_the_limit_a_row_stands_for_all_the_rolls_of_a_run() => Assert.Equal(
        [("1.1", "", "100001", "1000010"), ("1.2", "", "100001", "1000010")],
        Samples.Plain(rolls: 100_001).Csv().Select(row => (row["Label"], row["Roll"], row["Count"], row["Weight"])));

    [Fact]
    public void Columns_of_the_same_name_are_told_apart()
    {
        var plain = Samples.Plain(rolls: 1);
        var job = plain.Job with
        {
            Orders = [plain.Job.Orders[0] with { Extra = new Dictionary<string, string> { ["Note"] = "of the order", ["Run"] = "mine" } }],
            Stock = [plain.Job.Stock[0] with { Extra = Samples.Extra("Note", "of the stock") }],
        };

        var row = (plain with { Job = job }).Csv()[0];

        Assert.Equal(("of the order", "of the stock", "1", "mine"), (row["Note"], row["Note (Stock)"], row["Run"], row["Run (Order)"]));
    }
}
