namespace Slitwise.Classics.Tests;

public class ComparisonTests
{
    private static readonly SolveOptions Ample = new() { TimeLimit = TimeSpan.FromMinutes(10) };

    [Fact]
    public void The_default_comes_first_and_every_method_has_a_plan_or_a_reason()
    {
        var rows = Comparison.Run(Jobs.Mixed, Ample);
        Assert.Equal([null, .. Methods.Planning.Select(method => method.Name)], rows.Select(row => row.Method));
        Assert.Equal(["haessler-1979", "gilmore-gomory"], rows.Where(row => row.Plan is null).Select(row => row.Method));
        Assert.All(rows, row => Assert.Equal(row.Plan is null, row.Refusals.Count > 0));
        Assert.Equal((10, 15), (rows[0].Plan!.Cost, rows.Single(row => row.Method == "carvalho").Plan!.Cost));
    }

    [Fact]
    public void Cancellation_leaves_out_the_methods_not_yet_run() =>
        Assert.Null(Assert.Single(Comparison.Run(Jobs.Mixed, Ample, new CancellationToken(canceled: true))).Method);

    [Fact]
    public void A_named_method_is_refused() => Assert.Throws<InvalidJobException>(() => Comparison.Run(Jobs.Mixed, Jobs.Options("zak")));

    [Fact]
    public void The_planner_fills_table_2_exactly() => Assert.Equal(190, Planner.Knapsack(Jobs.Table2, Jobs.Options("exact")).Value);
}
