using Slitwise.Solver.Instance;
using Slitwise.Solver.Pricing;

namespace Slitwise.Solver.KnifeSettings;

/// <summary>
/// Trades material for settings on all cuts at once. It frees a few batches, or all, and plans what they made
/// run by run: for some run lengths it fills a roll with what would last that long, and keeps the run that makes the most
/// for its cost with setups.
/// </summary>
internal sealed class Rebuilding(EffortCounter counter, Random random) : IMove
{
    private const int MostDemands = 150, RunLengths = 4;

    private readonly Knapsack knapsack = new(counter);
    private readonly Repadding repadding = new(counter, random);
    private Prices? prices;

    public Draft? Propose(Draft draft, Leeway leeway)
    {
        var all = draft.Problem.Demands.Length <= MostDemands && random.Next(12) == 0;
        var freed = Kindred.Batches(draft, all ? int.MaxValue : 2 + (int)(Math.Pow(random.NextDouble(), 2) * 10), random);
        var (batches, left) = (draft.Batches.Where((_, b) => !freed.Contains(b)).ToList(), draft.Without(freed));
        var (sources, mounted, extra) = (freed.Select(b => draft.Batches[b].Pattern.Source).Distinct().ToList(), left.LockedSettings.ToHashSet(), 1 + (2 * random.NextDouble()));
        var allowed = draft.Score.Total - left.FixedCost - Solution.SetupCost(draft.Problem, batches)
            + left.Demands.Sum(demand => demand.FillerValue > 0 ? demand.FillerValue * (demand.Most - demand.FillerFrom) : 0);
        prices ??= new Prices(left.Demands.Length, left.Job.Groups.Count) { CostWeight = 0 };
        counter.Add(4 * draft.Effort);
        var open = Enumerable.Range(0, left.Demands.Length).Where(d => left.Demands[d].Needed).ToArray();
        for (var runs = 0; open.Length > 0; runs++, open = Array.FindAll(open, d => left.Demands[d].Needed))
        {
            if (runs > freed.Count + 1 || allowed < 0 || leeway.Deadline.Passed || BestRun(left, open, sources, mounted, extra, leeway.Deadline) is not { } batch)
            {
                return null;
            }

            batches.Add(batch);
            allowed -= batch.Count * batch.Pattern.Cost;
            mounted.UnionWith(batch.Pattern.Root.Tree().Select(slit => slit.Setting));
            left = left.After([batch]);
            counter.Add(30L * left.Demands.Length);
        }

        var rebuilt = Draft.Of(draft.Problem, batches);
        for (var tries = all ? 12 : 2; tries > 0 && rebuilt is { Batches.Length: > 0 }; tries--)
        {
            rebuilt = repadding.Propose(rebuilt, leeway) is { } padded && !rebuilt.Score.Improves(padded.Score) ? padded : rebuilt;
        }

        return rebuilt;
    }

    private static double Cost(Problem left, Batch batch, HashSet<ulong> mounted) => (batch.Count * batch.Pattern.Cost)
        + batch.Pattern.Root.Tree().DistinctBy(slit => slit.Setting).Sum(slit => mounted.Contains(slit.Setting) ? 0 : left.SetupCosts[slit.Stage.Cut]);

    private Batch? BestRun(Problem left, int[] open, List<Source> sources, HashSet<ulong> mounted, double extra, Deadline deadline)
    {
        var (best, bestWorth, tried) = ((Batch?)null, 0.0, new HashSet<(int, double)>());
        for (var draws = 0; draws < 4 * RunLengths && tried.Count < RunLengths; draws++)
        {
            var source = random.Next(4) == 0 ? left.Sources[random.Next(left.Sources.Length)] : sources[random.Next(sources.Count)];
            var d = open[random.Next(open.Length)];
            var rolls = left.Demands[d].Least / (source.YieldOf(d) * (1 + (int)(Math.Pow(random.NextDouble(), 2) * Math.Min(8, source.Room / left.Demands[d].Width))));
            rolls = source.Divisible ? rolls : left.Demands[d].Most < Math.Ceiling(rolls) * source.YieldOf(d) * 2 || random.Next(2) == 0 ? Math.Floor(rolls + 1e-9) : Math.Ceiling(rolls - 1e-9);
            rolls = Math.Min(Math.Max(rolls, left.LeastRun(source)), left.Available[source.Stock]);
            if (source.YieldOf(d) == 0 || rolls < Math.Max(1e-6, left.LeastRun(source)) || !tried.Add((source.Index, rolls)) || Fill(left, open, source, rolls, extra, deadline) is not { } pattern)
            {
                continue;
            }

            var batch = new Batch(pattern, rolls);
            var worth = pattern.Outputs.Sum(output => Worth(left.Demands[output.Demand], output.Amount * rolls, extra)) / (Cost(left, batch, mounted) + 1e-9);
            (best, bestWorth) = worth > bestWorth ? (batch, worth) : (best, bestWorth);
        }

        return best;
    }

    /// <summary>The width that is of use; an order that is finished needs no further setting, which is worth some strips extra.</summary>
    private static double Worth(Demand demand, double made, double extra) =>
        demand.Width * (made < demand.Least - Demand.Noise ? made : demand.Least + Math.Min(extra, demand.Least / 4));

    private Pattern? Fill(Problem left, int[] open, Source source, double rolls, double extra, Deadline deadline)
    {
        var worth = prices!;
        foreach (var d in open)
        {
            var (demand, each) = (left.Demands[d], rolls * source.YieldOf(d));
            var most = each == 0 || (demand.Grade ?? source.Grade) != source.Grade ? 0
                : (int)Math.Min(1e6, Math.Min(Math.Floor((demand.Most + Demand.Noise) / each), Math.Ceiling((demand.Least - Demand.Noise) / each)));
            worth.Most[d] = most;
            worth.PerStrip[d] = most == 0 ? 0 : Worth(demand, most * each, extra) / (most * each) / source.Width * (1 + (0.1 * random.NextDouble()));
        }

        for (var g = 0; g < worth.PerIntermediate.Length; g++)
        {
            worth.PerIntermediate[g] = -Math.Min(0.5 * open.Min(d => worth.Most[d] > 0 ? worth.PerStrip[d] : 1), ((double)left.Job.Groups[g].Cost + (left.SetupCosts[g] / rolls)) / (source.Cost + 1e-9));
        }

        knapsack.Load(source, worth);
        var pattern = knapsack.Best(0, 10_000, deadline, refine: false).Pattern;
        Array.ForEach(open, d => worth.Most[d] = 0);
        counter.Add(3000);
        return pattern is { IsEmpty: false } ? pattern : null;
    }
}
