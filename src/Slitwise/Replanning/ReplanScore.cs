using Slitwise.Verification;

namespace Slitwise.Daily;

/// <summary>What some runs come to in a re-plan.</summary>
/// <param name="Shortage">The price of what is missing, for each rank of orders from the most urgent down.</param>
/// <param name="Cost">The cost of the runs.</param>
/// <param name="Disturbance">margin × the stock cost of the standing rolls that the runs give up.</param>
internal sealed record ReplanScore(decimal[] Shortage, decimal Cost, decimal Disturbance)
{
    /// <summary>Smaller differences are rounding, and no reason to change a plan.</summary>
    private const decimal Noise = 0.0001m;

    /// <summary>What these runs save against others, before the disturbance is paid for.</summary>
    public decimal SavingOver(ReplanScore other)
    {
        var saving = other.Cost + other.Shortage.Sum() - Cost - Shortage.Sum();
        var firstDifference = other.Shortage.Zip(Shortage, (theirs, ours) => theirs - ours).FirstOrDefault(gain => Math.Abs(gain) > Noise);
        return Math.Max(saving, firstDifference);
    }

    /// <summary>The most urgent rank whose shortage differs by more than the disturbance decides; otherwise the total does.</summary>
    public bool IsBetterThan(ReplanScore other)
    {
        var threshold = Math.Abs(Disturbance - other.Disturbance) + Noise;
        foreach (var (ours, theirs) in Shortage.Zip(other.Shortage).SkipLast(1))
        {
            if (Math.Abs(ours - theirs) > threshold)
            {
                return ours < theirs;
            }
        }

        return Cost + Shortage.Sum() + Disturbance < other.Cost + other.Shortage.Sum() + other.Disturbance - Noise;
    }
}

/// <summary>Scores the runs of a re-plan against the runs that are standing.</summary>
internal sealed class ReplanScorer
{
    /// <summary>A unit missing costs this many times its material, unless its order has a price of its own.</summary>
    private const int ShortageFactor = 100;

    private readonly JobIndex index;
    private readonly IReadOnlyList<Run> standing;
    private readonly decimal margin;
    private readonly Dictionary<string, Stock> stock;
    private readonly int[] ranks;
    private readonly decimal[] prices;

    public ReplanScorer(Job job, IReadOnlyList<Run> standing, decimal margin)
    {
        index = new JobIndex(job);
        this.standing = standing;
        this.margin = margin;
        stock = job.Stock.ToDictionary(entry => entry.Id);
        var urgencies = job.Orders.Select(order => (-(long)order.Priority, order.Due ?? DateOnly.MaxValue)).ToList();
        var ordered = urgencies.Distinct().Order().ToList();
        ranks = [.. urgencies.Select(urgency => ordered.BinarySearch(urgency))];
        var samples = job.Stock.ToLookup(entry => entry.Material);
        decimal DefaultPrice(Order order) => ShortageFactor * UnitCost(order, samples[order.Material].FirstOrDefault());
        prices = [.. job.Orders.Select(order => order.ShortCost ?? DefaultPrice(order))];
    }

    /// <summary>What has to be saved for a standing run to be given up.</summary>
    public decimal Disturbance(Run run) => margin * run.Count * stock[run.Stock].RollCost;

    public bool IsShort(IReadOnlyList<Run> runs, string? material)
    {
        var totals = PlanTotals.Of(index, runs);
        return Enumerable.Range(0, ranks.Length).Any(i => index.Job.Orders[i].Material == material && totals.IsShort(i));
    }

    public ReplanScore Score(IReadOnlyList<Run> runs)
    {
        var totals = PlanTotals.Of(index, runs);
        var shortage = new decimal[ranks.Max() + 1];
        for (var i = 0; i < ranks.Length; i++)
        {
            shortage[ranks[i]] += totals.IsShort(i) ? prices[i] * (index.Job.Orders[i].Least - totals.Made[i]) : 0;
        }

        var matches = RunMatching.Match(runs, standing);
        var kept = runs.Where((_, i) => matches[i] is not null).Sum(Disturbance);
        return new(shortage, totals.Cost.Total, standing.Sum(Disturbance) - kept);
    }

    // One roll of the material is a fair enough sample: the factor, not the exact price, is what puts shortage first.
    private static decimal UnitCost(Order order, Stock? roll)
    {
        if (roll is not { RollCost: > 0 })
        {
            return 1;
        }

        var stripCost = roll.RollCost * order.Width / roll.Width;
        return order.Unit switch
        {
            OrderUnit.Weight => roll.RollCost / (roll.Weight ?? 1),
            OrderUnit.Length => stripCost / (roll.Length ?? 1),
            _ => stripCost,
        };
    }
}
