using Slitwise.Classics.Common;
using Slitwise.Classics.Ferreira;
using Slitwise.Classics.Haessler1971;
using Slitwise.Classics.Hoto1996;

namespace Slitwise.Classics.Tests;

public class SequentialMethodTests
{
    private static readonly Job Book = new()
    {
        Stock = [Jobs.Roll(100)],
        Orders = [Jobs.Pieces("a", 45, 40), Jobs.Pieces("b", 31, 30), Jobs.Pieces("c", 24, 4)],
    };

    [Theory]
    [InlineData(0, 1, 9, 1, "a b c")]
    [InlineData(0, 1, 9, 5, null)] // Too few of c for five rolls.
    [InlineData(7, 1, 9, 5, "b b b")]
    [InlineData(10, 1, 9, 5, "a a")]
    [InlineData(10, 3, 9, 5, "b b b")]
    [InlineData(7, 1, 2, 5, null)]
    public void Haessler_takes_the_first_pattern_that_meets_all_three_aspirations(int trim, int least, int most, int run, string? expected)
    {
        var shop = new Shop(Book);
        var roll = AspirationHeuristic.Search(shop, 0, [40, 30, 4], new(trim, least, most, run), Deadline.Never);
        Assert.Equal(expected, roll is null ? null : shop.Spell(roll));
    }

    [Fact]
    public void Haessler_shortens_the_run_before_it_allows_more_trim_and_at_last_allows_anything()
    {
        // The orders come to 28.26 rolls of 2.6 strips each.
        var levels = AspirationHeuristic.Levels(Book.Trial(("trim", 0.02)), 0, [40, 30, 4]).ToList();
        Assert.Equal([new(2, 1, 4, 7), new(2, 1, 4, 4), new(2, 1, 4, 2), new(2, 1, 4, 1), new(3, 0, 5, 7)], levels.Take(5));
        Assert.Equal([new(100, 1, Shop.MaxStripsPerRoll, 1), new(100, 1, 3, 1), new(100, 1, 2, 1), new(100, 1, 1, 1)], levels[^4..]);
    }

    [Theory]
    [InlineData(2, false, 4)]
    [InlineData(3, false, 3)]
    [InlineData(6, false, 0)]
    [InlineData(2, true, 4)]
    [InlineData(6, true, 6)]
    public void Haessler_counts_the_sub_rolls_of_each_case(int rolls, bool pastKnifeLimit, int subRolls) =>
        Assert.Equal(subRolls, ReprocessingCost.SubRolls(rolls, pastKnifeLimit, partialRun: 3, fullRun: 6));

    [Fact]
    public void Haessler_reports_his_cost()
    {
        var plan = (Jobs.Mixed with { Stock = [Jobs.Roll(103)] }).Solve("haessler-1971", ("trim-cost", 2), ("reprocessing-cost", 7));
        Assert.Equal("Haessler's cost: 67, of which trim 60 and reprocessing 7 (sub-rolls: 10, rolls: 10).", plan.Notes[^1]);
    }

    [Fact]
    public void Ferreira_starts_a_pattern_with_each_of_the_largest_orders_and_ranks_by_run_over_trim()
    {
        var trial = Book.Trial();
        var steps = new EightSteps(trial, new Ledger(trial.Shop));
        Assert.Equal([0, 1], steps.Largest(0, 2));

        // Runs over trim: 20/10, 10/7 and 1/4.
        Assert.Equal(["a a", "b b b", "c c c c"], steps.Ranked(0, [0, 1, 2], 100).Select(strips => trial.Shop.Spell(strips)));
    }

    [Fact]
    public void Ferreira_ranks_orders_by_weight_times_width()
    {
        Order InKg(string id, int width, int kg) => Jobs.Pieces(id, width, kg) with { Unit = OrderUnit.Weight };
        var job = new Job { Stock = [Jobs.Roll(100) with { Weight = 1000 }], Orders = [InKg("heavy", 10, 5000), InKg("wide", 40, 2000)] };
        var trial = job.Trial();

        Assert.Equal([1], new EightSteps(trial, new Ledger(trial.Shop)).Largest(0, 1));
    }

    [Fact]
    public void Ferreira_discards_patterns_that_cannot_form_intermediates()
    {
        // First fit offers three of a strip that goes one to an intermediate, and the first cut has two knives.
        var plan = (Jobs.Mixed with { Orders = [Jobs.Pieces("a", 29, 6, "g")] }).Solve("ferreira");
        Assert.Contains("Step 7 discarded 1 of 1 patterns.", plan.Notes);
        Assert.Equal(new MethodShare(0, 3, CutShort: false), plan.Share);
        Assert.Equal(3, plan.Cost);
    }

    [Fact]
    public void First_fit_sends_optional_strips_to_their_group_only_when_knives_are_short()
    {
        var job = new Job
        {
            Groups = [new() { Id = "g", MaxWidth = 50, Optional = true, Cost = 1 }],
            Stock = [Jobs.Roll(100)],
            Orders = [Jobs.Pieces("a", 10, 10, "g")],
        };
        double Cost(int knives) =>
            FirstFit.Finish(new Ledger(new Shop(job with { FirstCut = new() { MaxPieces = knives } })), Deadline.Never).Cost;
        Assert.Equal((100, 102), (Cost(10), Cost(2)));
    }

    [Fact]
    public void Hoto_1996_favours_large_orders_and_dear_groups()
    {
        var job = new Job
        {
            Groups = [new() { Id = "g", Cost = 5 }],
            Stock = [Jobs.Roll(100)],
            Orders = [Jobs.Pieces("a", 1, 100), Jobs.Pieces("b", 1, 50), Jobs.Pieces("c", 1, 50, "g")],
        };
        var trial = job.Trial(("urgency", 1), ("difficulty", 2));
        Assert.Equal([2, 1.5, 4.5], GreedyCoils.Coefficients(trial, new Ledger(trial.Shop)));
    }

    [Theory]
    [InlineData(0, 80)]
    [InlineData(1, 100)]
    public void Hoto_1996_narrows_its_last_intermediate_to_make_room_for_another(int shrink, int stripWidth)
    {
        var job = new Job
        {
            Groups = [new() { Id = "g", MinWidth = 30, MaxWidth = 40 }],
            Stock = [Jobs.Roll(100)],
            Orders = [Jobs.Pieces("a", 10, 40, "g")],
        };
        Assert.Equal(100 * 400 / stripWidth, job.Solve("hoto-1996", ("shrink", shrink)).Cost);
    }
}
