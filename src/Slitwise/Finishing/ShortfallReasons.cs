using Slitwise.Verification;
using static Slitwise.Finishing.ShortfallMessages;

namespace Slitwise.Finishing;

/// <summary>
/// Says why each short order is short: first what rules it out in any plan, then what stock is lacking, and last
/// what can be seen in this plan. Every reason is true, though it need not be the only one. Where the search of the
/// order's material was cut short, only what is proven is blamed, and the rest is put down to time.
/// </summary>
internal sealed class ShortfallReasons
{
    private const int MostTakersNamed = 3;

    private readonly PlanTotals totals;
    private readonly Job job;
    private readonly bool provenInfeasible;
    private readonly Obstacles obstacles;
    private readonly ILookup<string?, MaterialResult> searches;
    private readonly ILookup<string?, Stock> stockByMaterial;
    private readonly ILookup<string?, Order> ordersByMaterial;
    private readonly ILookup<string, ReadRun> runsByStock;
    private readonly Dictionary<string, Message?> shortages = [];
    private readonly HashSet<string> ruledOut = [];
    private readonly HashSet<string?> materialsWithObstacles = [];

    // Orders times stock can be vast. Past this many comparisons, the remaining orders get the plain reason.
    private long effortLeft = 3_000_000;

    private ShortfallReasons(PlanTotals totals, bool provenInfeasible, IReadOnlyList<MaterialResult> materials)
    {
        this.totals = totals;
        this.provenInfeasible = provenInfeasible;
        job = totals.Job;
        obstacles = new Obstacles(totals.Index);
        searches = materials.ToLookup(result => result.Material);
        stockByMaterial = job.Stock.ToLookup(stock => stock.Material);
        ordersByMaterial = job.Orders.ToLookup(order => order.Material);
        runsByStock = totals.Runs.ToLookup(run => run.Stock.Id);
    }

    /// <summary>The short orders, each with its reason.</summary>
    /// <param name="totals">The plan's totals.</param>
    /// <param name="provenInfeasible">Whether it is proven that there is no whole plan.</param>
    /// <param name="materials">How the search of each material ended, if the plan comes from a search.</param>
    public static List<Shortfall> Of(PlanTotals totals, bool provenInfeasible, IReadOnlyList<MaterialResult>? materials = null)
    {
        var shortOrders = new List<int>();
        for (var i = 0; i < totals.Made.Length; i++)
        {
            if (totals.IsShort(i))
            {
                shortOrders.Add(i);
            }
        }

        return shortOrders.Count == 0 ? [] : new ShortfallReasons(totals, provenInfeasible, materials ?? []).Explain(shortOrders);
    }

    private static bool Precedes(Order other, Order order) =>
        other.Priority > order.Priority || (other.Priority == order.Priority && other.Due < (order.Due ?? DateOnly.MaxValue));

    // Obstacles come first, since an order that is ruled out claims no stock.
    private List<Shortfall> Explain(List<int> shortOrders)
    {
        var found = shortOrders.ConvertAll(Obstacle);
        var shortfalls = new List<Shortfall>(shortOrders.Count);
        for (var i = 0; i < shortOrders.Count; i++)
        {
            var at = shortOrders[i];
            var order = job.Orders[at];
            shortfalls.Add(Shortfall.Because(order.Id, Numbers.Tidy(order.Least - totals.Made[at]), found[i] ?? Circumstances(at)));
        }

        return shortfalls;
    }

    private Message? Obstacle(int at)
    {
        var order = job.Orders[at];
        var obstacle = effortLeft > 0 ? obstacles.Of(order, stockByMaterial[order.Material], OnHand(order), totals.Made[at]) : null;
        if (obstacle is not null)
        {
            ruledOut.Add(order.Id);
            materialsWithObstacles.Add(order.Material);
        }

        return obstacle;
    }

    private List<Stock> OnHand(Order order)
    {
        effortLeft -= stockByMaterial[order.Material].Count();
        return [.. stockByMaterial[order.Material].Where(stock => stock.Available != 0 && obstacles.Serves(stock, order))];
    }

    private Message Circumstances(int at)
    {
        var order = job.Orders[at];
        var search = searches[order.Material].FirstOrDefault();
        var infeasible = search is null ? provenInfeasible : search.Status == PlanStatus.Infeasible;
        var plain = !infeasible ? NotEnough() : search?.Material is { } material ? MaterialNotTogether(material) : NotTogether();
        if (effortLeft <= 0)
        {
            return search is { Proven: false } ? OutOfTime() : plain;
        }

        var route = new Route(totals.Index, order);
        var usable = OnHand(order).FindAll(route.Fits);
        var shortage = Shortage(order.Material, order.Grades) ?? Capacity(order, route, usable) ?? Shortage(order.Material, []);
        if (search is { Proven: false })
        {
            // Another order that is ruled out makes the material infeasible, but says nothing about this one.
            var proof = shortage ?? (infeasible && !materialsWithObstacles.Contains(order.Material) ? plain : null);
            return proof is null ? OutOfTime() : AlsoOutOfTime(proof);
        }

        var usedUp = usable.TrueForAll(IsUsedUp);
        var takers = usedUp ? Takers(order, usable) : null;
        if (shortage is not null)
        {
            return takers is null ? shortage : StockWentTo(shortage, takers);
        }

        if (usedUp)
        {
            return takers is null ? UsedUp() : UsedUpBy(takers);
        }

        var room = (order.Most * (1 + PlanTotals.Tolerance)) - totals.Made[at];
        if (usable.TrueForAll(stock => !stock.Divisible && route.LeastYield(stock) > room))
        {
            return NextStripTooMuch(Amount(order, order.Most ?? 0));
        }

        if (search is not null && order.ShortCost is { } shortCost)
        {
            return DoesNotPay(plain, shortCost);
        }

        return Restrictions(order, route, usable) is { Count: > 0 } rules ? BoundBy(plain, Message.Join(", ", rules)) : plain;
    }

    private bool IsUsedUp(Stock stock) => stock.Available * (1 - PlanTotals.Tolerance) <= totals.Used[totals.Index.Stock(stock.Id)];

    private Message? Shortage(string? material, IReadOnlyList<string> grades)
    {
        var key = $"{material?.Length} {material}{string.Concat(grades.Select(grade => $" {grade.Length} {grade}"))}";
        if (!shortages.TryGetValue(key, out var shortage))
        {
            effortLeft -= stockByMaterial[material].Count() + ordersByMaterial[material].Count();
            var stock = stockByMaterial[material].Where(roll => roll.Available != 0 && (grades.Count == 0 || grades.Contains(roll.Grade)));
            var orders = ordersByMaterial[material].Where(order => order.Least > 0 && !ruledOut.Contains(order.Id)).Where(IsBoundToGrades);
            shortage = Supply.Shortage(totals.Index, [.. stock], [.. orders], Wording.Kind(material, grades) ?? AmountMessages.AnyStock());
            shortages[key] = shortage;
        }

        return shortage;

        bool IsBoundToGrades(Order order) => grades.Count == 0 || (order.Grades.Count > 0 && order.Grades.All(grades.Contains));
    }

    // What the order would get if it had all its stock to itself.
    private Message? Capacity(Order order, Route route, List<Stock> usable)
    {
        if (usable.Exists(stock => stock.Available is null))
        {
            return null;
        }

        double Most(Stock stock) => (double)stock.Available! * (double)route.MostStrips(stock) * (double)route.MostYield(stock);

        var byGrade = usable.GroupBy(stock => stock.Grade).Select(grade => grade.Sum(Most)).ToList();
        var needed = (double)(order.Least * Supply.Certainty);
        if (byGrade.Sum() < needed)
        {
            return StockGivesAtMost(Amount(order, (decimal)byGrade.Sum()));
        }

        return !order.MixGrades && byGrade.Max() < needed ? GradeGivesAtMost(Amount(order, (decimal)byGrade.Max())) : null;
    }

    private Message? Takers(Order order, List<Stock> usable)
    {
        var runs = usable.SelectMany(stock => runsByStock[stock.Id]).ToList();
        effortLeft -= runs.Count;
        var before = runs
            .SelectMany(run => run.Roll.Strips())
            .Select(strip => strip.Order!)
            .Where(other => Precedes(other, order))
            .DistinctBy(other => other.Id)
            .ToList();
        if (before.Count == 0)
        {
            return runs.Exists(run => run.Run.Locked) ? ShortfallMessages.LockedRuns() : null;
        }

        var higher = before.FindAll(other => other.Priority > order.Priority);
        return higher.Count > 0 ? HigherPriority(Names(higher)) : DueEarlier(Names(before));
    }

    private static Message Names(List<Order> orders)
    {
        var named = string.Join(", ", orders.Take(MostTakersNamed).Select(order => order.Id));
        return orders.Count > MostTakersNamed ? AndMore(named, orders.Count - MostTakersNamed) : Message.Verbatim(named);
    }

    // The rules under which a strip that fits may still have no pattern.
    private List<Message> Restrictions(Order order, Route route, List<Stock> usable)
    {
        Message?[] rules =
        [
            route.Cuts.Any(cut => cut.MaxTrim is not null) ? MaxTrim() : null,
            route.Cuts.Any(cut => cut.MaxTrimShare is not null) ? MaxTrimShare() : null,
            route.Cuts.Any(cut => cut is Group { Pad: false, MinWidth: > 0 }) ? UnpaddedGroup() : null,
            job.MinRun > 1 ? MinRun() : null,
            order.MinCoilWeight is not null ? MinCoilWeight() : null,
            usable.Exists(stock => stock.MaxRuns is not null || stock.MinShare > 0 || stock.MinRest > 0) ? Passes() : null,
            usable.Exists(stock => stock.Defects.Count > 0) ? Defects() : null,
            order.MixGrades ? null : OneGrade(),
        ];
        return [.. rules.OfType<Message>()];
    }

    private Message Amount(Order order, decimal amount) => Wording.Amount(job, order.Unit, amount);
}
