using Slitwise.Reports.Tables;
using Slitwise.Reports.Text;

namespace Slitwise.Reports.Content;

/// <summary>What the plan does to the order book and the stock.</summary>
internal sealed class BookTables(PlanView view)
{
    private readonly Words words = view.Words;

    /// <summary>Every column, the user's own among them. A sparse table leaves out what only repeats another column.</summary>
    public Table Orders(bool sparse)
    {
        // Kilograms and pieces have no sum.
        var oneUnit = view.Job.Orders.DistinctBy(order => order.Unit).Count() == 1;
        return OrderAmounts(oneUnit)
            .Amount(words.Least, row => sparse && row.Order.Least == row.Order.Quantity ? null : row.Order.Least)
            .Amount(words.Most, row => sparse && row.Order.Most == row.Order.Quantity ? null : row.Order.Most)
            .Amount(words.Surplus, row => NonZero(row.Surplus), oneUnit)
            .Amount(words.Strips, row => sparse ? null : row.Strips, summed: true)
            .Text(words.Material, row => row.Order.Material)
            .Exact(words.Priority, row => NonZero(row.Order.Priority))
            .Date(words.Due, row => row.Order.Due)
            .If(view.Times.Exist, table => table.Text(view.Floor.Done, row => view.Times.DoneOf(row.Order)))
            .Text(words.Runs, row => Ranges(row.Runs))
            .Extras(words.Order, view.Job.Orders.Select(order => order.Extra), row => row.Order.Extra)
            .Build(row => row.Missing > 0);
    }

    /// <summary>The columns that fit across a sheet of paper.</summary>
    public Table OrdersInBrief() => OrderAmounts(summed: false)
        .Date(words.Due, row => row.Order.Due)
        .Text(words.Runs, row => Ranges(row.Runs))
        .Remark(words.Details, row => PlanView.Line(Done(row.Order), row.Order.Material, PlanView.Details(row.Order.Extra)))
        .Build(row => row.Missing > 0);

    public Table Stock() =>
        StockAmounts(view.Figures.Stock).Extras(words.Stock, view.Job.Stock.Select(stock => stock.Extra), row => row.Stock.Extra).Build();

    /// <summary>Only what has to be fetched.</summary>
    public Table StockUsed() => StockAmounts([.. view.Figures.Stock.Where(row => row.Used > 0)])
        .Remark(words.Details, row => PlanView.Details(row.Stock.Extra))
        .Build();

    public Table Remnants() => new TableBuilder<RunLayout>(words.Remnants, [.. view.Layout.Runs.Where(run => run.Run.Remnant > 0)])
        .Key(words.Label, run => run.Roll.Pieces[^1].Label)
        .Text(words.Stock, run => run.Stock.Id)
        .Text(words.Material, run => run.Stock.Material)
        .Text(words.Grade, run => run.Stock.Grade)
        .Exact(view.WidthHeader(words.Width), run => run.Run.Remnant)
        .Amount(words.Count, run => run.Run.Count * run.Roll.Pieces[^1].Parts, summed: true)
        .Amount(view.WeightHeader(words.TotalWeight), run => run.Roll.Pieces[^1].Weight * run.Run.Count, summed: true)
        .Key(view.Floor.NextStockId, run => run.Roll.Pieces[^1].NextStockId)
        .Build();

    /// <summary>Numbers as "1, 4–7, 9".</summary>
    internal static string Ranges(IReadOnlyList<int> numbers) => string.Join(", ", numbers.Order().Index()
        .GroupBy(entry => entry.Item - entry.Index, entry => entry.Item)
        .Select(range => range.Count() > 2 ? $"{range.First()}–{range.Last()}" : string.Join(", ", range)));

    private string? Done(Order order) => view.Times.DoneOf(order) is { } time ? $"{view.Floor.Done} {time}" : null;

    /// <summary>What divisible stock leaves in the last places is no surplus.</summary>
    private static decimal? NonZero(decimal value) => decimal.Round(value, 6) == 0 ? null : value;

    private TableBuilder<OrderFigures> OrderAmounts(bool summed) => new TableBuilder<OrderFigures>(words.Orders, view.Figures.Orders)
        .Key(words.Order, row => row.Order.Id)
        .Exact(view.WidthHeader(words.Width), row => row.Order.Width)
        .If(view.HasRollLengths, table => table.Exact(view.LengthHeader(words.RollLength), row => row.Order.RollLength))
        .Text(words.Group, row => row.Order.Group)
        .Amount(words.Ordered, row => row.Order.Quantity, summed)
        .Amount(words.Made, row => row.Made, summed)
        .Text(words.Unit, row => view.UnitOf(row.Order))
        .Share(words.OfOrdered, row => row.Order.Quantity >= JobLimits.MinMeasure ? row.Made / row.Order.Quantity : null)
        .Amount(words.Missing, row => NonZero(row.Missing), summed);

    private TableBuilder<StockFigures> StockAmounts(IReadOnlyList<StockFigures> rows) => new TableBuilder<StockFigures>(words.Stock, rows)
        .Key(words.Stock, row => row.Stock.Id)
        .Exact(view.WidthHeader(words.Width), row => row.Stock.Width)
        .Text(words.Material, row => row.Stock.Material)
        .Text(words.Grade, row => row.Stock.Grade)
        .Amount(view.WeightHeader(words.Weight), row => row.Stock.Weight)
        .Amount(view.LengthHeader(words.Length), row => row.Stock.Length)
        .Amount(words.Available, row => row.Stock.Available)
        .Amount(words.Used, row => row.Used, summed: true)
        .Amount(words.Left, row => row.Left)
        .If(view.HasPassRules, table => table
            .Exact(words.Passes, row => NonZero(row.Runs))
            .Share(words.Rewound, row => NonZero(row.Rest)))
        .Amount(view.WeightHeader(words.WeightUsed), row => row.Used * row.Stock.Weight, summed: true);
}
