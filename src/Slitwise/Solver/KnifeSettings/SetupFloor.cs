using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings;

/// <summary>What every plan needs in knife settings: each width that only one cut can make is in one of that cut's settings.</summary>
internal static class SetupFloor
{
    /// <summary>The fewest settings that are not locked, and the least that they cost.</summary>
    public static (int Settings, double Cost) Of(Problem problem)
    {
        // The first cuts of all slitters count as one cut here, under the group -1.
        var paths = new HashSet<int>?[problem.Demands.Length];
        var makers = new int?[problem.Demands.Length];
        var stages = new List<CutStage>();
        foreach (var root in problem.Sources.Select(source => source.Root).Distinct())
        {
            Visit(root, []);
        }

        var locked = LockedWidths.Of(problem.Job);
        var needed = Enumerable.Range(0, paths.Length).Where(d => problem.Demands[d].Needed && paths[d] is not null).ToList();
        var (passed, own) = (needed.SelectMany(d => paths[d]!).ToHashSet(), needed.ToLookup(d => makers[d], d => problem.Demands[d].Width));
        var (settings, cost) = (0, 0.0);
        foreach (var cut in stages.GroupBy(stage => stage.Group))
        {
            var free = cut.Select(stage => stage.Cut).Distinct().SelectMany(index => locked[index]).ToHashSet();
            var widths = own[cut.Key].Distinct().Where(width => !free.Contains(width)).ToList();
            var fewest = Math.Max(
                passed.Contains(cut.Key) && free.Count == 0 ? 1 : 0,
                (int)Math.Ceiling(Math.Max(
                    widths.Count / (double)cut.Max(stage => Math.Min(stage.MaxDistinct, Math.Min(stage.MaxPieces, Math.Max(1, stage.PiecesThatFit)))),
                    (widths.Sum(width => (double)width) / cut.Max(stage => stage.MaxWidth - stage.EdgeTrim)) - 1e-9)));
            (settings, cost) = (settings + fewest, cost + (fewest * cut.Min(stage => problem.SetupCosts[stage.Cut])));
        }

        return (settings, cost);

        void Visit(CutStage stage, int[] above)
        {
            int[] path = [.. above, stage.Group];
            stages.Add(stage);
            foreach (var strip in stage.Strips)
            {
                var d = strip.Demand;
                makers[d] = paths[d] is null || makers[d] == stage.Group ? stage.Group : null;
                (paths[d] ??= [.. path]).IntersectWith(path);
            }

            Array.ForEach(stage.Children, child => Visit(child, path));
        }
    }
}
