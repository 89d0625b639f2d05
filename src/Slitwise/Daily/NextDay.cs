using Slitwise.Daily;
using Slitwise.Verification;

namespace Slitwise;

/// <summary>The job that follows a day's cutting: what is left of the orders, the stock and the plan.</summary>
/// <param name="Job">The balances of the orders, and the stock with its remnants and waiting intermediates.</param>
/// <param name="Plan">
/// The runs that are still to cut, under their old labels, for <see cref="Replanning.Replan"/>. Null if no order or no stock is left.
/// </param>
/// <param name="Balance">Where the weight that was cut has gone.</param>
/// <param name="MetOrders">The ids of the orders that are finished, and so leave the job.</param>
/// <param name="Remnants">The remnants that join the stock.</param>
/// <param name="Waiting">The intermediates that join the stock, to wait for their next cut.</param>
/// <param name="Dropped">The uncut runs that the new job does not allow, such as those of a coil on hold.</param>
public sealed record NextDay(
    Job Job,
    Plan? Plan,
    WeightBalance Balance,
    IReadOnlyList<string> MetOrders,
    IReadOnlyList<Stock> Remnants,
    IReadOnlyList<Stock> Waiting,
    IReadOnlyList<Misfit> Dropped)
{
    /// <summary>The most ids of met orders, and of used coils, that a job remembers. The oldest are forgotten first.</summary>
    private const int LongestMemory = 20_000;

    /// <summary>Takes what was cut off a job.</summary>
    /// <param name="job">The job as it is now. It may have changed since the plan was made, as by new orders or a hold.</param>
    /// <param name="progress">The plan, and what was cut of it.</param>
    /// <exception cref="InvalidJobException">The job is malformed in more than its locked runs.</exception>
    public static NextDay Start(Job job, CutProgress progress)
    {
        JobValidator.Validate(job with { Locked = [] });
        var production = new Production(progress);
        var stock = new StockBalance(job, production);
        var remaining = new RemainingRuns(job, progress, stock.WaitingLots);
        var carried = job.Carried ?? new();

        var met = carried.MetOrders.ToList();
        var balances = job.Orders.Select(order => BalanceOf(order, production, met)).ToList();
        var next = job with { Stock = stock.Stock, Orders = balances, Locked = [], Schedule = WorkCalendar.DayAfter(job.Schedule) };
        var uncut = remaining.Runs.ConvertAll(stock.OnWhatIsLeft);
        var dropped = RunFit.MisfitsOfPlan(next, uncut);
        var runs = RunFit.Without(uncut, dropped);

        // An order that is met stays as long as an uncut run has a strip of it, or that run could not stand.
        var metAmounts = met.GroupBy(entry => entry.Key).ToDictionary(same => same.Key, same => same.Last().Value);
        var planned = runs.SelectMany(run => RunSequence.OrdersOf(run.Pieces)).ToHashSet();
        bool Leaves(Order order) => order.Least == 0 && metAmounts.ContainsKey(order.Id) && !planned.Contains(order.Id);
        next = next with
        {
            Orders = [.. balances.Where(order => !Leaves(order))],
            Locked = [.. runs.Where(run => run.Locked).Select(run => run with { Locked = false })],
            Carried = new()
            {
                NextRunNumber = remaining.NextNumber,
                MetOrders = metAmounts.TakeLast(LongestMemory).ToDictionary(),
                UsedStock = [.. carried.UsedStock.Union(stock.UsedUp).TakeLast(LongestMemory)],
                ReturnedStock = stock.ReturnedIds(carried.ReturnedStock),
            },
        };

        var isPlannable = next.Orders.Count > 0 && next.Stock.Count > 0;
        return new(
            next,
            isPlannable ? PlanOf(next, runs, progress.Plan) : null,
            production.Balance,
            [.. balances.Where(Leaves).Select(order => order.Id)],
            stock.Remnants,
            [.. stock.WaitingLots.Select(lot => lot.Stock)],
            dropped);
    }

    private static Order BalanceOf(Order order, Production production, List<KeyValuePair<string, decimal>> met)
    {
        if (!production.Made.TryGetValue(order.Id, out var made))
        {
            return order;
        }

        var balance = OrderBalance.Less(order, made);
        if (!order.MixGrades && production.Grades[order.Id] is { } grade)
        {
            balance = balance with { Grades = [grade] };
        }

        // A filler has no least to reach, and is finished when nobody wants more of it.
        var isFiller = order.Least == 0 && !met.Exists(entry => entry.Key == order.Id);
        var enough = isFiller ? order.Most ?? order.Quantity : order.Least;
        if (made < enough * (1 - PlanTotals.Tolerance))
        {
            return balance;
        }

        met.Add(new(order.Id, balance.Made));
        return balance with { Min = 0 };
    }

    private static Plan PlanOf(Job job, List<Run> runs, Plan before)
    {
        var plan = Plans.FromRuns(job, runs) with { Revision = before.Revision + 1, NextRunNumber = job.Carried!.NextRunNumber };
        return Verifier.Check(job, plan) is [var fault, ..]
            ? throw new InvalidOperationException($"The runs carried over fail verification: {fault}")
            : plan;
    }
}
