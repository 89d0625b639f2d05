using static Slitwise.Tests.Verification.Mill;

namespace Slitwise.Tests.Figures;

public class MillRuleFiguresTests
{
    private static readonly Job Plain = Verification.Mill.Job;
    private static readonly Job Flawed = With(Coil with { Defects = [new(60, 70), new(0, 10)] });

    private static readonly Job Film = Plain with
    {
        Stock = [Coil with { Divisible = true, Available = 2, MinRest = 0.1m, MinShare = 0.1m }],
        Orders = [A with { RollLength = 10, Quantity = 99 }],
    };

    [Fact]
    public void Pieces_start_at_the_left_of_their_lanes_in_whatever_order_they_are_listed()
    {
        var run = Cutting(1, Piece.Strip("A") with { Lane = 3 }, Piece.Strip("A", 2) with { Lane = 2 });
        var roll = PlanLayout.Of(Flawed, Claiming(run)).Runs[0].Roll;
        Assert.Equal([0, 50, 28], roll.Lanes.Select(lane => lane.Width));
        Assert.Equal([(10, 2), (31, 2), (70, 3)], roll.Pieces.Select(piece => ((int)piece.Left, piece.Lane ?? 0)));
        Assert.Equal([10, 30, 51, 70, 90], roll.Knives);
        Assert.Equal(9 + 8, roll.Unused);
    }

    [Fact]
    public void A_lane_that_is_too_full_shows_as_unused_width_below_zero() =>
        Assert.Equal(-13, PlanLayout.Of(Flawed, Claiming(Cutting(1, Piece.Strip("A", 2) with { Lane = 3 }))).Runs[0].Roll.Unused);

    [Fact]
    public void Finishing_keeps_lanes_and_widths_apart_and_merges_only_what_is_equal()
    {
        var job = Flawed with { Orders = [A with { OtherWidths = [25], AnySurplus = true }] };
        var mixed = Cutting(1, Piece.Strip("A") with { Lane = 3, Width = 25 }, Piece.Strip("A") with { Lane = 2, Width = 20 });
        var swapped = Cutting(1, Piece.Strip("A") with { Lane = 2, Width = 25 }, Piece.Strip("A") with { Lane = 3 });
        var runs = PlanFinisher.Finish(job, [mixed, swapped, mixed], double.NegativeInfinity).Runs;
        Assert.Equal(
            ["1: 25@2 @3", "2: @2 25@3"],
            runs.Select(run => $"{run.Count}: {string.Join(' ', run.Pieces.Select(piece => $"{piece.Width}@{piece.Lane}"))}").Order());
    }

    [Fact]
    public void Finishing_fills_in_and_adds_up_sets_and_the_layout_numbers_the_passes()
    {
        var two = Cutting(0.4m, Piece.Strip("A", 2));
        var plan = PlanFinisher.Finish(Film, [two, Cutting(0.2m, Piece.Strip("A", 3)), two with { Sets = 2 }], double.NegativeInfinity);
        Assert.Equal([1, 4], plan.Runs.Select(run => run.Sets).Order());

        var passes = PlanLayout.Of(Film, plan).Runs.Select(run => run.Pass!).ToList();
        Assert.Equal([new CoilPass(1, 2, 0, plan.Runs[0].Count), new CoilPass(2, 2, plan.Runs[0].Count, 1)], passes);
    }

    [Theory]
    [InlineData(0, 2, 3)]
    [InlineData(50, 3, 2)]
    public void A_coil_stays_on_for_all_its_passes_unless_a_setup_costs_more_than_a_rewind(int setupCost, int coilsLoaded, int settingsMade)
    {
        var coil = Film.Stock[0] with { Available = 1, RewindCost = 10 };
        var job = Film with { FirstCut = new Cut { SetupCost = setupCost }, Stock = [coil, coil with { Id = "other" }] };
        var passes = from stock in job.Stock from strips in Enumerable.Range(2, 2) select Cutting(0.4m, Piece.Strip("A", strips)) with { Stock = stock.Id };
        var runs = PlanFinisher.Finish(job, [.. passes], double.NegativeInfinity).Runs;
        int Stretches<T>(Func<Run, T> key) => 1 + runs.Zip(runs.Skip(1)).Count(pair => !Equals(key(pair.First), key(pair.Second)));
        Assert.InRange(Stretches(run => run.Stock), coilsLoaded, setupCost == 0 ? coilsLoaded : runs.Count);
        Assert.Equal(settingsMade, Stretches(run => run.Pieces[0].Count));
    }

    [Fact]
    public void The_rest_of_a_coil_goes_back_to_stock_as_a_shorter_coil()
    {
        var plan = Plans.FromRuns(Film, [Cutting(0.6m, Piece.Strip("A"))]);
        Assert.Equal(0.4m, PlanFigures.Of(Film, plan).Stock[0].Rest);
        Assert.Equal(
            [("coil", 1, 50, 1000, 200, 0.1m), ("coil-rest", 1, 20, 400, 80, 0.25m)],
            StockAfter.Of(Film, plan).Select(stock => (stock.Id, stock.Available, stock.Length, stock.Weight, stock.Cost, stock.MinRest)));
    }

    [Fact]
    public void Parting_across_the_roll_parts_its_remnant_too()
    {
        var job = Plain with
        {
            FirstCut = new Cut { PartTogether = true },
            Stock = [Coil with { Available = 1 }],
            Orders = [A with { MaxCoilWeight = 100 }],
            Remnants = new RemnantRule { MinWidth = 10 },
        };
        var plan = Plans.FromRuns(job, [Cutting(1, Piece.Strip("A")) with { Remnant = 80 }]);
        var remnant = Assert.Single(StockAfter.Of(job, plan));
        Assert.Equal((2, 400, 25), (remnant.Available, remnant.Weight, remnant.Length));
    }

    [Fact]
    public void An_intermediate_in_stock_is_slit_with_its_groups_other_work_on_the_same_setting()
    {
        var job = Plain with { Stock = [Coil, Coil with { Id = "rolled", Width = 40, Group = "pass" }], Orders = [B] };
        var fromStock = new Run { Stock = "rolled", Count = 1, Pieces = [Piece.Strip("B", 2)] };
        var plan = PlanFinisher.Finish(job, [fromStock, Cutting(1, Intermediate(34))], double.NegativeInfinity);
        var setting = Assert.Single(PlanLayout.Of(job, plan).Groups[0].Settings);
        Assert.Equal(["1.1", "2"], setting.Items.Select(item => item.Intermediate.Label));

        var figures = PlanFigures.Of(job, plan);
        Assert.Equal((2, 1, 2), (figures.Rolls, figures.Intermediates, figures.KnifeSettings));
        Assert.Equal(3, figures.Cuts[1].KnifeMoves);
    }
}
