using Slitwise.Solver.Instance;

namespace Slitwise.Solver.ColumnGeneration;

/// <summary>How many intermediates of each group the strips still wanted need at least, by counting arguments.</summary>
internal sealed class GroupFloors
{
    private readonly Shape?[] shapes;

    public GroupFloors(Problem problem)
    {
        shapes = new Shape?[problem.Job.Groups.Count];
        if (shapes.Length == 0 || Array.Exists(problem.Sources, source => source.Divisible))
        {
            return;
        }

        var homes = new Dictionary<string, int>();
        foreach (var group in problem.Job.Groups)
        {
            homes[group.Id] = homes.Count;
        }

        foreach (var root in problem.Sources.Select(source => source.Root).Distinct())
        {
            foreach (var stage in root.Tree().Skip(1))
            {
                var shape = shapes[stage.Group] ??= new Shape { Kerf = stage.Kerf };
                shape.Room = Math.Max(shape.Room, stage.Room(stage.MaxWidth));
                shape.Pieces = Math.Max(shape.Pieces, stage.Children.Length == 0 ? stage.MaxPieces : int.MaxValue);
            }
        }

        for (var d = 0; d < problem.Demands.Length; d++)
        {
            var group = problem.Job.Orders[d].Group is { } id ? problem.Job.Groups[homes[id]] : null;
            for (var own = true; group is not null; group = group.Parent is { } parent ? problem.Job.Groups[homes[parent]] : null, own = false)
            {
                if (problem.Demands[d].Needed && !(own && group.Optional) && shapes[homes[group.Id]] is { } shape)
                {
                    shape.Demands.Add((d, own ? shape.Kerf : 0));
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

        // Each sum is over a dual feasible function (Fekete and Schepers): the shares in one intermediate add up to at most 1.
        Span<double> sums = stackalloc double[8];
        foreach (var (demand, kerf) in shape.Demands)
        {
            var (strips, span) = (left.Demands[demand].FewestStrips, left.Demands[demand].Width + kerf);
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
