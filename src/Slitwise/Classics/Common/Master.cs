using Slitwise.Solver.Lp;

namespace Slitwise.Classics.Common;

/// <summary>
/// The linear program that the methods share: a row for each order between what it lacks and what it can still take,
/// and a row for each stock. A dear slack on each order keeps it feasible. Rows count average strips, and costs count
/// the dearest roll, so that all entries are near 1.
/// </summary>
internal sealed class Master : IDisposable
{
    /// <summary>A column's value up to this is the solver's noise.</summary>
    public const double Noise = 1e-11;

    private const double SlackCost = 50;
    private const double MostSlackFactor = 1e4;

    private readonly Shop shop;
    private readonly int orders;

    public Master(Ledger ledger)
    {
        shop = ledger.Shop;
        orders = shop.Strips.Length;
        var dearest = shop.Stocks.Max(shop.BareCost) + shop.Stages.Sum(shop.DearestIntermediate);
        CostUnit = dearest > 0 ? dearest : 1;
        for (var row = 0; row < orders + shop.SourceCount; row++)
        {
            Model.AddRow(0, LinearModel.Infinity);
        }

        Follow(ledger);
        foreach (var order in shop.Orders)
        {
            // The slack must be dearer than the poorest strip on a roll of its own.
            var poorest = shop.Stocks.Select(stock => shop.Yield(order, stock)).Where(gain => gain > 0).DefaultIfEmpty(1).Min();
            var cost = SlackCost * Math.Min(MostSlackFactor, shop.MeanYields[order] / poorest);
            Model.AddColumn(cost, 0, LinearModel.Infinity, [order], [1]);
        }
    }

    /// <summary>The program. Its first columns are the orders' slacks.</summary>
    public LinearModel Model { get; } = new();

    /// <summary>The money that counts as 1 in the program.</summary>
    public double CostUnit { get; }

    /// <summary>The least gain that makes a column worth adding.</summary>
    public double Tolerance => 2e-7 * CostUnit;

    public bool MeetsEveryOrder => shop.Orders.All(order => Model.Values[order] < 1e-6);

    /// <summary>Sets the rows to what a ledger still lacks and has.</summary>
    public void Follow(Ledger ledger)
    {
        foreach (var order in shop.Orders)
        {
            var unit = shop.MeanYields[order];
            var room = ledger.Headroom(order);
            Model.SetRowBounds(order, Math.Min(ledger.Short(order), room) / unit, room / unit);
        }

        foreach (var stock in shop.Stocks)
        {
            Model.SetRowBounds(StockRow(stock), -LinearModel.Infinity, (double?)ledger.SourceLeft(stock) ?? LinearModel.Infinity);
        }
    }

    /// <summary>Adds a column that makes a part's strips, and takes a roll if the part is a whole one.</summary>
    public int Add(int stock, Part part, IEnumerable<(int Row, double Entry)>? others = null, bool whole = false)
    {
        var isRoll = part.Stage == shop.FirstCut;
        List<(int Row, double Entry)> entries = [.. part.Strips.Select(s => OrderEntry(s.Order, s.Count, stock)), .. others ?? []];
        if (isRoll)
        {
            entries.Add(StockEntry(stock));
        }

        return AddColumn(shop.AddedCost(part, stock) + (isRoll ? shop.BareCost(stock) : 0), entries, whole);
    }

    /// <summary>Adds a column for a roll that gives so many strips of one order, a number that need not be whole.</summary>
    public int AddRoll(int stock, int order, double strips, double cost) =>
        AddColumn(cost, [OrderEntry(order, strips, stock), StockEntry(stock)], whole: false);

    public bool Solve(Deadline deadline) => Model.Solve(deadline) == Outcome.Optimal;

    /// <summary>The patterns among these columns that the solution uses, with their rolls.</summary>
    public List<(Pattern Pattern, double Rolls)> RunsOf(IEnumerable<(Pattern Pattern, int Index)> columns) =>
        [.. columns.Select(c => (c.Pattern, Rolls: Model.Values[c.Index])).Where(run => run.Rolls > Noise)];

    /// <summary>A row's dual, in the job's money.</summary>
    public double Price(int row) => Model.Duals[row] * CostUnit;

    /// <summary>The dual of one unit of an order. One with no maximum is never worth less than nothing.</summary>
    public double OrderPrice(int order) =>
        (shop.Job.Orders[order].Most is null ? Math.Max(0, Price(order)) : Price(order)) / shop.MeanYields[order];

    /// <summary>The value that a roll's pieces must exceed to improve the solution.</summary>
    public double RollPrice(int stock) => shop.BareCost(stock) - (Price(StockRow(stock)) * StockEntry(stock).Entry);

    /// <summary>The pricing problem for a stock.</summary>
    public Sack SackFor(Ledger ledger, int stock) => new(
        shop,
        stock,
        [.. shop.Orders.Select(order => (OrderPrice(order) * shop.Yield(order, stock)) + shop.TrimSaved(order, stock))],
        [.. shop.Orders.Select(order => ledger.Allowed(order, stock))])
    {
        Effort = Sack.ShortSearch,
    };

    public void Dispose() => Model.Dispose();

    private int StockRow(int stock) => orders + shop.Supplies[stock].Source;

    private (int Row, double Entry) StockEntry(int stock) => (StockRow(stock), (double)shop.Supplies[stock].Share);

    private (int Row, double Entry) OrderEntry(int order, double strips, int stock) =>
        (order, strips * shop.Yield(order, stock) / shop.MeanYields[order]);

    private int AddColumn(double cost, List<(int Row, double Entry)> entries, bool whole) => Model.AddColumn(
        cost / CostUnit, 0, LinearModel.Infinity, [.. entries.Select(e => e.Row)], [.. entries.Select(e => e.Entry)], whole);
}
