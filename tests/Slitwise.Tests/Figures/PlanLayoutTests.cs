using Slitwise.Tests.Verification;
using static Slitwise.Tests.Verification.Mill;

namespace Slitwise.Tests.Figures;

public class PlanLayoutTests
{
    [Fact]
    public void Pieces_and_knives_lie_from_half_the_edge_trim_with_kerfs_between()
    {
        var run = PlanLayout.Of(With(Pass with { Elongation = 2, MaxWeight = 200 }), Claiming(Mill.Run with { Remnant = 19 })).Runs[0];
        var intermediate = run.Roll.Pieces[2];

        Assert.Equal(
            [("1.1", PieceKind.Strip, 2m, 200m), ("1.2", PieceKind.Strip, 23m, 200m), ("1.3", PieceKind.Intermediate, 44m, 340m), ("1.4", PieceKind.Remnant, 79m, 190m)],
            run.Roll.Pieces.Select(piece => (piece.Label, piece.Kind, piece.Left, piece.Weight!.Value)));
        Assert.Equal([2, 22, 43, 78, 98], run.Roll.Knives);
        Assert.Equal((0m, 11m), (run.Roll.Unused, run.Trim));
        Assert.Equal((50m, 2, 2m), (intermediate.Length, intermediate.Parts, intermediate.Inside!.Unused));
        Assert.Equal([("1.3.1", 1m, 45m, 100m), ("1.3.2", 16m, 60m, 100m)], intermediate.Inside.Pieces.Select(piece => (piece.Label, piece.Left, piece.Offset, piece.Length!.Value)));
    }

    [Fact]
    public void No_knife_stands_on_the_edge_of_a_roll() =>
        Assert.Equal([20, 40, 60, 80], PlanLayout.Of(Mill.Job with { FirstCut = new Cut() }, Claiming(Cutting(1, Piece.Strip("A", 5)))).Runs[0].Roll.Knives);

    [Fact]
    public void Knife_moves_follow_each_slitter_apart()
    {
        var job = WithSlitters(new Slitter { Id = "x" }, new Slitter { Id = "y" });
        var layout = PlanLayout.Of(job, Claiming(Strips("x", 2), Strips("y", 4), Strips("x", 3), Strips("y", 4)));
        Assert.Equal([(1, 2), (1, 4), (2, 1), (1, 0)], layout.Runs.Select(run => (run.Roll.Setting, run.Roll.KnifeMoves)));

        static Run Strips(string slitter, int count) => Cutting(1, Piece.Strip("A", count)) with { Slitter = slitter };
    }

    [Fact]
    public void A_groups_work_is_gathered_by_knife_setting()
    {
        var plan = Claiming(Cutting(2, Intermediate(34), Intermediate(47, strips: 3)), Cutting(5, Intermediate(32, count: 2)));
        var work = Assert.Single(PlanLayout.Of(Mill.Job, plan).Groups);
        Assert.Equal(
            [(1, 12m, "1.1 2.1 2.2", 3), (2, 2m, "1.2", 1)],
            work.Settings.Select(setting => (setting.Number, setting.Count, string.Join(' ', setting.Items.Select(item => item.Intermediate.Label)), setting.Roll.KnifeMoves)));
    }

    [Fact]
    public void A_parent_groups_work_comes_before_its_childs()
    {
        var job = Mill.Job with { Groups = [Pass with { Parent = "top" }, new Group { Id = "top" }] };
        var layout = PlanLayout.Of(job, Claiming(Cutting(1, Piece.Intermediate("top", 40, 1, [Intermediate(34)]))));
        Assert.Equal(["top", "pass"], layout.Groups.Select(work => work.Group.Id));
    }
}
