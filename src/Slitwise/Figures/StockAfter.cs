using Slitwise.Figures;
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
        var totals = PlanTotals.Of(new JobIndex(job), plan.Runs);
        var after = new List<Stock>();
        var names = new RemnantStock(job);
        for (var i = 0; i < job.Stock.Count; i++)
        {
            var stock = job.Stock[i];
            var rest = RemnantStock.RewoundRest(stock, totals.Used[i]);
            var left = stock.Available - totals.Used[i] - rest;

            // What the tolerance leaves of a divisible roll is no stock.
            if (left is null || left > (stock.Divisible ? stock.Available * PlanTotals.Tolerance : 0))
            {
                after.Add(stock with { Available = Tidy(left) });
            }

            if (rest > 0)
            {
                after.Add(names.Rewound(stock, rest));
            }
        }

        foreach (var run in totals.Runs.Where(run => run.Remnant > 0))
        {
            var id = names.IdOf(run.Stock, run.Remnant, run.RemnantParts);
            var preference = job.Remnants?.Preference ?? 0;
            RemnantStock.Merge(after, RemnantStock.Of(run.Stock, id, run.Remnant, run.RemnantParts, run.Run.Count, preference));
        }

        return after;
    }
}
