using Slitwise.Classics.Common;
using Slitwise.Classics.Hoto;
using Slitwise.Classics.Zak;

namespace Slitwise.Classics.Tests;

public class ZakTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Listing_every_width_gives_the_relaxation_of_the_compartmentalised_knapsack_and_generating_never_less(bool nested)
    {
        var compared = 0;
        var generated = 0;
        foreach (var job in Enumerable.Range(0, 150).Select(seed => Jobs.Random(seed, nested, unlimited: true)))
        {
            var trial = job.Trial();
            var hoto = new ColumnGeneration(trial, CompartmentKnapsack.Fill).Solve(new Ledger(trial.Shop), Deadline.Never);
            if (!hoto.IsWhole)
            {
                continue;
            }

            double Cost(Relaxed relaxed) => relaxed.Runs.Sum(run => run.Rolls * trial.Shop.Cost(run.Pattern));
            using var listed = new RowsAndColumns(new Trial(trial.Shop, new Dictionary<string, double> { ["listed"] = 1 }, Deadline.Never));
            using var stepwise = new RowsAndColumns(trial);
            var all = listed.Widths;
            var first = stepwise.Widths;
            Assert.Equal(Cost(hoto), Cost(listed.Solve(new Ledger(trial.Shop), Deadline.Never)), 1e-4);
            Assert.Equal(all, listed.Widths);
            Assert.True(Cost(stepwise.Solve(new Ledger(trial.Shop), Deadline.Never)) >= Cost(hoto) - 1e-4);
            Assert.InRange(stepwise.Widths - first, 0, nested ? int.MaxValue : stepwise.Steps);
            compared = compared + 1;
            generated = generated + stepwise.Widths - first;
        }

        Assert.True(compared > 100 && generated > 10, $"{compared} jobs, {generated} rows");
    }

    [Fact]
    public void The_restricted_knapsack_repeats_a_new_intermediate_within_the_orders_limits()
    {
        // The best single intermediate takes both strips of a. Two copies of one with a single a leave no knife idle.
        var job = new Job
        {
            FirstCut = new() { MaxPieces = 2 },
            Groups = [new() { Id = "g", MaxWidth = 50, MaxPieces = 2 }],
            Stock = [Jobs.Roll(100)],
            Orders = [Jobs.Pieces("a", 20, 2, "g") with { Value = 50 }, Jobs.Pieces("b", 30, 2, "g") with { Value = 30 }],
        };

        Assert.Equal(130, job.Fill("best-compartment").Value);
        Assert.Equal(160, job.Fill("zak").Value);
    }

    [Fact]
    public void A_new_intermediate_is_repeated_as_often_as_pays()
    {
        var sack = Sack.Of(new Shop(Jobs.Table2));
        var heavy = sack.Shop.Groups[1];
        var fresh = Compartments.BestByWidth(sack, heavy, Deadline.Never);
        var known = new EqualityKnapsack([new(heavy.Wrap([], 14), 50)], sack.Room, everyWidth: false, Deadline.Never, fresh);
        var opening = Opening.Best(sack, known, fresh, rollPrice: 100)!;
        Assert.Equal((15, 2, 90.0), (opening.Intermediate.Width, opening.Copies, opening.Gain));
    }

    [Fact]
    public void A_new_intermediate_counts_towards_the_limit_that_known_ones_alone_cannot_reach()
    {
        var sack = Sack.Of(new Shop(Jobs.Table2 with { FirstCut = new() { MaxIntermediates = 1 }, Stock = [Jobs.Roll(27)] }));
        var heavy = sack.Shop.Groups[1];
        var fresh = Compartments.BestByWidth(sack, heavy, Deadline.Never);
        var known = new EqualityKnapsack([new(heavy.Wrap([], 14), 50)], sack.Room, everyWidth: false, Deadline.Never, fresh);
        Assert.Empty(Opening.Best(sack, known, fresh, rollPrice: 0)!.Beside);
    }
}
