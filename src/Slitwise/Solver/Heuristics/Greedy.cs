using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;
using Slitwise.Solver.Pricing;

namespace Slitwise.Solver.Heuristics;

/// <summary>The first plan: fills one roll at a time with what is left to make, wide strips first, and repeats it while it fits.</summary>
internal sealed class Greedy
{
    private const int MostDemands = 48, MostSources = 6;

    private readonly Problem left;
    private readonly Knapsack knapsack;
    private readonly Prices prices;
    private readonly Random random;
    private readonly int[] widestFirst;

    private Greedy(Problem problem, Knapsack knapsack, Random random)
    {
        (left, this.knapsack, this.random) = (problem.After([]), knapsack, random);
        prices = new Prices(left.Demands.Length, left.Job.Groups.Count) { CostWeight = 0, Accepts = pattern => left.Allows(pattern, left.LeastRun(pattern.Source)) };
        widestFirst = [.. Enumerable.Range(0, left.Demands.Length).OrderByDescending(d => left.Demands[d].ShortCost / left.Demands[d].Width).ThenByDescending(d => left.Demands[d].Width)];
    }

    /// <summary>Offers a plan to the incumbent, or leaves a partial one there.</summary>
    public static void Offer(Incumbent incumbent, Knapsack knapsack, Random random, Deadline deadline)
    {
        var batches = new Greedy(incumbent.Problem, knapsack, random).Run(deadline);
        incumbent.Partial = deadline.Passed && batches.Count < incumbent.Partial.Count ? incumbent.Partial : batches;
        incumbent.Offer(Solution.Tidy(incumbent.Problem, batches));
    }

    private List<Batch> Run(Deadline deadline)
    {
        var (batches, stuck) = (new List<Batch>(), new bool[left.Demands.Length]);
        var open = widestFirst.ToList();
        while (!deadline.Passed && open.RemoveAll(d => stuck[d] || !left.Demands[d].Needed) >= 0 && open.Count > 0)
        {
            // The widest strip alone is a poor pattern, but easy to find.
            if ((BestPattern(Choose(open), open[0], deadline) ?? BestPattern([open[0]], open[0], deadline)) is not { } pattern)
            {
                stuck[open[0]] = true;
                continue;
            }

            var batch = new Batch(pattern, Repeats(pattern));
            batches.Add(batch);
            left.Available[pattern.Source.Stock] -= batch.Count;
            foreach (var output in pattern.Outputs)
            {
                left.Demands[output.Demand] = left.Demands[output.Demand].After(output.Amount * batch.Count, pattern.Source.Grade);
            }
        }

        return batches;
    }

    private Pattern? BestPattern(List<int> chosen, int widest, Deadline deadline)
    {
        var sources = Array.FindAll(left.Sources, source =>
            left.HasRolls(source) && left.Available[source.Stock] >= left.LeastRun(source) && MostStrips(widest, source) > 0);
        random.Shuffle(sources);
        var (best, bestWorth, tried) = ((Pattern?)null, 0.0, 0);
        foreach (var source in sources)
        {
            if (tried++ >= MostSources && (best is not null || tried > 8 * MostSources))
            {
                break;
            }

            foreach (var d in chosen)
            {
                var width = (double)left.Demands[d].Width / source.Width;
                (prices.Most[d], prices.PerStrip[d]) = (MostStrips(d, source), width * (1 + (0.1 * width) + (d == widest ? 0.2 : 0)));
            }

            // No intermediate may cost more than the narrowest strip is worth, or that strip would never be cut.
            var cheapest = chosen.Min(d => prices.PerStrip[d]) / (1 + Math.Min(prices.PerIntermediate.Length, 4));
            for (var g = 0; g < prices.PerIntermediate.Length; g++)
            {
                prices.PerIntermediate[g] = -Math.Min(cheapest, (double)left.Job.Groups[g].Cost / Math.Max(1e-9, source.Cost));
            }

            knapsack.Load(source, prices);
            if (knapsack.Best(0, source.Root.IsDownwardClosed ? 20_000 : 200_000, deadline, refine: !source.Root.IsDownwardClosed, slack: 0.005).Pattern is { IsEmpty: false } pattern
                && Worth(pattern) is var worth && worth > bestWorth)
            {
                (best, bestWorth) = (pattern, worth);
            }
        }

        chosen.ForEach(d => prices.Most[d] = 0);
        return best;
    }

    // The widest few, then those of the widest's group, then any: a roll is filled well from a few dozen.
    private List<int> Choose(List<int> open)
    {
        if (open.Count <= MostDemands)
        {
            return [.. open];
        }

        var group = left.Job.Orders[open[0]].Group;
        var chosen = new HashSet<int>(open.Take(MostDemands / 6));
        chosen.UnionWith(group is null ? [] : open.Where(d => left.Job.Orders[d].Group == group).TakeLast(MostDemands / 6));
        while (chosen.Count < MostDemands)
        {
            chosen.Add(open[random.Next(open.Count)]);
        }

        return [.. chosen];
    }

    /// <summary>Backs off from a number of strips that would leave a rest which no further strips can land in the window.</summary>
    private int MostStrips(int d, Source source)
    {
        var (demand, yield) = (left.Demands[d], source.YieldOf(d));
        var most = yield == 0 ? 0 : demand.MostStrips(source, yield, left.LeastRun(source));
        while (most > 0 && !demand.Counted && !source.Divisible && Strands(demand, most * yield) && most < 64)
        {
            most--;
        }

        return most;
    }

    private static bool Strands(Demand demand, double made) =>
        made < demand.Least && Math.Ceiling((demand.Least - made) / demand.BestYield) * demand.LeastYield > demand.Most - made;

    private double Worth(Pattern pattern)
    {
        var wanted = 0.0;
        foreach (var output in pattern.Outputs)
        {
            var demand = left.Demands[output.Demand];
            var useful = pattern.Source.Divisible ? output.Amount : Math.Min(output.Amount, demand.Least);
            wanted += useful / demand.BestYield * demand.Width * (Strands(demand, output.Amount) ? 0.01 : 1);
        }

        return wanted / (pattern.Cost + 1e-9);
    }

    private double Repeats(Pattern pattern)
    {
        var (wanted, allowed) = (double.PositiveInfinity, left.Available[pattern.Source.Stock]);
        foreach (var output in pattern.Outputs)
        {
            var demand = left.Demands[output.Demand];
            (wanted, allowed) = (Math.Min(wanted, demand.Least / output.Amount), Math.Min(allowed, demand.Most / output.Amount));
        }

        var count = Math.Min(wanted, allowed);
        return Math.Max(left.LeastRun(pattern.Source), pattern.Source.Divisible ? count : Math.Floor(count + 1e-9));
    }
}
