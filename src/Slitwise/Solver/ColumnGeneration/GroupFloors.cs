using Slitwise.Solver.Instance;

namespace Slitwise.Solver.ColumnGeneration;

/// <summary>How many intermediates of each group the strips still wanted need at least, by counting arguments.</summary>
/// <remarks>
/// If f gives each strip a share such that the shares in any one intermediate add up to at most 1 (a dual feasible function),
/// then intermediates &gt;= ceil(sum of f over all strips). Three kinds of f are tried: the strip's share of the room, its share of
/// the knives, and Fekete and Schepers' floor(k * span / room) / (k - 1) for k up to 7.
/// </remarks>
internal sealed class GroupFloors
{
    private const int Functions = 8;

    private readonly Shape?[] shapes;

    public GroupFloors(Problem problem)
    {
        shapes = new Shape?[problem.Job.Groups.Count];
        if (shapes.Length == 0 || problem.HasFractions || !problem.Switches.IsOn(Technique.GroupFloors))
        {
            return;
        }

        var homes = new Dictionary<string, int>();
        foreach (var group in problem.Job.Groups)
        {
            homes[group.Id] = homes.Count;
        }

        foreach (var root in problem.Roots)
        {
            foreach (var stage in root.Tree().Skip(1))
            {
                var shape = shapes[stage.Group] ??= new Shape { Kerf = stage.Kerf };
                shape.Room = Math.Max(shape.Room, stage.Room(stage.MaxWidth));
                shape.Pieces = Math.Max(shape.Pieces, stage.Children.Length == 0 ? stage.MaxPieces : int.MaxValue);
            }
        }

        // A strip that can be cut from an intermediate in stock needs none of that group, nor of those above it.
        var inStock = problem.Sources.Select(source => problem.Job.Stock[source.Stock].Group).OfType<string>().ToHashSet();
        for (var d = 0; d < problem.Demands.Length; d++)
        {
            var own = problem.Demands[d].Needed ? problem.Job.Orders[d].Group : null;
            for (var id = own; id is not null && !inStock.Contains(id); id = problem.Job.Groups[homes[id]].Parent)
            {
                var mayBypass = id == own && problem.Job.Groups[homes[id]].Optional;
                if (!mayBypass && shapes[homes[id]] is { } shape)
                {
                    shape.Demands.Add((d, id == own ? shape.Kerf : 0));
                }
            }
        }
    }

    public double Of(int group, Problem left)
    {
        if (shapes[group] is not { } shape)
        {
            return 0;
        }

        Span<double> sums = stackalloc double[Functions];
        foreach (var (demand, kerf) in shape.Demands)
        {
            var strips = left.Demands[demand].FewestStrips;
            var span = left.Demands[demand].Width + kerf;
            sums[0] += strips * span / shape.Room;
            sums[1] += strips / shape.Pieces;
            for (var parts = 2; strips > 0 && parts < sums.Length; parts++)
            {
                var (whole, rest) = Math.DivRem(parts * span, shape.Room);
                sums[parts] += strips * (rest == 0 ? (double)whole / parts : (double)whole / (parts - 1));
            }
        }

        var most = 0.0;
        foreach (var sum in sums)
        {
            most = Math.Max(most, Math.Ceiling((sum * (1 - 1e-12)) - 1e-9));
        }

        return most;
    }

    private sealed class Shape
    {
        public List<(int Demand, long Kerf)> Demands { get; } = [];

        public long Kerf { get; init; }

        public long Room { get; set; }

        public int Pieces { get; set; }
    }
}
