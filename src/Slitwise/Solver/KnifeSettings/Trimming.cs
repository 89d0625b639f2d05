using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings;

/// <summary>The last word on ties: joins intermediates and leaves out surplus strips wherever that costs no setting.</summary>
internal static class Trimming
{
    private const long MostEffort = EffortCounter.PerSecond / 50;

    public static Draft Apply(Draft draft, Deadline deadline)
    {
        var effort = 0L;
        for (var s = 0; s < draft.Settings.Count && effort < MostEffort && !deadline.Passed; s++)
        {
            foreach (var change in Changes(draft, draft.Settings[s]))
            {
                effort += 2 * draft.Effort;
                if (Changed(draft, draft.Settings[s], change) is { } leaner && leaner.Score.Beats(draft.Score))
                {
                    (draft, s) = (leaner, s - 1);
                    break;
                }
            }
        }

        return draft;
    }

    /// <summary>Each is made to every roll on the setting, so that they still share one; it gives null for a roll that it does not suit.</summary>
    private static IEnumerable<Func<Slit, Slit?>> Changes(Draft draft, Setting setting)
    {
        var first = setting.Uses[0].Slit;
        foreach (var (strip, _) in first.Takes)
        {
            if (draft.Solution.Made[strip.Demand] - strip.Yield * draft.Batches[setting.Uses[0].Batch].Count >= draft.Problem.Demands[strip.Demand].Least - Demand.Noise)
            {
                yield return slit => Without(slit, strip.Demand);
            }
        }

        foreach (var (one, other) in Pairs(first).Select(pair => (first.Inner[pair.One].Width, first.Inner[pair.Other].Width)).Distinct())
        {
            yield return slit => Pairs(slit).Where(pair => slit.Inner[pair.One].Width == one && slit.Inner[pair.Other].Width == other)
                .Select(pair => new Slit(slit.Stage, slit.Takes, [Join(slit.Inner[pair.One], slit.Inner[pair.Other]), .. slit.Inner.Where((_, i) => i != pair.One && i != pair.Other)], slit.Width))
                .FirstOrDefault();
        }
    }

    private static IEnumerable<(int One, int Other)> Pairs(Slit slit) =>
        from one in Enumerable.Range(0, slit.Inner.Length)
        from other in Enumerable.Range(0, one)
        where slit.Inner[one].Stage == slit.Inner[other].Stage && slit.Inner[one].Need + slit.Inner[other].Content <= slit.Inner[one].Stage.MaxWidth
        select slit.Inner[one].Width >= slit.Inner[other].Width ? (one, other) : (other, one);

    private static Slit Join(Slit one, Slit other) => new(
        one.Stage, [.. one.Takes.Concat(other.Takes).GroupBy(take => take.Strip).Select(same => new Take(same.Key, same.Sum(take => take.Count)))], [.. one.Inner, .. other.Inner]);

    private static Slit? Without(Slit slit, int demand) => Array.Exists(slit.Takes, take => take.Strip.Demand == demand)
        ? new Slit(slit.Stage, [.. slit.Takes.Select(take => take.Strip.Demand == demand ? take with { Count = take.Count - 1 } : take).Where(take => take.Count > 0)], slit.Inner, slit.Stage.Pad ? slit.Width : null)
        : null;

    private static Draft? Changed(Draft draft, Setting setting, Func<Slit, Slit?> change)
    {
        var batches = draft.Batches.ToArray();
        foreach (var b in setting.Uses.Select(use => use.Batch).Distinct())
        {
            var root = Replace(batches[b].Pattern.Root);
            batches[b] = Pattern.Of(batches[b].Pattern.Source, root.Takes, root.Inner) is { } pattern ? batches[b] with { Pattern = pattern } : batches[b];
        }

        return Draft.Of(draft.Problem, batches);

        Slit Replace(Slit slit) => slit.Setting == setting.Key ? change(slit) ?? slit : new Slit(slit.Stage, slit.Takes, Array.ConvertAll(slit.Inner, Replace), slit.Width);
    }
}
