using Slitwise.Classics.Common;
using Slitwise.Solver.Lp;

namespace Slitwise.Classics.Pereira;

/// <summary>
/// Pereira's mixed-integer model. It chooses coils, the strips of each and its number of intermediates for each group,
/// but knows only each group's total width on a coil: not how the strips are shared out, nor any knife limit.
/// </summary>
internal sealed class CoilModel : IDisposable
{
    public static readonly MethodParameter RollingWeight =
        new("rolling-weight", ParameterMessages.RollingWeight(), 1, 0, 1e6, isWhole: false);

    public static readonly MethodParameter Relaxed =
        new("relaxed", ParameterMessages.Relaxed(), 0, 0, 1);

    private const int MostVariables = 20_000;
    private const double MissingStripCost = 3;
    private const double RelativeGap = 1e-4;
    private const double Infinity = LinearModel.Infinity;

    private readonly LinearModel model = new();
    private readonly Shop shop;
    private readonly Ledger ledger;
    private readonly double costUnit, rollingWeight;
    private readonly bool isRelaxed;
    private readonly List<(int Stock, Dictionary<int, int> Strips, Dictionary<Stage, int> Intermediates)> coils = [];

    public CoilModel(Trial trial, int[] copies)
    {
        shop = trial.Shop;
        ledger = new Ledger(shop);
        isRelaxed = trial[Relaxed] == 1;
        rollingWeight = isRelaxed ? 0 : trial[RollingWeight];
        costUnit = Math.Max(1e-9, shop.Stocks.Max(shop.BareCost) + (rollingWeight * shop.Stages.Max(shop.DearestIntermediate)));
        foreach (var stock in shop.Stocks)
        {
            for (var copy = 0; copy < copies[stock]; copy++)
            {
                AddCoil(stock);
            }
        }

        foreach (var order in shop.Orders)
        {
            AddOrder(order);
        }
    }

    /// <summary>After <see cref="Solve"/>: no solution of the model costs less than the first, and one costs the second.</summary>
    public (double Lower, double Upper) Bounds => (Math.Max(0, model.Bound) * costUnit, model.Objective * costUnit);

    /// <summary>The model names every coil, so each stock gets as many as are on hand or as the orders could well need.</summary>
    /// <exception cref="InvalidJobException">That is too many.</exception>
    public static int[] Copies(Shop shop)
    {
        var ledger = new Ledger(shop);
        double Needed(int stock) => shop.Orders.Sum(order =>
            (double)ledger.Wanted(order, stock) * (shop.Strips[order].Width + shop.Homes[order].EdgeTrim))
            / Math.Max(1, shop.StockWidths[stock]);
        double[] copies = [.. shop.Stocks.Select(stock => Math.Min(ledger.RollsLeft(stock), Math.Ceiling(1.15 * Needed(stock)) + 2))];
        var variables = shop.Stocks.Sum(stock => copies[stock] * (1 + shop.Orders.Count(order => ledger.Allowed(order, stock) > 0)));
        return variables <= MostVariables
            ? [.. copies.Select(count => (int)count)]
            : throw new InvalidJobException("orders", MethodMessages.TooManyCoilPairs(MostVariables, (decimal)variables));
    }

    /// <summary>The coils that the best solution found uses.</summary>
    public (Outcome Outcome, List<CoilAnswer> Coils) Solve(Deadline deadline)
    {
        var outcome = model.SolveInteger(deadline, relativeGap: RelativeGap);
        if (outcome is not (Outcome.Optimal or Outcome.Feasible))
        {
            return (outcome, []);
        }

        int Whole(int column) => (int)Math.Round(model.Values[column]);
        var answers = new List<CoilAnswer>();
        foreach (var (stock, strips, intermediates) in coils)
        {
            Part[] cut = [.. strips.SelectMany(s => Enumerable.Repeat(shop.Strips[s.Key], Whole(s.Value))).OrderByDescending(s => s.Width)];
            var counts = intermediates.ToDictionary(m => m.Key, m => isRelaxed ? FewestFor(cut, m.Key, stock) : Whole(m.Value));
            answers.Add(new(stock, cut, counts));
        }

        return (outcome, answers.FindAll(answer => answer.Strips.Length > 0));
    }

    public void Dispose() => model.Dispose();

    // The relaxed model does not count intermediates, so they are counted afterwards as (d) would have.
    private int FewestFor(Part[] strips, Stage group, int stock)
    {
        var room = group.RoomIn(group.Widest(shop.StockWidths[stock]));
        var span = strips.Where(strip => shop.Homes[strip.Order] == group).Sum(room.SpanOf);
        return (span + room.Span - 1) / room.Span;
    }

    private bool IsRolled(int order) => shop.Homes[order] is { Parent: not null, Optional: false };

    private void AddCoil(int stock)
    {
        var cut = shop.FirstCut;
        var width = shop.StockWidths[stock];
        var chosen = model.AddColumn(shop.BareCost(stock) / costUnit, 0, 1, whole: true);
        var strips = shop.Orders
            .Where(order => ledger.Allowed(order, stock) > 0)
            .ToDictionary(order => order, order => AddStrips(order, stock));
        List<(int, double)> Spans(IEnumerable<int> orders, int kerf) =>
            [.. orders.Select(order => (strips[order], (double)shop.Strips[order].Width + kerf))];

        // Orders of an optional group need no rolling, and the model has no knife limit to send them there.
        var across = Spans(strips.Keys.Where(order => !IsRolled(order)), cut.Kerf);
        var intermediates = new Dictionary<Stage, int>();
        foreach (var orders in strips.Keys.Where(IsRolled).GroupBy(order => shop.Homes[order]))
        {
            intermediates[orders.Key] = AddGroup(orders.Key, stock, Spans(orders, orders.Key.Kerf), across);
        }

        // (a): all of it fits across the coil, if the coil is chosen.
        Row(-Infinity, 0, [.. across, (chosen, -cut.SpanOf(width))]);
        coils.Add((stock, strips, intermediates));
    }

    private int AddStrips(int order, int stock)
    {
        var strip = shop.Strips[order];
        var home = shop.Homes[order];
        var rolling = IsRolled(order) ? rollingWeight * shop.TariffOf(home, stock).PerStep * (strip.Width + home.Kerf) : 0;
        var most = Math.Min(ledger.Allowed(order, stock), shop.StockWidths[stock] / strip.Width);
        return model.AddColumn((rolling - shop.TrimSaved(order, stock)) / costUnit, 0, most, whole: true);
    }

    /// <summary>
    /// Adds a group's rows for one coil, and what it takes across the coil. Gives the column that counts its intermediates.
    /// </summary>
    private int AddGroup(Stage group, int stock, List<(int, double)> content, List<(int, double)> across)
    {
        var width = shop.StockWidths[stock];
        var overhead = group.EdgeTrim - group.Kerf + shop.FirstCut.Kerf;
        var served = model.AddColumn(0, 0, 1, whole: true);
        Row(-Infinity, 0, [.. content, (served, -(width + ((double)Shop.MaxStripsPerRoll * group.Kerf)))]);
        if (isRelaxed)
        {
            across.AddRange([.. content, (served, overhead)]);
            return served;
        }

        // alpha * TLam_rs * m_rs, where the rolling time TLam_rs is what the group charges on this coil.
        var tariff = shop.TariffOf(group, stock);
        var rolling = rollingWeight * tariff.For(group.EdgeTrim - group.Kerf);
        var count = model.AddColumn(rolling / costUnit, 0, Shop.MaxStripsPerRoll, whole: true);
        var padding = model.AddColumn(rollingWeight * tariff.PerStep / costUnit, 0, group.Pad ? group.MinWidth : 0);

        // (d): at least one narrowest intermediate, and exactly as many as the widest would take.
        var widest = group.SpanOf(group.Widest(width));
        Row(0, Infinity, [.. content, (padding, 1), (served, -group.SpanOf(group.MinWidth))]);
        Row(1 - widest, 0, [.. content, (count, -widest)]);
        across.AddRange([.. content, (padding, 1), (count, overhead)]);
        return count;
    }

    // (b) and (c). An order may fall short at a price, so that a search cut short still has something to show.
    private void AddOrder(int order)
    {
        var unit = shop.MeanYields[order];
        var serving = coils.FindAll(coil => coil.Strips.ContainsKey(order));
        var missing = model.AddColumn(MissingStripCost, 0, Infinity);
        var made = serving.Select(coil => (coil.Strips[order], shop.Yield(order, coil.Stock) / unit));
        Row(ledger.Short(order) / unit, ledger.Headroom(order) / unit, [.. made, (missing, 1)]);
        if (shop.Job.Orders[order].MixGrades && !isRelaxed)
        {
            return;
        }

        var grades = new List<(int, double)>();
        foreach (var grade in serving.GroupBy(coil => shop.Job.Stock[coil.Stock].Grade))
        {
            var chosen = model.AddColumn(0, 0, 1, whole: true);
            grades.Add((chosen, 1));
            foreach (var coil in grade)
            {
                Row(-Infinity, 0, [(coil.Strips[order], 1), (chosen, -(shop.StockWidths[coil.Stock] / shop.Strips[order].Width))]);
            }
        }

        Row(0, 1, grades);
    }

    private void Row(double lower, double upper, List<(int Column, double Entry)> entries) =>
        model.AddRow(lower, upper, [.. entries.Select(e => e.Column)], [.. entries.Select(e => e.Entry)]);
}
