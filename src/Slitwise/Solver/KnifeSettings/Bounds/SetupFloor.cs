using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Plans;

namespace Slitwise.Solver.KnifeSettings.Bounds;

/// <summary>Every plan has at least so many settings that are not locked on these cuts together.</summary>
internal readonly record struct CutFloor(int[] Cuts, int Settings);

/// <summary>The knife settings that the widths of a problem need, whatever their quantities.</summary>
/// <remarks>
/// A width that only one cut can make, and that no locked run has there, is in one of that cut's new settings. With n such widths,
/// <code>settings &gt;= n / (most widths on a roll)   and   settings &gt;= (sum of the n widths) / (widest roll less its edge trim).</code>
/// A cut that all strips of some order pass through needs a setting in any case. The first cuts of all slitters count as one cut.
/// </remarks>
internal static class SetupFloor
{
    private const int FirstCuts = -1;

    /// <summary>The fewest settings that are not locked, and the least that they cost.</summary>
    public static (int Settings, double Cost) Of(Problem problem)
    {
        var floors = ByCut(problem);
        return (floors.Sum(floor => floor.Settings), floors.Sum(floor => floor.Settings * floor.Cuts.Min(cut => problem.SetupCosts[cut])));
    }

    public static List<CutFloor> ByCut(Problem problem)
    {
        var passed = new HashSet<int>();
        var ownWidths = new HashSet<(int Cut, long Width)>();
        foreach (var ways in problem.Roots.SelectMany(root => WaysToMake(problem, root, [])).GroupBy(way => way.Strip.Demand))
        {
            if (problem.Demands[ways.Key].Required > Demand.Noise)
            {
                passed.UnionWith(ways.First().Path.Where(cut => ways.All(way => way.Path.Contains(cut))));
                if (ways.Select(way => (way.Path[^1], way.Strip.Width)).Distinct().ToList() is [var only])
                {
                    ownWidths.Add(only);
                }
            }
        }

        var locked = LockedWidths.Of(problem.Job);
        var widthsByCut = ownWidths.ToLookup(own => own.Cut, own => own.Width);
        var floors = new List<CutFloor>();
        foreach (var stages in problem.Roots.SelectMany(root => root.Tree()).GroupBy(stage => CutOf(problem, stage)))
        {
            int[] cuts = [.. stages.Select(stage => stage.Cut).Distinct()];
            var free = cuts.SelectMany(cut => locked[cut]).ToHashSet();
            var forPassing = passed.Contains(stages.Key) && free.Count == 0 ? 1 : 0;
            floors.Add(new CutFloor(cuts, Math.Max(forPassing, ToHold([.. widthsByCut[stages.Key].Except(free)], stages))));
        }

        return floors;
    }

    private static int CutOf(Problem problem, CutStage stage) => stage.Cut < problem.Job.Groups.Count ? stage.Cut : FirstCuts;

    private static int ToHold(List<long> widths, IEnumerable<CutStage> stages)
    {
        const double Rounding = 1e-9;
        var mostWidths = stages.Max(stage => Math.Min(stage.MaxDistinct, Math.Min(stage.MaxPieces, Math.Max(1, stage.PiecesThatFit))));
        var byCount = (double)widths.Count / mostWidths;
        var byWidth = widths.Sum(width => (double)width) / stages.Max(stage => stage.MaxWidth - stage.EdgeTrim);
        return (int)Math.Ceiling(Math.Max(byCount, byWidth - Rounding));
    }

    /// <summary>Each strip of a stage and of those below it, with the cuts that lead to it.</summary>
    private static IEnumerable<(Strip Strip, int[] Path)> WaysToMake(Problem problem, CutStage stage, int[] above)
    {
        int[] path = [.. above, CutOf(problem, stage)];
        return stage.Strips.Select(strip => (strip, path)).Concat(stage.Children.SelectMany(child => WaysToMake(problem, child, path)));
    }
}
