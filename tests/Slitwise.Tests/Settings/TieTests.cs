using Slitwise.Tests.Planning;

namespace Slitwise.Tests.Settings;

public class TieTests
{
    private static readonly Job Bars = Jobs.Classic(6000, (2000, 3), (1000, 4), (1500, 2)) with
    {
        Remnants = new RemnantRule { MinWidth = 500, Value = 0.8m },
    };

    [Fact]
    public void An_order_gets_its_quantity_where_the_strip_would_be_scrapped()
    {
        var job = new Job
        {
            FirstCut = new Cut { EdgeTrim = 6 },
            Stock = [new Stock { Id = "coil", Width = 1200, Weight = 6000, Available = 1 }],
            Orders = [new Order { Id = "A", Width = 108, Unit = OrderUnit.Weight, Quantity = 5940, Min = 5346, Max = 6534 }],
        };
        Assert.Equal([11], Strips(job));
    }

    [Fact]
    public void A_quantity_ranks_before_a_setting()
    {
        // Nine strips are three rolls on one setting. The eleven ordered need a second, but no further roll.
        var job = Jobs.Classic(100, (25, 11));
        Assert.Equal([11], Strips(job with { Orders = [job.Orders[0] with { Min = 9 }] }));
    }

    [Fact]
    public void Strips_change_rolls_to_make_room_for_a_quantity()
    {
        // Only with 50 + 50 on one roll does the other have room for the filler.
        var job = Jobs.Classic(100, (50, 2), (30, 2), (40, 1));
        job = job with { Orders = [job.Orders[0], job.Orders[1], job.Orders[2] with { Min = 0 }] };
        var start = Plans.FromRuns(job, [new Run { Stock = "roll", Count = 2, Pieces = [Piece.Strip("o0"), Piece.Strip("o1")] }]);
        Assert.Equal([2, 2, 1], Strips(job, Planner.Improve(job, start, Jobs.Patient)));
    }

    [Fact]
    public void No_quantity_is_bought_with_a_roll_or_a_setup()
    {
        var job = Jobs.Classic(100, (25, 9));
        Assert.Equal([8], Strips(job with { Orders = [job.Orders[0] with { Min = 5 }] }));

        job = Jobs.Classic(100, (25, 11)) with { FirstCut = new Cut { SetupCost = 0.1m } };
        Assert.Equal([9], Strips(job with { Orders = [job.Orders[0] with { Min = 9 }] }));
    }

    [Fact]
    public void Fewer_settings_rank_before_a_wide_offcut_unless_that_is_asked_for()
    {
        Assert.Equal(2, PlanFigures.Of(Bars, Planner.Solve(Bars, Jobs.Patient)).KnifeSettings);
        var plan = Planner.Solve(Bars with { PreferOffcut = true }, Jobs.Patient);
        Assert.Equal(5000, plan.Runs.Max(run => run.Remnant));
    }

    [Fact]
    public void Of_plans_with_as_many_settings_the_one_with_the_widest_remnant_wins()
    {
        var job = Jobs.Classic(100, (41, 1), (37, 1), (22, 1), (13, 1)) with { Remnants = new RemnantRule { MinWidth = 5, Value = 0.5m } };
        Run[] runs =
        [
            new() { Stock = "roll", Count = 1, Pieces = [Piece.Strip("o0"), Piece.Strip("o3")], Remnant = 46 },
            new() { Stock = "roll", Count = 1, Pieces = [Piece.Strip("o1"), Piece.Strip("o2")], Remnant = 41 },
        ];
        Assert.Equal(87, Planner.Improve(job, Plans.FromRuns(job, runs), Jobs.Patient).Runs.Max(run => run.Remnant));
    }

    private static int[] Strips(Job job, Plan? plan = null)
    {
        var runs = (plan ?? Planner.Solve(job, Jobs.Patient)).Runs;
        var strips = runs.SelectMany(run => run.Pieces, (run, piece) => (piece.Order, Count: (int)run.Count * piece.Count)).ToList();
        return [.. job.Orders.Select(order => strips.Where(strip => strip.Order == order.Id).Sum(strip => strip.Count))];
    }
}
