using Slitwise.Classics.Common;
using Slitwise.Classics.Cool;
using Slitwise.Classics.Haessler1979;
using Slitwise.Classics.Hoto;
using Slitwise.Classics.Marques;

namespace Slitwise.Classics.Tests;

public class LinearMethodTests
{
    [Fact]
    public void Hoto_mixes_orders_in_an_intermediate_and_carvalho_does_not()
    {
        var hoto = Jobs.Mixed.Solve("hoto");
        var carvalho = Jobs.Mixed.Solve("carvalho");
        Assert.Equal((PlanStatus.Optimal, 10), (hoto.Status, hoto.Cost));
        Assert.Equal((PlanStatus.Feasible, 15), (carvalho.Status, carvalho.Cost));

        // His relaxation is worth 15 too, but only over his own patterns.
        Assert.Contains("Linear relaxation: 15.", carvalho.Notes);
        Assert.True(carvalho.LowerBound <= 10);
    }

    [Fact]
    public void Carvalho_rounds_down_and_finishes_by_first_fit()
    {
        var plan = (Jobs.Mixed with { Orders = [Jobs.Pieces("b", 21, 11, "g")] }).Solve("carvalho");
        Assert.Equal(
            [
                "Linear relaxation: 2.75.",
                "The method ran to its end.",
                "Rolls made by the method itself: 2 of 3.",
                "Rolls added by first fit decreasing: 1 of 3.",
            ],
            plan.Notes);
    }

    [Fact]
    public void Hoto_uses_up_cheap_stock_and_no_more()
    {
        Stock[] stock = [Jobs.Roll(100, "cheap") with { Cost = 1, Available = 4 }, Jobs.Roll(100, "dear") with { Cost = 3 }];
        var plan = (Jobs.Mixed with { Stock = stock }).Solve("hoto");
        Assert.Equal((PlanStatus.Optimal, 4 + (6 * 3)), (plan.Status, plan.Cost));
    }

    [Fact]
    public void Heavy_stock_that_is_used_up_does_not_make_falling_short_look_cheap()
    {
        var job = new Job
        {
            Stock = [Jobs.Roll(100) with { Weight = 1, Cost = 1 }, Jobs.Roll(100, "gone") with { Weight = 1e9m, Cost = 1, Available = 0 }],
            Orders = [Jobs.Pieces("a", 50, 10) with { Unit = OrderUnit.Weight }],
        };
        Assert.Equal(PlanStatus.Optimal, job.Solve("hoto").Status);
    }

    [Fact]
    public void Hoto_runs_fractions_of_divisible_stock()
    {
        var plan = Jobs.MixedFilm.Solve("hoto");
        Assert.Equal((PlanStatus.Optimal, 1.25m), (plan.Status, plan.Runs.Sum(run => run.Count)));
    }

    [Fact]
    public void Residual_rounding_rounds_down_solves_again_and_rounds_up_the_last_fraction()
    {
        var trial = (Jobs.Mixed with { Orders = [Jobs.Pieces("b", 21, 11, "g")] }).Trial();
        var columns = new ColumnGeneration(trial, CompartmentKnapsack.Fill);
        var asked = new List<double>();
        var ledger = Rounding.Residual(trial, (rest, deadline) =>
        {
            asked.Add(rest.Short(0));
            return columns.Solve(rest, deadline);
        });
        Assert.Equal([11, 3], asked);
        Assert.Equal([("b b b b", 2m), ("b b b", 1m)], ledger.Runs.Select(run => (trial.Shop.Spell(run.Pattern.Roll), run.Count)));
    }

    [Fact]
    public void Marques_prices_no_pattern_that_holds_more_than_the_order()
    {
        var job = Jobs.Mixed with { Orders = [Jobs.Pieces("b", 21, 2, "g")] };
        Assert.Contains("Linear relaxation: 1.", job.Solve("marques").Notes);
        var trial = job.Trial();
        var unrestricted = new ColumnGeneration(trial, CompartmentKnapsack.Fill).Solve(new Ledger(trial.Shop), Deadline.Never);
        Assert.Equal(0.5, unrestricted.Runs.Sum(run => run.Rolls), 9);
    }

    [Fact]
    public void Nested_columns_bound_the_roll_by_their_relaxation()
    {
        // The relaxation takes 2.5 of the intermediate 4+4+4 in a roll of 30.
        var filling = NestedColumns.Fill(Sack.Of(new Shop(Jobs.Table2 with { Orders = [.. Jobs.Table2.Orders.Skip(2)] })), Deadline.Never);
        Assert.Equal(190, filling.Load.Value);
        Assert.Equal(225, filling.Ceiling, 6);
    }

    [Fact]
    public void Gilmore_and_gomory_bound_a_job_of_three_stock_lengths()
    {
        var job = new Job
        {
            Stock = [Jobs.Roll(5, "5") with { Cost = 6 }, Jobs.Roll(6, "6") with { Cost = 7 }, Jobs.Roll(9, "9") with { Cost = 10 }],
            Orders = [Jobs.Pieces("2", 2, 20), Jobs.Pieces("3", 3, 10), Jobs.Pieces("4", 4, 20)],
        };
        var plan = job.Solve("gilmore-gomory");
        Assert.Contains("Linear relaxation: 170.", plan.Notes);
        Assert.Equal(170, plan.LowerBound, 4);
    }

    [Fact]
    public void Gilmore_and_gomory_leave_an_optional_group_unused_and_claim_no_bound_from_that()
    {
        var plan = (Jobs.Mixed with { Groups = [Jobs.Mixed.Groups[0] with { Optional = true }] }).Solve("gilmore-gomory");
        Assert.Equal(20, plan.Cost);
        Assert.True(plan.LowerBound <= 10);
    }

    [Fact]
    public void Haessler_1979_cuts_only_standard_sub_rolls()
    {
        var job = Jobs.MixedFilm with { FirstCut = new() { MaxPieces = 3 }, Orders = [Jobs.MixedFilm.Orders[1] with { Width = 23 }] };
        var sack = Sack.Of(new Shop(job));
        Assert.Equal([30, 33, 40, 50], FilmProgram.StandardWidths(sack, sack.Shop.Groups[0], 3));

        // Two strips need 46, which is no standard width.
        var run = Assert.Single(job.Solve("haessler-1979", ("widths", 3)).Runs);
        Assert.Equal((0.625m, 50m), (run.Count, Assert.Single(run.Pieces).Width!.Value));
    }

    [Fact]
    public void Cool_enumerates_in_lexicographic_order_within_its_trim()
    {
        var shop = new Shop(
            new Job { Stock = [Jobs.Roll(100)], Orders = [Jobs.Pieces("a", 45, 9), Jobs.Pieces("b", 31, 9), Jobs.Pieces("c", 24, 9)] });
        var listed = new List<string>();
        new PatternEnumerator(shop, 0, shop.WidestFirst, _ => 9) { MaxTrim = 10 }.Run(int.MaxValue, Deadline.Never, roll =>
        {
            listed.Add(shop.Spell(roll));
            return true;
        });
        Assert.Equal(["a a", "a b c", "a c c", "b b b", "c c c c"], listed);
    }

    [Fact]
    public void Cool_allows_more_trim_until_an_order_has_a_pattern_and_restarts_on_the_rest()
    {
        var job = new Job { Stock = [Jobs.Roll(100)], Orders = [Jobs.Pieces("a", 45, 7), Jobs.Pieces("b", 31, 9)] };
        var trial = job.Trial();
        Assert.Equal("a a", trial.Shop.Spell(EnumerationSystem.LedBy(trial, 0, [7, 9], 0, 10, Deadline.Never)[0]));
        Assert.Equal(["Linear relaxation: 650.", "Relaxations solved while rounding: 2."], job.Solve("cool").Notes.Take(2));
    }

    [Theory]
    [InlineData(3, 0)]
    [InlineData(1, 1)]
    public void A_pattern_that_is_rounded_up_counts_as_first_fits_where_that_placed_most_of_it(int stripsKept, int byFirstFit)
    {
        var shop = new Shop(new Job { Stock = [Jobs.Roll(100)], Orders = [Jobs.Pieces("a", 25, stripsKept), Jobs.Pieces("b", 25, 4)] });
        var ledger = new Ledger(shop);

        Rounding.Up(ledger, [(new(0, shop.FirstCut.Wrap(Enumerable.Repeat(shop.Strips[0], 4))), 0.5)]);

        Assert.Equal((1, byFirstFit), ledger.CountRolls());
    }
}
