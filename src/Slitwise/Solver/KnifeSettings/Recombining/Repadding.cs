using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Plans;
using static Slitwise.Solver.KnifeSettings.Plans.SettingsParameters.Recombination;

namespace Slitwise.Solver.KnifeSettings.Recombining;

/// <summary>
/// Pads the intermediates of one cut anew so that its rolls share settings, by gathering them in <see cref="PaddingCluster"/>s.
/// </summary>
internal sealed class Repadding(EffortCounter counter, Random random) : IMove
{
    // The measured effort of each kind of step.
    private const long EffortPerSetting = 20;
    private const long EffortPerRoll = 500;
    private const long EffortPerComparison = 25;

    public ScoredPlan? Propose(ScoredPlan plan, MoveLimits limits)
    {
        var padded = plan.Settings.FindAll(setting => Array.Exists(setting.Uses[0].Slit.Inner, inner => inner.Stage.Pad));
        counter.Add(EffortPerSetting * plan.Settings.Count);
        if (padded.Count == 0)
        {
            return null;
        }

        var cut = padded[random.Next(padded.Count)].Cut;
        var settings = plan.Settings.Where(setting => setting.Cut == cut && !plan.Problem.LockedSettings.Contains(setting.Key)).ToArray();
        random.Shuffle(settings);
        var count = random.Next(2) == 0 ? MostRepadded : random.Next(2, FewRepadded + 1);

        // Spare width given to the intermediates leaves the cut below them more to choose from.
        var spread = random.Next(2) == 0 ? random : null;
        var newWidths = new Dictionary<Slit, long[]>();
        Gather(Members(settings.Take(count))).ForEach(cluster => cluster.Settle(newWidths, spread));
        if (newWidths.Count == 0)
        {
            return null;
        }

        counter.Add(3 * plan.Effort);
        return ScoredPlan.Of(plan.Problem, plan.Batches.Select(batch => Repadded(batch, newWidths)));
    }

    private static Batch Repadded(Batch batch, Dictionary<Slit, long[]> newWidths)
    {
        var old = batch.Pattern;
        var root = Repadded(old.Root, old.Root.Width, newWidths);
        return root != old.Root && Pattern.Of(old.Source, root.Takes, root.Inner) is { } pattern ? batch with { Pattern = pattern } : batch;
    }

    private static Slit Repadded(Slit slit, long width, Dictionary<Slit, long[]> newWidths)
    {
        var widths = newWidths.GetValueOrDefault(slit);
        var inner = slit.Inner.Select((child, i) => Repadded(child, widths?[i] ?? child.Width, newWidths)).ToArray();
        return width == slit.Width && inner.SequenceEqual(slit.Inner) ? slit : new Slit(slit.Stage, slit.Takes, inner, width);
    }

    /// <summary>
    /// Most settings stay together, so that clusters only merge. Those broken up come last, to find homes among the rest.
    /// </summary>
    private List<PaddingCluster> Members(IEnumerable<Setting> settings)
    {
        var whole = new List<PaddingCluster>();
        var loose = new List<PaddingCluster>();
        foreach (var setting in settings)
        {
            var rolls = setting.Uses.ConvertAll(use => new PaddingCluster(use.Slit));
            if (random.NextDouble() < ChanceToBreakUp)
            {
                loose.AddRange(rolls);
            }
            else
            {
                whole.Add(rolls[0]);
                loose.AddRange(rolls.Skip(1).Where(roll => !rolls[0].Absorb(roll)));
            }

            counter.Add(EffortPerRoll * rolls.Count);
        }

        return [.. whole, .. loose];
    }

    /// <summary>First fit.</summary>
    private List<PaddingCluster> Gather(List<PaddingCluster> members)
    {
        var clusters = new List<PaddingCluster>();
        foreach (var member in members)
        {
            if (!clusters.Exists(cluster => cluster.Absorb(member)))
            {
                clusters.Add(member);
            }

            counter.Add(EffortPerRoll + (EffortPerComparison * clusters.Count));
        }

        return clusters;
    }
}
