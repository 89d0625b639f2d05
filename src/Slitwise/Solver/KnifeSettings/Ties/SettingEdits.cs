using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Plans;

namespace Slitwise.Solver.KnifeSettings.Ties;

/// <summary>Another roll in place of this one; null if the edit does not suit it.</summary>
internal delegate Slit? RollEdit(Slit slit);

/// <summary>Small edits to rolls, and a descent that makes them for as long as they give a better plan.</summary>
internal static class SettingEdits
{
    /// <summary>Goes through the settings, and stays with each for as long as one of its neighbouring plans is better.</summary>
    public static ScoredPlan Descend(ScoredPlan plan, Func<ScoredPlan, Setting, IEnumerable<ScoredPlan?>> neighbours, Deadline deadline)
    {
        var effort = 0L;
        var s = 0;
        while (s < plan.Settings.Count && effort < SettingsParameters.Polish.MostEffortOfEdits && !deadline.Passed)
        {
            var before = plan;
            foreach (var neighbour in neighbours(plan, plan.Settings[s]))
            {
                effort += 2 * plan.Effort;
                plan = plan.OrBetter(neighbour);
                if (plan != before || effort >= SettingsParameters.Polish.MostEffortOfEdits)
                {
                    break;
                }
            }

            s += plan == before ? 1 : 0;
        }

        return plan;
    }

    /// <summary>The plan with an edit made to every roll on a setting that it suits, so that they may still share one.</summary>
    public static ScoredPlan? OnAllRolls(ScoredPlan plan, Setting setting, RollEdit edit)
    {
        Batch[] batches = [.. plan.Batches];
        var changed = false;
        foreach (var b in setting.Uses.Select(use => use.Batch).Distinct())
        {
            if (Edited(batches[b].Pattern, slit => slit.Setting == setting.Key, edit) is { } pattern)
            {
                batches[b] = batches[b] with { Pattern = pattern };
                changed = true;
            }
        }

        return changed ? ScoredPlan.Of(plan.Problem, batches) : null;
    }

    /// <summary>The pattern with an edit made to the chosen rolls in it; null if that breaks a rule.</summary>
    public static Pattern? Edited(Pattern pattern, Func<Slit, bool> isChosen, RollEdit edit)
    {
        var root = Replace(pattern.Root);
        return Pattern.Of(pattern.Source, root.Takes, root.Inner);

        Slit Replace(Slit slit) =>
            isChosen(slit) ? edit(slit) ?? slit : Keeping(slit, slit.Takes, Array.ConvertAll(slit.Inner, Replace));
    }

    /// <summary>The roll with one strip fewer of an order; null if it has none.</summary>
    public static Slit? Without(Slit slit, Strip strip)
    {
        var at = Array.FindIndex(slit.Takes, take => take.Strip.Demand == strip.Demand && take.Strip.Width == strip.Width);
        if (at < 0)
        {
            return null;
        }

        var takes = slit.Takes.Select((take, i) => i == at ? take with { Count = take.Count - 1 } : take);
        return Keeping(slit, [.. takes.Where(take => take.Count > 0)], slit.Inner);
    }

    /// <summary>The roll with one strip more of an order; null if its stage cannot cut that.</summary>
    public static Slit? With(Slit? slit, Strip strip) => slit?.Stage.StripOf(strip.Demand, strip.Width) is { } own
        ? Keeping(slit, Merged([.. slit.Takes, new Take(own, 1)]), slit.Inner)
        : null;

    public static Take[] Merged(IEnumerable<Take> takes) =>
        [.. takes.GroupBy(take => take.Strip).Select(same => new Take(same.Key, same.Sum(take => take.Count)))];

    /// <summary>A roll with other pieces, as wide as before if it may be, so that the setting above it stays.</summary>
    private static Slit Keeping(Slit slit, Take[] takes, Slit[] inner)
    {
        var tight = new Slit(slit.Stage, takes, inner);
        return slit.Stage.Pad && tight.Width < slit.Width ? new Slit(slit.Stage, takes, inner, slit.Width) : tight;
    }
}
