using Slitwise.Verification;
using static Slitwise.Finishing.ObstacleMessages;

namespace Slitwise.Finishing;

/// <summary>Looks for a proof that an order cannot be met, even with all the stock to itself.</summary>
internal sealed class Obstacles(JobIndex index)
{
    private readonly Job job = index.Job;
    private readonly Combinations combinations = new(index);

    /// <summary>Whether the stock's material, grade, length and process allow it to serve the order.</summary>
    public bool Serves(Stock stock, Order order) => RunRules.Serves(stock, order) && IsLongEnough(stock, order) && LeadsTo(stock, order);

    /// <summary>What rules the order out; null if nothing is known to.</summary>
    /// <param name="order">A short order.</param>
    /// <param name="ofMaterial">All stock of its material.</param>
    /// <param name="serving">The stock on hand that <see cref="Serves"/> it.</param>
    /// <param name="made">What the plan makes of it.</param>
    public Message? Of(Order order, IEnumerable<Stock> ofMaterial, List<Stock> serving, decimal made)
    {
        if (serving.Count == 0)
        {
            return NoStock(order, [.. ofMaterial]);
        }

        var route = new Route(index, order);
        var usable = serving.FindAll(route.Fits);
        return route.Obstacle(serving) ?? Window(order, route, usable, made) ?? combinations.Obstacle(order, usable);
    }

    private static bool IsLongEnough(Stock stock, Order order) => stock.Divisible || !(stock.Length < order.RollLength);

    private bool LeadsTo(Stock stock, Order order)
    {
        if (stock.Group is null)
        {
            return true;
        }

        var id = order.Group;
        while (id is not null && id != stock.Group)
        {
            id = job.Groups[index.Group(id)].Parent;
        }

        return id is not null;
    }

    private Message NoStock(Order order, List<Stock> ofMaterial)
    {
        if (ofMaterial.Count == 0)
        {
            return order.Material is null ? NoMaterialNamed() : NoStockOf(AmountMessages.Material(order.Material));
        }

        var kind = Wording.Kind(order.Material, order.Grades);
        var ofGrade = ofMaterial.FindAll(stock => RunRules.HasGrade(stock, order));
        var onHand = ofGrade.FindAll(stock => stock.Available != 0);
        if (onHand.Count == 0)
        {
            return kind is null ? NoRoll() : ofGrade.Count == 0 ? NoStockOf(kind) : NoRollOf(kind);
        }

        if (!onHand.Exists(stock => LeadsTo(stock, order)))
        {
            return OnlyOtherGroups();
        }

        return order.RollLength is { } rollLength ? StockTooShort(rollLength) : OnlyDivisible();
    }

    // Even the fewest strips that could reach the least, each as small as a strip can be, pass the most.
    private Message? Window(Order order, Route route, List<Stock> usable, decimal made)
    {
        if (order.Most is not { } most)
        {
            return null;
        }

        var ceiling = most * (1 + PlanTotals.Tolerance);
        var smallest = usable.Min(route.LeastYield);
        var largest = usable.Max(route.MostYield);
        var fewestStrips = decimal.Ceiling(order.Least * (1 - PlanTotals.Tolerance) / largest);
        if (usable.TrueForAll(stock => !stock.Divisible) && fewestStrips * smallest > ceiling)
        {
            var strip = smallest == largest ? Amount(largest) : AmountMessages.Range(smallest, Amount(largest));
            return order.Least == most ? MissesAmount(strip, Amount(most)) : MissesWindow(strip, order.Least, Amount(most));
        }

        return made == 0 && job.MinRun > ceiling / smallest ? LeastRunTooLong(AmountMessages.Rolls(job.MinRun), Amount(most)) : null;

        Message Amount(decimal amount) => Wording.Amount(job, order.Unit, amount);
    }
}
