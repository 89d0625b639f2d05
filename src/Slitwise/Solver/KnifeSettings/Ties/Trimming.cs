using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Plans;

namespace Slitwise.Solver.KnifeSettings.Ties;

/// <summary>Joins intermediates and leaves out surplus strips wherever that costs no setting.</summary>
internal static class Trimming
{
    public static ScoredPlan Apply(ScoredPlan plan, Deadline deadline) => SettingEdits.Descend(plan, Neighbours, deadline);

    private static IEnumerable<ScoredPlan?> Neighbours(ScoredPlan plan, Setting setting)
    {
        var (batch, first) = setting.Uses[0];
        foreach (var (strip, _) in first.Takes)
        {
            var demand = plan.Problem.Demands[strip.Demand];
            var left = plan.Solution.Made[strip.Demand] - (strip.Yield * plan.Batches[batch].Count);
            if (left >= Math.Max(demand.Least, demand.SurplusFrom) - Demand.Noise)
            {
                yield return SettingEdits.OnAllRolls(plan, setting, slit => SettingEdits.Without(slit, strip));
            }
        }

        foreach (var widths in Pairs(first).Select(pair => WidthsOf(first, pair)).Distinct())
        {
            yield return SettingEdits.OnAllRolls(plan, setting, slit => Joined(slit, widths));
        }
    }

    private static (long, long) WidthsOf(Slit slit, (int Wider, int Other) pair) =>
        (slit.Inner[pair.Wider].Width, slit.Inner[pair.Other].Width);

    /// <summary>The intermediates of a roll that could be one.</summary>
    private static IEnumerable<(int Wider, int Other)> Pairs(Slit slit) =>
        from i in Enumerable.Range(0, slit.Inner.Length)
        from j in Enumerable.Range(0, i)
        let one = slit.Inner[i]
        let other = slit.Inner[j]
        where one.Stage == other.Stage && one.Need + other.Content <= one.Stage.MaxWidth
        select one.Width >= other.Width ? (i, j) : (j, i);

    private static Slit? Joined(Slit slit, (long, long) widths)
    {
        if (Pairs(slit).Where(pair => WidthsOf(slit, pair) == widths).Take(1).ToList() is not [var (i, j)])
        {
            return null;
        }

        var one = slit.Inner[i];
        var other = slit.Inner[j];
        var joined = new Slit(one.Stage, SettingEdits.Merged(one.Takes.Concat(other.Takes)), [.. one.Inner, .. other.Inner]);
        return new Slit(slit.Stage, slit.Takes, [joined, .. slit.Inner.Where((_, k) => k != i && k != j)], slit.Width);
    }
}
