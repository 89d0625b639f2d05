using Slitwise.Verification;

namespace Slitwise.Finishing;

/// <summary>
/// Says why each short order is short: first what rules it out in any plan, then what stock is lacking, and last
/// what can be seen in this plan. Every reason is true, though it need not be the only one.
/// </summary>
internal sealed class ShortfallReasons
{
    private readonly Tally tally;
    private readonly Job job;
    private readonly Combinations combinations;
    private readonly ILookup<string?, Stock> stockByMaterial;
    private readonly ILookup<string?, Order> ordersByMaterial;
    private readonly ILookup<string, ReadRun> runsByStock;
    private readonly Dictionary<string, string?> shortages = [];
    private readonly HashSet<string> ruledOut = [];

    // Orders times stock can be vast. Past this many comparisons, the remaining orders get the plain reason.
    private long effortLeft = 3_000_000;

    private ShortfallReasons(Tally tally)
    {
        (this.tally, job, combinations) = (tally, tally.Job, new Combinations(tally.Index));
        stockByMaterial = job.Stock.ToLookup(stock => stock.Material);
        ordersByMaterial = job.Orders.ToLookup(order => order.Material);
        runsByStock = tally.Runs.ToLookup(run => run.Stock.Id);
    }

    public static List<Shortfall> Of(Tally tally, bool provenInfeasible)
    {
        var shortOrders = new List<int>();
        for (var i = 0; i < tally.Made.Length; i++)
        {
            if (tally.IsShort(i))
            {
                shortOrders.Add(i);
            }
        }

        return shortOrders.Count == 0 ? [] : new ShortfallReasons(tally).Explain(shortOrders, provenInfeasible);
    }

    private static bool Precedes(Order other, Order order) =>
        other.Priority > order.Priority || (other.Priority == order.Priority && other.Due < (order.Due ?? DateOnly.MaxValue));

    private List<Shortfall> Explain(List<int> shortOrders, bool provenInfeasible)
    {
        var obstacles = shortOrders.ConvertAll(at => effortLeft > 0 ? Obstacle(at) : null);
        ruledOut.UnionWith(shortOrders.Where((_, i) => obstacles[i] is not null).Select(at => job.Orders[at].Id));
        var plain = provenInfeasible ? "the orders cannot all be met together" : "this plan does not make enough of it";
        return [.. shortOrders.Select((at, i) => new Shortfall(
            job.Orders[at].Id,
            Numbers.Tidy(job.Orders[at].Least - tally.Made[at]),
            obstacles[i] ?? (effortLeft > 0 ? Circumstances(at, plain) : plain)))];
    }

    private List<Stock> OnHand(Order order)
    {
        effortLeft -= stockByMaterial[order.Material].Count();
        return [.. stockByMaterial[order.Material].Where(stock => stock.Available != 0 && RunRules.Serves(stock, order))];
    }

    private string? Obstacle(int at)
    {
        var order = job.Orders[at];
        var serving = OnHand(order);
        if (serving.Count == 0)
        {
            return NoStock(order);
        }

        var route = new Route(tally.Index, order);
        var usable = serving.FindAll(route.Fits);
        return route.Obstacle(serving) ?? Window(at, route, usable) ?? combinations.Obstacle(order, usable);
    }

    private string NoStock(Order order)
    {
        var ofMaterial = stockByMaterial[order.Material];
        var ofGrade = ofMaterial.Where(stock => RunRules.HasGrade(stock, order)).ToList();
        return !ofMaterial.Any() ? (order.Material is null ? "it names no material, and all stock has one" : $"there is no stock of material {order.Material}")
            : ofGrade.Count == 0 ? $"there is no stock of {Wording.Kind(order.Material, order.Grades)}"
            : ofGrade.TrueForAll(stock => stock.Available == 0) ? $"no roll{(Wording.Kind(order.Material, order.Grades) is { } kind ? $" of {kind}" : "")} is available"
            : "it is in pieces, and all stock on hand that would suit it is divisible";
    }

    private static decimal Yield(Order order, Stock stock, decimal elongation) => order.Unit switch
    {
        OrderUnit.Weight => (stock.Weight ?? 0) * order.Width / stock.Width,
        OrderUnit.Length => (stock.Length ?? 0) * elongation,
        _ => 1,
    };

    private string? Window(int at, Route route, List<Stock> usable)
    {
        var order = job.Orders[at];
        if (order.Most is not { } most)
        {
            return null;
        }

        var ceiling = most * (1 + Tally.Tolerance);
        var smallest = usable.Min(stock => Yield(order, stock, route.LeastElongation));
        var largest = usable.Max(stock => Yield(order, stock, route.MostElongation));
        if (usable.TrueForAll(stock => !stock.Divisible) && decimal.Ceiling(order.Least * (1 - Tally.Tolerance) / largest) * smallest > ceiling)
        {
            var gives = smallest == largest ? Amount(order, smallest) : $"{Numbers.Amount(smallest)} to {Amount(order, largest)}";
            var window = order.Least == most ? $"on {Amount(order, most)}" : $"between {Numbers.Amount(order.Least)} and {Amount(order, most)}";
            return $"a strip gives {gives}, and no whole number of strips lands {window}";
        }

        return tally.Made[at] == 0 && job.MinRun > ceiling / smallest
            ? $"the least run of {Wording.Rolls(job.MinRun)} would make more than its max of {Amount(order, most)}"
            : null;
    }

    private string Circumstances(int at, string plain)
    {
        var order = job.Orders[at];
        var route = new Route(tally.Index, order);
        var usable = OnHand(order).FindAll(route.Fits);
        var shortage = Shortage(order.Material, order.Grades) ?? Capacity(order, route, usable) ?? Shortage(order.Material, []);
        var usedUp = usable.TrueForAll(stock => stock.Available * (1 - Tally.Tolerance) <= tally.Used[tally.Index.Stock(stock.Id)]);
        var takers = usedUp ? Takers(order, usable) : null;
        if (shortage is not null)
        {
            return takers is null ? shortage : $"{shortage}; stock went to {takers}";
        }

        if (usedUp)
        {
            return "all stock that can serve it is used up" + (takers is null ? "" : $"; some went to {takers}");
        }

        if (usable.TrueForAll(stock => !stock.Divisible && tally.Made[at] + Yield(order, stock, route.LeastElongation) > order.Most * (1 + Tally.Tolerance)))
        {
            return $"one more strip would take it past its max of {Amount(order, order.Most ?? 0)}";
        }

        return Restrictions(order, route) is { Length: > 0 } rules ? $"{plain}; stock is left, but the order is bound by {rules}" : plain;
    }

    private string? Shortage(string? material, IReadOnlyList<string> grades)
    {
        var key = $"{material?.Length} {material}{string.Concat(grades.Select(grade => $" {grade.Length} {grade}"))}";
        if (!shortages.TryGetValue(key, out var shortage))
        {
            var (stock, orders) = (stockByMaterial[material], ordersByMaterial[material]);
            effortLeft -= stock.Count() + orders.Count();
            shortages[key] = shortage = Supply.Shortage(
                tally.Index,
                [.. stock.Where(roll => roll.Available != 0 && (grades.Count == 0 || grades.Contains(roll.Grade)))],
                [.. orders.Where(order => order.Least > 0 && !ruledOut.Contains(order.Id)
                    && (grades.Count == 0 || (order.Grades.Count > 0 && order.Grades.All(grades.Contains))))],
                Wording.Kind(material, grades) ?? "the stock");
        }

        return shortage;
    }

    // What the order would get if it had all its stock to itself.
    private string? Capacity(Order order, Route route, List<Stock> usable)
    {
        if (usable.Exists(stock => stock.Available is null))
        {
            return null;
        }

        var byGrade = usable.GroupBy(stock => stock.Grade)
            .Select(grade => grade.Sum(stock => (double)stock.Available! * (double)route.MostStrips(stock) * (double)Yield(order, stock, route.MostElongation)))
            .ToList();
        var needed = (double)(order.Least * (1 - (3 * Tally.Tolerance)));
        return byGrade.Sum() < needed ? $"all stock that can serve it gives at most {Amount(order, (decimal)byGrade.Sum())}"
            : !order.MixGrades && byGrade.Max() < needed ? $"it must come from one grade, and none gives more than {Amount(order, (decimal)byGrade.Max())}"
            : null;
    }

    private string? Takers(Order order, List<Stock> usable)
    {
        const int MostNamed = 3;
        var runs = usable.SelectMany(stock => runsByStock[stock.Id]).ToList();
        effortLeft -= runs.Count;
        var before = runs.SelectMany(run => Batch.Strips(run.Roll)).Select(strip => strip.Order!).Where(other => Precedes(other, order)).DistinctBy(other => other.Id).ToList();
        var higher = before.FindAll(other => other.Priority > order.Priority);
        var named = higher.Count > 0 ? higher : before;
        return named.Count == 0
            ? (runs.Exists(run => run.Run.Locked) ? "locked runs" : null)
            : $"orders {(higher.Count > 0 ? "of higher priority" : "due earlier")} ({string.Join(", ", named.Take(MostNamed).Select(other => other.Id))}"
                + (named.Count > MostNamed ? $" and {named.Count - MostNamed} more)" : ")");
    }

    // The rules under which a strip that fits may still have no pattern.
    private string Restrictions(Order order, Route route) => string.Join(", ", new[]
    {
        route.Cuts.Any(cut => cut.MaxTrim is not null) ? "maxTrim" : null,
        route.Cuts.Any(cut => cut is Group { Pad: false, MinWidth: > 0 }) ? "the minWidth of an unpadded group" : null,
        job.MinRun > 1 ? "minRun" : null,
        order.MixGrades ? null : "having to come from one grade",
    }.OfType<string>());

    private string Amount(Order order, decimal amount) => Wording.Amount(job, order.Unit, amount);
}
