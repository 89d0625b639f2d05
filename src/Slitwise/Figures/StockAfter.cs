using Slitwise.Verification;
using static Slitwise.Verification.Numbers;

namespace Slitwise;

/// <summary>The stock that is on hand once a plan has been cut, for the next job.</summary>
public static class StockAfter
{
    /// <summary>
    /// The job's stock less the rolls used, without what is used up, and then the remnants: one entry for each stock
    /// and width, with an id such as "C-101-R240" and its share of the roll's weight and cost.
    /// </summary>
    public static IReadOnlyList<Stock> Of(Job job, Plan plan)
    {
        var tally = Tally.Of(new JobIndex(job), plan.Runs);
        var after = new List<Stock>();
        for (var i = 0; i < job.Stock.Count; i++)
        {
            var stock = job.Stock[i];
            var left = stock.Available - tally.Used[i];

            // What the tolerance leaves of a divisible roll is no stock.
            if (left is null || left > (stock.Divisible ? stock.Available * Tally.Tolerance : 0))
            {
                after.Add(stock with { Available = Tidy(left) });
            }
        }

        var ids = job.Stock.Select(stock => stock.Id).ToHashSet();
        var positions = new Dictionary<string, int>();
        foreach (var run in tally.Runs.Where(run => run.Remnant > 0))
        {
            var key = $"{run.StockAt} {Exact(run.Remnant)}";
            if (positions.TryAdd(key, after.Count))
            {
                after.Add(Remnant(run, FreeId(run, ids), job.Remnants?.Preference ?? 0));
            }
            else
            {
                var same = after[positions[key]];
                after[positions[key]] = same with { Available = same.Available + run.Run.Count };
            }
        }

        return after;
    }

    private static Stock Remnant(ReadRun run, string id, decimal preference) => run.Stock with
    {
        Id = id,
        Width = Tidy(run.Remnant),
        Available = run.Run.Count,
        Weight = run.Stock.Weight is { } weight ? Math.Max(JobLimits.MinMeasure, Tidy(weight * run.Remnant / run.Stock.Width)) : null,
        Cost = Tidy(run.Stock.Cost * run.Remnant / run.Stock.Width),
        Preference = preference,
    };

    private static string FreeId(ReadRun run, HashSet<string> taken)
    {
        const int RoomForSuffix = 24;
        var stem = $"{run.Stock.Id[..Math.Min(run.Stock.Id.Length, JobLimits.MaxIdLength - RoomForSuffix)]}-R{Exact(run.Remnant)}";
        var id = stem;
        for (var copy = 2; !taken.Add(id); copy++)
        {
            id = $"{stem}-{copy}";
        }

        return id;
    }
}
