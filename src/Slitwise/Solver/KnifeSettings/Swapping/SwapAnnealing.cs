using Slitwise.Solver.KnifeSettings.Plans;
using Slitwise.Solver.KnifeSettings.Subproblems;
using static Slitwise.Solver.KnifeSettings.Plans.SettingsParameters.Swaps;

namespace Slitwise.Solver.KnifeSettings.Swapping;

/// <summary>
/// Anneals the settings of one cut by swapping pieces at no cost. Each time it takes longer, and spends its effort on the
/// temperatures at which the cut's settings fell the last time.
/// </summary>
internal sealed class SwapAnnealing(EffortCounter counter, Random random) : IMove
{
    // The measured effort of laying out the table.
    private const long EffortPerSetting = 2000;
    private const long EffortPerSettingAndItem = 40;

    private const int StepsBetweenClockChecks = 32;

    private readonly RelatedSettings related = new(counter, random);
    private readonly Dictionary<int, Cooling> coolingByCut = [];

    public ScoredPlan? Propose(ScoredPlan plan, MoveLimits limits)
    {
        var first = plan.Settings[random.Next(plan.Settings.Count)];
        var all = plan.Settings.FindAll(setting => setting.Cut == first.Cut);
        var settings = all.Count > MostSettings ? related.Pick(plan, first, MostSettings) : all;
        var subproblem = Subproblem.Of(plan, settings, MostItems, MostRollTypes, random);
        counter.Add(plan.Effort + (settings.Count * (EffortPerSetting + (EffortPerSettingAndItem * (subproblem?.Items.Count ?? 0)))));
        if (subproblem is not { Grid: > 0, Settings.Count: > 1 }
            || subproblem.Present.Exists(layout => layout.Pieces.Sum() > RunTable.MostPieces))
        {
            return null;
        }

        var free = all.Except(settings).Select(setting => setting.Key).Concat(plan.Problem.LockedSettings);
        var cooling = coolingByCut.GetValueOrDefault(first.Cut, new Cooling(FirstHot, FirstCold, FirstEffortPerSetting));
        var effort = Math.Clamp(limits.Effort, LeastEffort, cooling.EffortPerSetting * settings.Count);
        var (layouts, counts) = Cool(subproblem, new RunTable(subproblem, [.. free]), cooling, effort, limits.Deadline);
        coolingByCut[first.Cut] = cooling.Next(counts, effort / settings.Count);
        return layouts is null ? null : Reinsertion.Apply(subproblem, layouts);
    }

    /// <summary>The layouts with the fewest settings, unless the start had fewer; and the settings at the end of each stage.</summary>
    private (List<Layout>? Layouts, int[] Counts) Cool(
        Subproblem subproblem, RunTable runs, Cooling cooling, double effort, Deadline deadline)
    {
        var swaps = new SwapMoves(subproblem, runs, random);
        var counts = new int[Stages];
        var fewest = runs.Settings + 1;
        List<Layout>? layouts = null;
        for (var stage = 0; stage < Stages; stage++)
        {
            // In the first half, as many settings as at the start are no news.
            swaps.Coldness = cooling.At(stage);
            var mayKeep = stage > Stages / 2 ? int.MaxValue : subproblem.SettingCount - 1;
            while (swaps.Effort < effort * (stage + 1) / Stages && !deadline.Passed)
            {
                for (var step = 0; step < StepsBetweenClockChecks; step++)
                {
                    swaps.Step();
                    if (runs.Settings < fewest && runs.Settings <= mayKeep)
                    {
                        fewest = runs.Settings;
                        layouts = runs.Layouts();
                    }
                }
            }

            counts[stage] = runs.Settings;
        }

        counter.Add(swaps.Effort);
        return (layouts, counts);
    }

    /// <summary>Temperatures are given by their inverses.</summary>
    private readonly record struct Cooling(double Hot, double Cold, double EffortPerSetting)
    {
        public double At(int stage) => Hot * Math.Pow(Cold / Hot, stage / (Stages - 1.0));

        /// <summary>Starts where the settings were well above their fewest, and ends soon after they got there.</summary>
        public Cooling Next(int[] counts, double effortPerSetting)
        {
            var peak = Array.IndexOf(counts, counts.Max());
            var fewest = counts[peak..].Min();
            var melted = Array.FindIndex(counts, peak, count => count <= fewest * Melted);
            var frozen = Array.IndexOf(counts, fewest, peak);
            var hot = Math.Clamp(melted == peak ? Hot * Hotter : At(melted), Hottest, Coldest / 2);
            var cold = Math.Clamp(Math.Sqrt(Cold * At(frozen) * Colder), LeastRange * hot, Coldest);
            return new Cooling(hot, cold, Math.Max(LeastEffort, 2 * effortPerSetting));
        }
    }
}
