namespace Slitwise.Reports.Tests;

public class MillRuleReportTests
{
    private static readonly Units Metric = new() { Width = "mm", Weight = "kg", Length = "m" };
    private static readonly Stock Jumbo = new() { Id = "J", Width = 1000, Weight = 600, Length = 6000, Available = 2 };
    private static readonly Order Wound = new() { Id = "A", Width = 400, Quantity = 99, RollLength = 750 };

    private static Sample Sets => Sample.Of(
        new Job { Units = Metric, Stock = [Jumbo with { Divisible = true, RewindCost = 5 }], Orders = [Wound] },
        new Run { Stock = "J", Count = 0.375m, Pieces = [Piece.Strip("A", 2)] },
        new Run { Stock = "J", Count = 0.125m, Pieces = [Piece.Strip("A")] });

    private static Sample Flawed => Sample.Of(
        new Job
        {
            Units = Metric,
            FirstCut = new Cut { PartTogether = true },
            Groups = [new Group { Id = "coating" }],
            Stock = [Jumbo with { Defects = [new(450, 500)] }, Jumbo with { Id = "K", Width = 300, Group = "coating" }],
            Orders = [new() { Id = "A", Width = 400, Quantity = 2, MaxCoilWeight = 150 }, new() { Id = "B", Width = 100, Quantity = 3, Group = "coating" }],
        },
        new Run { Stock = "J", Count = 1, Pieces = [Piece.Strip("A") with { Lane = 1 }, Piece.Strip("A") with { Lane = 2 }] },
        new Run { Stock = "K", Count = 1, Pieces = [Piece.Strip("B", 3)] });

    [Fact]
    public void A_cut_sheet_gives_the_sets_and_the_passes_of_a_coil()
    {
        var sheet = Sets.PdfPages()[1];
        Assert.Contains("3 sets of 750 m · Pass 1 of 2, from 0 m to 2,250 m", sheet, StringComparison.Ordinal);
        Assert.Contains("1 set of 750 m · Pass 2 of 2, from 2,250 m to 3,000 m · Rewind the 3,000 m left", sheet, StringComparison.Ordinal);
        Assert.Contains("3 tiradas de 750 m", Sets.PdfPages(Samples.Portuguese)[1], StringComparison.Ordinal);
    }

    [Fact]
    public void Each_roll_of_a_length_has_its_own_row_and_label()
    {
        var rows = Sets.Csv();
        Assert.Equal(["1.1S1", "1.2S1", "1.1S2", "1.2S2", "1.1S3", "1.2S3", "2.1S1"], rows.Select(row => row["Label"]));
        Assert.All(rows, row => Assert.Equal(("1", "750", "30"), (row["Count"], row["Length (m)"], row["Weight (kg)"])));
        Assert.All(rows, row => Assert.Contains(row["Label"], Sets.PdfPages()[2], StringComparison.Ordinal));
    }

    [Fact]
    public void Whole_stock_gives_its_sets_roll_by_roll_and_says_what_is_left_over()
    {
        var job = new Job { Units = Metric, Stock = [Jumbo with { Length = 1600 }], Orders = [Wound] };
        var sample = Sample.Of(job, new Run { Stock = "J", Count = 2, Pieces = [Piece.Strip("A")] });
        Assert.Equal(["1.1/1S1", "1.1/1S2", "1.1/2S1", "1.1/2S2"], sample.Csv().Select(row => row["Label"]));
        Assert.Contains("2 sets of 750 m from each roll, with 100 m left over", sample.PdfPages()[1], StringComparison.Ordinal);
    }

    [Fact]
    public void Defects_and_lanes_are_drawn_and_named()
    {
        var drawing = Flawed.Svg().Value;
        Assert.All(
            ["Defect 450–500 mm", "Lane 1 · 450", "Lane 2 · 500", "Cut across the whole roll into 2 parts", "already through coating"],
            text => Assert.Contains(text, drawing, StringComparison.Ordinal));
        Assert.Contains("Defects: 450–500 mm", Flawed.Html().Body!.TextContent, StringComparison.Ordinal);
        Assert.Equal([("0", "1"), ("500", "2")], Flawed.Csv().Take(2).Select(row => (row["Position (mm)"], row["Lane"])));
    }

    [Fact]
    public void An_intermediate_in_stock_is_on_its_groups_sheet_and_not_on_the_first_cuts()
    {
        var pages = Flawed.PdfPages();
        Assert.DoesNotContain("1 × K", pages[1], StringComparison.Ordinal);
        Assert.Contains("1 × K", pages[2], StringComparison.Ordinal);
        Assert.Equal(2, Flawed.Html().QuerySelectorAll("article.run").Length);
    }

    [Fact]
    public void A_job_without_these_rules_keeps_its_columns() =>
        Assert.Empty(Samples.Plain(1).Csv()[0].Keys.Intersect(["Set", "Lane"]));
}
