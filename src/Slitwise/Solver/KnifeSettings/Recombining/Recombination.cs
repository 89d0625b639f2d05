namespace Slitwise.Solver.KnifeSettings.Recombining;

/// <summary>Cuts the rolls of a few settings anew. Each cut's bundles are kept about as large as the recombiner can finish.</summary>
internal sealed class Recombination(IRecombiner recombiner, long effort, EffortCounter counter, Random random) : IMove
{
    private const double Smallest = 2, Largest = 24;

    private readonly Picker picker = new(counter, random);
    private readonly Dictionary<int, double> sizes = [];

    public Draft? Propose(Draft draft, Leeway leeway)
    {
        var first = draft.Settings[random.Next(draft.Settings.Count)];
        var size = sizes.GetValueOrDefault(first.Cut, 3);
        var settings = picker.Pick(draft, first, (int)(size + (2 * random.NextDouble()) - 0.5));
        var bundle = Bundle.Of(draft, settings, Bundle.MostItems, Bundle.MostHolders, random);
        counter.Add(1500 + (500L * settings.Sum(setting => setting.Uses.Count)) + (bundle?.Holders[0] is { IsStock: true, Rolls: < double.PositiveInfinity } ? 10L * draft.Batches.Length : 0));
        var layouts = bundle is null ? null : recombiner.Search(bundle, new Allowance(bundle, leeway.Uphill), effort);
        sizes[first.Cut] = Math.Clamp(size + (bundle is not null && recombiner.Finished ? 0.03 : -0.1), Smallest, Largest);
        if (layouts is null)
        {
            return null;
        }

        counter.Add(draft.Effort + (1000L * bundle!.Uses.Count));
        return Splice.Apply(bundle, layouts);
    }
}
