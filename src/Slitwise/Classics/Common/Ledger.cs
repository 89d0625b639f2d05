namespace Slitwise.Classics.Common;

/// <summary>A plan in the making. It never books more than an order's maximum, the stock on hand or one grade allows.</summary>
internal sealed class Ledger
{
    private const int CountPlaces = 12;

    private readonly double[] least, most, made;

    // For each stock of the job as it was given, in its own rolls.
    private readonly decimal[] used;
    private readonly int[] firstStock;
    private readonly List<(Pattern Pattern, decimal Count)> runs = [];
    private decimal firstFitRolls;

    public Ledger(Shop shop)
    {
        Shop = shop;
        least = [.. shop.Job.Orders.Select(o => (double)o.Least)];
        most = [.. shop.Job.Orders.Select(o => (double?)o.Most ?? double.PositiveInfinity)];
        made = new double[least.Length];
        used = new decimal[shop.SourceCount];
        firstStock = [.. shop.Orders.Select(_ => -1)];
    }

    private Ledger(Ledger other)
    {
        Shop = other.Shop;
        Cost = other.Cost;
        least = other.least;
        most = other.most;
        made = [.. other.made];
        used = [.. other.used];
        firstStock = [.. other.firstStock];
        runs = [.. other.runs];
        firstFitRolls = other.firstFitRolls;
    }

    public Shop Shop { get; }

    /// <summary>The cost of the runs, without setups.</summary>
    public double Cost { get; private set; }

    public IReadOnlyList<(Pattern Pattern, decimal Count)> Runs => runs;

    public double Rolls => runs.Sum(run => (double)run.Count);

    public bool IsWhole => Shop.Orders.All(order => Short(order) == 0);

    public IEnumerable<int> StockOnHand => Shop.Stocks.Where(stock => RollsLeft(stock) > 1e-9);

    /// <summary>What is still to make, as a width of average strips.</summary>
    public double Missing => Shop.Orders.Sum(order => AsWidth(order, Short(order)));

    public Ledger Copy() => new(this);

    /// <summary>The rolls as the plan will count them: all of them, and those that first fit made.</summary>
    public (decimal All, decimal ByFirstFit) CountRolls() =>
        (runs.Sum(run => Shop.Supplies[run.Pattern.Stock].RunCount(run.Count)), firstFitRolls);

    public bool IsBetterThan(Ledger other) => Math.Abs(Missing - other.Missing) > 1e-9 ? Missing < other.Missing : Cost < other.Cost;

    /// <summary>How far an order is below its minimum.</summary>
    public double Short(int order) => ShortAfter(order, 0);

    /// <summary>How far an order is below its maximum.</summary>
    public double Headroom(int order) => Math.Max(0, most[order] - made[order]);

    /// <summary>What is left of the job's stock that this one is taken from; null for no limit.</summary>
    public decimal? SourceLeft(int stock) => Shop.Job.Stock[stock].Available - used[Shop.Supplies[stock].Source];

    public double RollsLeft(int stock) =>
        SourceLeft(stock) is { } left ? (double)Shop.Supplies[stock].RollsIn(left) : double.PositiveInfinity;

    /// <summary>The most strips of whole rolls of a stock that an order can still take.</summary>
    public int WholeStrips(int order, int stock) => Shop.Yield(order, stock) is > 0 and var gain && KeepsGrade(order, stock)
        ? (int)Math.Clamp(Math.Floor(RoomAfter(order, 0) / gain), 0, Shop.Many)
        : 0;

    /// <summary>The most strips of an order that a pattern may hold. A short enough run of divisible stock can hold any number.</summary>
    public int Allowed(int order, int stock) => !Shop.Job.Stock[stock].Divisible ? WholeStrips(order, stock)
        : Shop.Yield(order, stock) > 0 && KeepsGrade(order, stock) && made[order] < most[order] * (1 - Tolerance(order)) ? Shop.Many : 0;

    /// <summary>The strips of a stock that would bring an order to its minimum, as far as they are allowed.</summary>
    public int Wanted(int order, int stock)
    {
        var allowed = Short(order) == 0 ? 0 : Allowed(order, stock);
        if (allowed == 0 || Shop.Job.Stock[stock].Divisible)
        {
            return allowed;
        }

        var gain = Shop.Yield(order, stock);
        var needed = Math.Ceiling((Short(order) - (least[order] * Tolerance(order))) / gain);
        if (needed <= allowed)
        {
            return (int)Math.Max(1, needed);
        }

        // This stock would step over the order's window, so leave a rest that other stock can land in it.
        for (var strips = allowed; strips >= Math.Max(0, allowed - 8); strips--)
        {
            if (CanClose(order, strips * gain))
            {
                return strips;
            }
        }

        return allowed;
    }

    public int[] Wanted(int stock) => [.. Shop.Orders.Select(order => Wanted(order, stock))];

    /// <summary>The wanted material that a pattern makes for each unit of its cost.</summary>
    public double Merit(Pattern pattern)
    {
        var divisible = Shop.Job.Stock[pattern.Stock].Divisible;
        var useful = pattern.Roll.Strips.Where(s => Short(s.Order) > 0).Sum(s =>
            AsWidth(s.Order, Math.Min(divisible ? double.MaxValue : Short(s.Order), s.Count * Shop.Yield(s.Order, pattern.Stock))));
        return useful / Math.Max(Shop.Cost(pattern), 1e-9);
    }

    /// <summary>The rolls that a pattern can run before it would make too much of one of its open orders.</summary>
    public double RunsToExhaustion(Pattern pattern)
    {
        var (stock, roll) = pattern;
        var rolls = roll.Strips.Where(s => Short(s.Order) > 0).Select(s => Shop.Job.Stock[stock].Divisible
            ? Short(s.Order) / (s.Count * Shop.Yield(s.Order, stock))
            : Math.Max(1, Wanted(s.Order, stock) / s.Count));
        return Math.Min(rolls.DefaultIfEmpty(0).Min(), MostRuns(pattern));
    }

    /// <summary>Books as many of these rolls as the rules allow, and tells whether that was any.</summary>
    public bool Cut(Pattern pattern, double rolls, bool byFirstFit = false)
    {
        var (stock, roll) = pattern;
        var supply = Shop.Supplies[stock];
        rolls = Math.Min(rolls, MostRuns(pattern));
        var count = Shop.Job.Stock[stock].Divisible ? Math.Round((decimal)rolls, CountPlaces) : (decimal)Math.Floor(rolls + 1e-6);
        count = SourceLeft(stock) is { } left ? Math.Min(count, supply.RollsIn(left)) : count;
        if (count <= 0)
        {
            return false;
        }

        foreach (var (order, strips) in roll.Strips)
        {
            made[order] += (double)count * strips * Shop.Yield(order, stock);
            firstStock[order] = firstStock[order] < 0 ? stock : firstStock[order];
        }

        used[supply.Source] += count * supply.Share;
        firstFitRolls += byFirstFit ? supply.RunCount(count) : 0;
        Cost += (double)count * Shop.Cost(pattern);
        runs.Add((pattern, count));
        return true;
    }

    private double MostRuns(Pattern pattern)
    {
        var (stock, roll) = pattern;
        var rolls = roll.Strips.Select(s => Shop.Job.Stock[stock].Divisible && Allowed(s.Order, stock) > 0
            ? Headroom(s.Order) / (s.Count * Shop.Yield(s.Order, stock))
            : Allowed(s.Order, stock) / s.Count);
        return Math.Min(Math.Min(RollsLeft(stock), Shop.Many), rolls.DefaultIfEmpty(0).Min());
    }

    // Just inside the relative tolerance with which plans are judged. Pieces are counted exactly.
    private double Tolerance(int order) => Shop.Job.Orders[order].Unit == OrderUnit.Pieces ? 0 : 0.999e-6;

    private double AsWidth(int order, double amount) => amount / Shop.MeanYields[order] * Shop.Strips[order].Width;

    private double ShortAfter(int order, double more) =>
        made[order] + more >= least[order] * (1 - Tolerance(order)) ? 0 : least[order] - made[order] - more;

    private double RoomAfter(int order, double more) => (most[order] * (1 + Tolerance(order))) - made[order] - more;

    private bool KeepsGrade(int order, int stock) =>
        Shop.Job.Orders[order].MixGrades || firstStock[order] < 0 || Shop.Job.Stock[firstStock[order]].Grade == Shop.Job.Stock[stock].Grade;

    private bool CanClose(int order, double more) => StockOnHand.Any(stock =>
        Shop.Yield(order, stock) is > 0 and var gain && KeepsGrade(order, stock)
        && (Shop.Job.Stock[stock].Divisible || Math.Ceiling(ShortAfter(order, more) / gain) * gain <= RoomAfter(order, more)));
}
