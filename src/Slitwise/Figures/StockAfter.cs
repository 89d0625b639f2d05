using Slitwise.Verification;
using static Slitwise.Verification.Numbers;

namespace Slitwise;

/// <summary>The stock that is on hand once a plan has been cut, for the next job.</summary>
public static class StockAfter
{
    /// <summary>
    /// The job's stock less the rolls used, without what is used up, and then the remnants: one entry for each stock
    /// and width, with an id such as "C-101-R240" and its share of the roll's weight and cost. Where stock has rules on its
    /// passes, the rest of a roll that was begun becomes a roll of its own, such as "C-101-rest".
    /// </summary>
    public static IReadOnlyList<Stock> Of(Job job, Plan plan)
    {
        var tally = Tally.Of(new JobIndex(job), plan.Runs);
        var after = new List<Stock>();
        var ids = job.Stock.Select(stock => stock.Id).ToHashSet();
        for (var i = 0; i < job.Stock.Count; i++)
        {
            var stock = job.Stock[i];
            var rest = RewoundRest(stock, tally.Used[i]);
            var left = stock.Available - tally.Used[i] - rest;

            // What the tolerance leaves of a divisible roll is no stock.
            if (left is null || left > (stock.Divisible ? stock.Available * Tally.Tolerance : 0))
            {
                after.Add(stock with { Available = Tidy(left) });
            }

            if (rest > 0)
            {
                after.Add(Shortened(stock, rest) with { Id = FreeId(stock, "rest", ids), Available = 1 });
            }
        }

        var positions = new Dictionary<string, int>();
        foreach (var run in tally.Runs.Where(run => run.Remnant > 0))
        {
            var key = $"{run.StockAt} {Exact(run.Remnant)} {run.RemnantParts}";
            if (positions.TryAdd(key, after.Count))
            {
                after.Add(Remnant(run, FreeId(run.Stock, $"R{Exact(run.Remnant)}", ids), job.Remnants?.Preference ?? 0));
            }
            else
            {
                var same = after[positions[key]];
                after[positions[key]] = same with { Available = same.Available + (run.Run.Count * run.RemnantParts) };
            }
        }

        return after;
    }

    // Left as a fraction of the old roll, the rest could never be used up: the rules on passes count in whole rolls.
    private static decimal RewoundRest(Stock stock, decimal used)
    {
        var countsPasses = stock.MinRest > 0 || stock.RewindCost > 0;
        return countsPasses && !(decimal.Ceiling(used) > stock.Available) ? PassRules.Rest(used) : 0;
    }

    /// <summary>A roll with a share of the stock's length. Its least run and least rest keep their lengths.</summary>
    private static Stock Shortened(Stock stock, decimal share) => share == 1 ? stock : stock with
    {
        Weight = ShareOf(stock.Weight, share),
        Length = ShareOf(stock.Length, share),
        Cost = stock is { Cost: null, Weight: null, Length: null } ? Tidy(stock.Width * share) : Tidy(stock.Cost * share),
        TrimCost = Tidy(stock.TrimCost * share),
        MinShare = Math.Min(1, Tidy(stock.MinShare / share)),
        MinRest = Math.Min(1, Tidy(stock.MinRest / share)),
    };

    private static decimal? ShareOf(decimal? measure, decimal share) =>
        measure is { } whole ? Math.Max(JobLimits.MinMeasure, Tidy(whole * share)) : null;

    private static Stock Remnant(ReadRun run, string id, decimal preference)
    {
        var strip = run.Stock with
        {
            Id = id,
            Width = Tidy(run.Remnant),
            Available = run.Run.Count * run.RemnantParts,
            Weight = ShareOf(run.Stock.Weight, run.Remnant / run.Stock.Width),
            Cost = Tidy(run.Stock.Cost * run.Remnant / run.Stock.Width),
            Preference = preference,
        };
        return Shortened(strip, 1m / run.RemnantParts);
    }

    private static string FreeId(Stock stock, string suffix, HashSet<string> taken)
    {
        const int RoomForSuffix = 24;
        var stem = $"{stock.Id[..Math.Min(stock.Id.Length, JobLimits.MaxIdLength - RoomForSuffix)]}-{suffix}";
        var id = stem;
        for (var copy = 2; !taken.Add(id); copy++)
        {
            id = $"{stem}-{copy}";
        }

        return id;
    }
}
