using static Slitwise.Tests.Verification.Mill;

namespace Slitwise.Tests.Finishing;

public class SequencingTests
{
    [Theory]
    [InlineData(7)]
    [InlineData(300)]
    public void A_shuffled_chain_of_orders_is_cut_along_the_chain(int length)
    {
        var job = Book([.. Enumerable.Range(0, length + 1).Select(i => 100m + (37 * i % 307))]);
        var runs = Enumerable.Range(0, length).Select(i => Cutting(1, Piece.Strip($"{i}"), Piece.Strip($"{i + 1}"))).ToArray();
        new Random(1).Shuffle(runs);
        Assert.Equal(2, PlanFigures.Of(job, PlanFinisher.Finish(job, runs, 0)).MostOpenOrders);
    }

    [Fact]
    public void A_width_that_runs_share_goes_to_the_left_so_that_its_knives_stay()
    {
        var job = Book(50, 301, 302, 303);
        var plan = PlanFinisher.Finish(job, [.. Enumerable.Range(1, 3).Select(i => Cutting(1, Piece.Strip($"{i}"), Piece.Strip("0", 4)))], 0);
        Assert.Equal([6, 1, 1], PlanLayout.Of(job, plan).Runs.Select(run => run.Roll.KnifeMoves));
    }

    [Fact]
    public void Knives_also_stay_where_different_widths_add_up_alike()
    {
        // 70 + 30 = 100, which the knife only meets if the widest piece goes last.
        var job = Book(70, 30, 100, 223);
        var plan = PlanFinisher.Finish(job, [Cutting(1, Piece.Strip("3"), Piece.Strip("0"), Piece.Strip("1")), Cutting(1, Piece.Strip("2"))], 0);
        Assert.Equal(4, PlanFigures.Of(job, plan).KnifeMoves);
    }

    [Fact]
    public void A_groups_settings_share_knives_too()
    {
        var book = Book(50, 301, 302);
        var job = book with { Groups = [new Group { Id = "g" }], Orders = [.. book.Orders.Select(order => order with { Group = "g" })] };
        var run = Cutting(1, [.. Enumerable.Range(1, 2).Select(i => Piece.Intermediate("g", 460, 1, [Piece.Strip($"{i}"), Piece.Strip("0", 3)]))]);
        Assert.Equal(4 + 1, PlanFigures.Of(job, PlanFinisher.Finish(job, [run], 0)).Cuts[1].KnifeMoves);
    }

    [Theory]
    [InlineData(1, 20, 15)]
    [InlineData(2, 60, 40)]
    [InlineData(3, 2000, 500)]
    public void Sequencing_changes_nothing_but_the_order_and_improves_on_chance(int seed, int runCount, int orderCount)
    {
        var random = new Random(seed);
        var job = Book([.. Enumerable.Range(0, orderCount).Select(_ => 10m * random.Next(4, 12))]) with
        {
            FirstCut = new Cut(),
            Slitters = [new Slitter { Id = "x", SetupCost = 1, Kerf = 1 }, new Slitter { Id = "y", SetupCost = 2, EdgeTrim = 3 }],
        };
        var runs = Enumerable.Range(0, runCount).Select(_ =>
        {
            var near = random.Next(orderCount - 4);
            var pieces = Enumerable.Range(0, 3).Select(_ => Piece.Strip($"{near + random.Next(5)}", random.Next(1, 3)));
            return Cutting(random.Next(1, 4), [.. pieces]) with { Slitter = near < orderCount / 2 ? "y" : "x" };
        }).ToList();
        var plan = PlanFinisher.Finish(job, runs, 0);
        var (before, after) = (PlanFigures.Of(job, Plans.FromRuns(job, runs)), PlanFigures.Of(job, plan));

        Assert.Equal(before.Cost, after.Cost);
        Assert.Equal(before.Orders.Select(order => order.Made), after.Orders.Select(order => order.Made));
        Assert.InRange(after.KnifeMoves, 1, before.KnifeMoves * 0.8);
        Assert.InRange(after.MostOpenOrders, 1, before.MostOpenOrders - 1);
        Assert.Equal(plan.Runs.Select(run => run.Slitter).Order(), plan.Runs.Select(run => run.Slitter));

        var settings = PlanLayout.Of(job, plan).Runs.Select(run => (run.Run.Slitter, run.Roll.Setting, Knives: string.Join(' ', run.Roll.Knives))).ToList();
        Assert.Equal(after.KnifeSettings, settings.Where((setting, i) => i == 0 || setting != settings[i - 1]).Count());

        runs.Reverse();
        Assert.Equal(plan.Runs.Select(Text), PlanFinisher.Finish(job, runs, 0).Runs.Select(Text));
    }

    private static string Text(Run run) => string.Join(' ', run.Pieces.Select(piece => $"{piece.Count}x{piece.Order}"));

    private static Job Book(params decimal[] widths) => new()
    {
        FirstCut = new Cut { EdgeTrim = 10 },
        Stock = [Coil with { Width = 1000 }],
        Orders = [.. widths.Select((width, i) => new Order { Id = $"{i}", Width = width, Quantity = 0, AnySurplus = true })],
    };
}
