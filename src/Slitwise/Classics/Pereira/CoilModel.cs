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
        new("rolling-weight", "the weight of rolling time, taken as the groups' costs, against the coils' cost (alpha)", 1, 0, 1e6, IsWhole: false);

    private const int MostVariables = 20_000;
    private const double Infinity = LinearModel.Infinity;

    private readonly LinearModel model = new();
    private readonly Shop shop;
    private readonly Ledger ledger;
    private readonly double costUnit, rollingWeight;
    private readonly List<(int Stock, Dictionary<int, int> Strips, Dictionary<Stage, int> Intermediates)> coils = [];

    public CoilModel(Trial trial, int[] copies)
    {
        (shop, ledger, rollingWeight) = (trial.Shop, new Ledger(trial.Shop), trial[RollingWeight]);
        costUnit = Math.Max(1e-9, shop.Stocks.Max(shop.BareCost) + (rollingWeight * shop.Stages.Max(stage => stage.Cost)));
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

    /// <summary>The model names every coil, so each stock gets as many as are on hand or as the orders could well need.</summary>
    /// <exception cref="InvalidJobException">That is too many.</exception>
    public static int[] Copies(Shop shop)
    {
        var ledger = new Ledger(shop);
        double Needed(int stock) => shop.Orders.Sum(order =>
            (double)ledger.Wanted(order, stock) * (shop.Strips[order].Width + shop.Homes[order].EdgeTrim)) / Math.Max(1, shop.StockWidths[stock]);
        double[] copies = [.. shop.Stocks.Select(stock => Math.Min(ledger.RollsLeft(stock), Math.Ceiling(1.15 * Needed(stock)) + 2))];
        var variables = shop.Stocks.Sum(stock => copies[stock] * (1 + shop.Orders.Count(order => ledger.Allowed(order, stock) > 0)));
        return variables <= MostVariables
            ? [.. copies.Select(count => (int)count)]
            : throw new InvalidJobException("orders", MethodMessages.TooManyCoilPairs(MostVariables, (decimal)variables));
    }

    /// <summary>The coils that the best solution found uses.</summary>
    public (Outcome Outcome, List<CoilAnswer> Coils) Solve(Deadline deadline)
    {
        var outcome = model.SolveInteger(deadline, relativeGap: 1e-4);
        if (outcome is not (Outcome.Optimal or Outcome.Feasible))
        {
            return (outcome, []);
        }

        int Whole(int column) => (int)Math.Round(model.Values[column]);
        var answers = coils.Select(coil => new CoilAnswer(
            coil.Stock,
            [.. coil.Strips.SelectMany(s => Enumerable.Repeat(shop.Strips[s.Key], Whole(s.Value))).OrderByDescending(strip => strip.Width)],
            coil.Intermediates.ToDictionary(m => m.Key, m => Whole(m.Value))));
        return (outcome, [.. answers.Where(answer => answer.Strips.Length > 0)]);
    }

    public void Dispose() => model.Dispose();

    private void AddCoil(int stock)
    {
        var (cut, width) = (shop.FirstCut, shop.StockWidths[stock]);
        var chosen = model.AddColumn(shop.BareCost(stock) / costUnit, 0, 1, whole: true);
        var strips = shop.Orders.Where(order => ledger.Allowed(order, stock) > 0).ToDictionary(order => order, order => model.AddColumn(
            -shop.TrimSaved(order, stock) / costUnit, 0, Math.Min(ledger.Allowed(order, stock), width / shop.Strips[order].Width), whole: true));
        var intermediates = new Dictionary<Stage, int>();
        List<(int, double)> Spans(IEnumerable<int> orders, int kerf) => [.. orders.Select(order => (strips[order], (double)shop.Strips[order].Width + kerf))];

        // Orders of an optional group need no rolling, and the model has no knife limit to send them there.
        var across = Spans(strips.Keys.Where(order => shop.Homes[order] == cut || shop.Homes[order].Optional), cut.Kerf);
        foreach (var orders in strips.Keys.GroupBy(order => shop.Homes[order]).Where(g => g.Key != cut && !g.Key.Optional))
        {
            var group = orders.Key;
            var content = Spans(orders, group.Kerf);
            var count = intermediates[group] = model.AddColumn(rollingWeight * group.Cost / costUnit, 0, Shop.MaxStripsPerRoll, whole: true);
            var served = model.AddColumn(0, 0, 1, whole: true);
            var padding = model.AddColumn(0, 0, group.Pad ? group.MinWidth : 0);

            // (d): at least one narrowest intermediate, and exactly as many as the widest would take.
            var widest = group.SpanOf(group.Widest(width));
            Row(0, Infinity, [.. content, (padding, 1), (served, -group.SpanOf(group.MinWidth))]);
            Row(-Infinity, 0, [.. content, (served, -(width + ((double)Shop.MaxStripsPerRoll * group.Kerf)))]);
            Row(1 - widest, 0, [.. content, (count, -widest)]);
            across.AddRange([.. content, (padding, 1), (count, group.EdgeTrim - group.Kerf + cut.Kerf)]);
        }

        // (a): all of it fits across the coil, if the coil is chosen.
        Row(-Infinity, 0, [.. across, (chosen, -cut.SpanOf(width))]);
        coils.Add((stock, strips, intermediates));
    }

    // (b) and (c). An order may fall short at a price, so that a search cut short still has something to show.
    private void AddOrder(int order)
    {
        var unit = shop.MeanYields[order];
        var serving = coils.FindAll(coil => coil.Strips.ContainsKey(order));
        var missing = model.AddColumn(3, 0, Infinity);
        Row(ledger.Short(order) / unit, ledger.Headroom(order) / unit, [.. serving.Select(c => (c.Strips[order], shop.Yield(order, c.Stock) / unit)), (missing, 1)]);
        if (shop.Job.Orders[order].MixGrades)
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
