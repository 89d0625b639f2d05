namespace Slitwise.Tests.Daily;

public class CutProgressTests
{
    private readonly CutProgress progress = Yard.Progress();

    [Theory]
    [InlineData("1", "1/1", null, 10_000)]
    [InlineData(" c2 ", "2/1", null, 10_000)]
    [InlineData("1.3.2/1", "1.3.2/1", "B", 950)]
    [InlineData("3.1/2", "3.1/2", "P", 3300)]
    [InlineData("C1-R390", "1.4/1", null, 3900)]
    public void A_label_a_coil_or_a_remnant_id_finds_its_piece(string label, string code, string? order, int weight)
    {
        var found = Assert.Single(progress.Find(label));
        Assert.Equal((code, order, weight), (found.Code, found.Piece?.Order?.Id, found.PlannedWeight));
    }

    [Theory]
    [InlineData("")]
    [InlineData("4")]
    [InlineData("1.5")]
    [InlineData("3/4")]
    [InlineData("3/0")]
    [InlineData("3/2..4")]
    [InlineData("3/3..1")]
    [InlineData("1.1/1-2")]
    [InlineData("99999999999999999999")]
    public void A_label_that_the_plan_lacks_is_refused(string label)
    {
        Assert.Empty(progress.Find(label));
        Assert.Equal("label.unknown", Assert.Throws<InvalidJobException>(() => progress.MarkCut(label)).Faults[0].Message.Code);
    }

    [Fact]
    public void A_piece_that_exists_implies_every_cut_that_it_came_from()
    {
        progress.MarkCut("1.3.1/1");
        progress.Weigh("2.3/1", 2050);
        progress.MarkCut("3/1");
        progress.MarkCut("3.2/2");

        var record = progress.ToRecord();
        Assert.Equal(["1/1", "1.3/1", "2/1", "3/1..2"], record.Cut);
        Assert.Equivalent(record, CutProgress.Of(Yard.Job, Yard.Plan, record).ToRecord(), strict: true);
    }

    [Fact]
    public void One_scan_never_marks_several_rolls()
    {
        Assert.Throws<InvalidJobException>(() => progress.MarkMade("3.1"));

        progress.MarkMade("3.2/2");
        progress.MarkMade("3.1");
        Assert.Equal(["3/2"], progress.ToRecord().Cut);
    }

    [Fact]
    public void Taking_a_cut_back_takes_back_what_came_after_it()
    {
        progress.Weigh("1.3/1", 2050);
        progress.Weigh("1.3.1/1", 970);

        progress.Unmark("1.3");
        Assert.Equal(["1/1"], progress.ToRecord().Cut);
        Assert.Equal(["1.3/1"], progress.ToRecord().Weights.Keys);

        progress.Unmark("1");
        Assert.Empty(progress.ToRecord().Cut.Concat(progress.ToRecord().Weights.Keys));
    }

    [Theory]
    [InlineData("1.1/1", 20_000, "label.absurd-weight")]
    [InlineData("1.1/1", 2, "label.absurd-weight")]
    [InlineData("1.1/1", -1, "label.absurd-weight")]
    [InlineData("1/1", 0, "label.absurd-weight")]
    [InlineData("3.1", 3300, "label.not-one-piece")]
    public void A_weight_that_cannot_be_right_is_refused_and_marks_nothing(string label, int weight, string code)
    {
        Assert.Equal(code, Assert.Throws<InvalidJobException>(() => progress.Weigh(label, weight)).Faults[0].Message.Code);
        Assert.Empty(progress.ToRecord().Cut);
    }
}
