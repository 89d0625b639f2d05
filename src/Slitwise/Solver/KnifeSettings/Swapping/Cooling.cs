using Slitwise.Solver.KnifeSettings.Recombining;

namespace Slitwise.Solver.KnifeSettings.Swapping;

/// <summary>
/// Melts the settings of one cut by swapping pieces at a high temperature, and cools them. Each time it takes longer, and
/// spends its effort on the temperatures at which the cut's settings fell the last time.
/// </summary>
internal sealed class Cooling(EffortCounter counter, Random random) : IMove
{
    private const int MostSettings = 200, MostItems = 1000, MostHolders = 200, Stages = 64;
    private const double Hottest = 2, Coldest = 40;

    private readonly Picker picker = new(counter, random);
    private readonly Dictionary<int, Recipe> recipes = [];

    public Draft? Propose(Draft draft, Leeway leeway)
    {
        var first = draft.Settings[random.Next(draft.Settings.Count)];
        var settings = draft.Settings.FindAll(setting => setting.Cut == first.Cut);
        settings = settings.Count > MostSettings ? picker.Pick(draft, first, MostSettings) : settings;
        var bundle = Bundle.Of(draft, settings, MostItems, MostHolders, random);
        counter.Add(draft.Effort + (settings.Count * (2000L + (40 * (bundle?.Items.Count ?? 0)))));
        if (bundle is not { Grid: > 0, Settings.Count: > 1 } || bundle.Present.Exists(layout => layout.Pieces.Sum() > Piles.MostPieces))
        {
            return null;
        }

        var free = draft.Settings.Where(setting => setting.Cut == first.Cut).Except(settings).Select(setting => setting.Key).Concat(draft.Problem.LockedSettings);
        var recipe = recipes.GetValueOrDefault(first.Cut, new Recipe(7, 28, 20_000));
        var effort = Math.Clamp(leeway.Effort, 1000, recipe.EffortPerSetting * settings.Count);
        var (layouts, counts) = Cool(bundle, new Piles(bundle, [.. free]), recipe, effort, leeway.Deadline);

        recipes[first.Cut] = recipe.Next(counts, effort / settings.Count);
        return layouts is null ? null : Splice.Apply(bundle, layouts);
    }

    /// <summary>The layouts with the fewest settings, unless the start had fewer; and the settings at the end of each stage.</summary>
    private (List<Layout>? Layouts, int[] Counts) Cool(Bundle bundle, Piles piles, Recipe recipe, double effort, Deadline deadline)
    {
        var (swapper, counts, fewest, layouts) = (new Swapper(bundle, piles, random), new int[Stages], piles.Settings + 1, (List<Layout>?)null);
        for (var stage = 0; stage < Stages; stage++)
        {
            swapper.Coldness = recipe.At(stage);
            var mayKeep = stage > Stages / 2 ? int.MaxValue : bundle.SettingCount - 1;
            while (swapper.Effort < effort * (stage + 1) / Stages && !deadline.Passed)
            {
                for (var step = 0; step < 32; step++)
                {
                    swapper.Step();
                    if (piles.Settings < fewest && piles.Settings <= mayKeep)
                    {
                        (fewest, layouts) = (piles.Settings, piles.Layouts());
                    }
                }
            }

            counts[stage] = piles.Settings;
        }

        counter.Add(swapper.Effort);
        return (layouts, counts);
    }

    /// <summary>Temperatures are given by their inverses.</summary>
    private readonly record struct Recipe(double Hot, double Cold, double EffortPerSetting)
    {
        public double At(int stage) => Hot * Math.Pow(Cold / Hot, stage / (Stages - 1.0));

        /// <summary>Starts where the settings were a quarter above their fewest, and ends soon after they got there.</summary>
        public Recipe Next(int[] counts, double effortPerSetting)
        {
            var peak = Array.IndexOf(counts, counts.Max());
            var fewest = counts[peak..].Min();
            var melted = Array.FindIndex(counts, peak, count => count <= fewest * 1.25);
            var hot = Math.Clamp(melted == peak ? Hot * 0.8 : At(melted), Hottest, Coldest / 2);
            var cold = Math.Sqrt(Cold * At(Array.IndexOf(counts, fewest, peak)) * 1.4);
            return new Recipe(hot, Math.Clamp(cold, 1.5 * hot, Coldest), Math.Max(1000, 2 * effortPerSetting));
        }
    }
}
