using Slitwise.Solver.Lp;

namespace Slitwise.Classics.Common;

/// <summary>
/// The linear program that the methods share: a row for each order between what it lacks and what it can still take,
/// and a row for each stock. A dear slack on each order keeps it feasible. Rows count average strips, and costs count
/// the dearest roll, so that all entries are near 1.
/// </summary>
internal sealed class Master : IDisposable
{
    private const double SlackCost = 50;

    private readonly Shop shop;
    private readonly int orders;
    private readonly double costUnit;

    public Master(Ledger ledger)
    {
        (shop, orders) = (ledger.Shop, ledger.Shop.Strips.Length);
        costUnit = shop.Stocks.Max(shop.BareCost) + shop.Stages.Sum(stage => stage.Cost);
        costUnit = costUnit > 0 ? costUnit : 1;
        for (var row = 0; row < orders + shop.StockWidths.Length; row++)
        {
            Model.AddRow(0, LinearModel.Infinity);
        }

        Follow(ledger);
        foreach (var order in shop.Orders)
        {
            // The slack must be dearer than the poorest strip on a roll of its own.
            var poorest = shop.Stocks.Select(stock => shop.Yield(order, stock)).Where(gain => gain > 0).DefaultIfEmpty(1).Min();
            Model.AddColumn(SlackCost * Math.Min(1e4, shop.MeanYields[order] / poorest), 0, LinearModel.Infinity, [order], [1]);
        }
    }

    public LinearModel Model { get; } = new();

    /// <summary>The least gain that makes a column worth adding.</summary>
    public double Tolerance => 2e-7 * costUnit;

    public bool MeetsEveryOrder => shop.Orders.All(order => Model.Values[order] < 1e-6);

    /// <summary>Sets the rows to what a ledger still lacks and has.</summary>
    public void Follow(Ledger ledger)
    {
        foreach (var order in shop.Orders)
        {
            var (unit, room) = (shop.MeanYields[order], ledger.Headroom(order));
            Model.SetRowBounds(order, Math.Min(ledger.Short(order), room) / unit, room / unit);
        }

        foreach (var stock in shop.Stocks)
        {
            Model.SetRowBounds(orders + stock, -LinearModel.Infinity, ledger.RollsLeft(stock));
        }
    }

    /// <summary>Adds a column that makes a part's strips, and takes a roll if the part is a whole one.</summary>
    public int Add(int stock, Part part, IEnumerable<(int Row, double Entry)>? others = null)
    {
        var isRoll = part.Stage == shop.FirstCut;
        List<(int Row, double Entry)> entries =
            [.. part.Strips.Select(s => (s.Order, s.Count * shop.Yield(s.Order, stock) / shop.MeanYields[s.Order])), .. others ?? []];
        if (isRoll)
        {
            entries.Add((orders + stock, 1));
        }

        var cost = shop.AddedCost(part, stock) + (isRoll ? shop.BareCost(stock) : 0);
        return Model.AddColumn(cost / costUnit, 0, LinearModel.Infinity, [.. entries.Select(e => e.Row)], [.. entries.Select(e => e.Entry)]);
    }

    public bool Solve(Deadline deadline) => Model.Solve(deadline) == Outcome.Optimal;

    /// <summary>The patterns among these columns that the solution uses, with their rolls.</summary>
    public List<(Pattern Pattern, double Rolls)> RunsOf(IEnumerable<(Pattern Pattern, int Index)> columns) =>
        [.. columns.Select(c => (c.Pattern, Rolls: Model.Values[c.Index])).Where(run => run.Rolls > 1e-11)];

    /// <summary>A row's dual, in the job's money.</summary>
    public double Price(int row) => Model.Duals[row] * costUnit;

    /// <summary>The dual of one unit of an order. One with no maximum is never worth less than nothing.</summary>
    public double OrderPrice(int order) =>
        (shop.Job.Orders[order].Most is null ? Math.Max(0, Price(order)) : Price(order)) / shop.MeanYields[order];

    /// <summary>The value that a roll's pieces must exceed to improve the solution.</summary>
    public double RollPrice(int stock) => shop.BareCost(stock) - Price(orders + stock);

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
}
