using Slitwise.Solver.Instance;
using Slitwise.Solver.Pricing;
using static Slitwise.Solver.KnifeSettings.Plans.SettingsParameters.Bound;

namespace Slitwise.Solver.KnifeSettings.Bounds;

/// <summary>Prices the rolls of one cut, where each pays the share of a setting that it uses up: one over its longest run.</summary>
/// <remarks>
/// <code>maximise  sum_i v_i a_i + values of its intermediates - price of a setting * max_i 1 / LongestRun(i, a_i)</code>
/// The k-th strip of an order is an item with the share 1 / LongestRun(i, k). Items enter one knapsack table in rising order of
/// share, so after each of them the table holds the best rolls of no greater share, and one pass prices every run length. Only the
/// limits on width and on pieces are kept, and costs are taken at their least, which makes it a relaxation.
/// </remarks>
internal sealed unsafe class SetupPricing(
    CellGrid grid, PieceCounts counts, SetupPrices prices, SetupPricing[] byCut, EffortCounter counter)
{
    private readonly Dictionary<CutStage, Item[]> itemsByStage = [];
    private readonly List<Item> items = [];
    private readonly List<Intermediate> intermediates = [];
    private CutStage stage = null!;

    /// <summary>By items entered, then by most pieces, then by most cells.</summary>
    private double[] table = [];

    /// <summary>By cells: the best value less the share of a setting, and the items entered when it was reached.</summary>
    private double[] best = [];
    private int[] bestAfter = [];
    private int length;
    private int layers;

    /// <summary>The layers that a piece uses up; 0 where pieces are not counted.</summary>
    private int PieceStep => layers > 1 ? 1 : 0;

    /// <summary>The most cells that a stage's table can have.</summary>
    public static long SizeOf(CutStage stage, CellGrid grid)
    {
        var room = grid.RoomOf(stage);
        var items = stage.Strips.Sum(strip => (long)Math.Min(stage.MaxPieces, room / grid.SpanOf(stage, strip.Width)));
        return (items + 1) * LayersOf(stage) * (room + 1);
    }

    /// <summary>Fills the tables of a stage and of all below it. They last until another stage of the same cut is loaded.</summary>
    public void Load(CutStage loaded)
    {
        stage = loaded;
        length = grid.RoomOf(stage) + 1;
        layers = LayersOf(stage);
        ListIntermediates();
        items.Clear();
        items.AddRange(ItemsOf(stage).Where(item => ValueOf(item) > 0));

        var block = layers * length;
        if (table.Length < (items.Count + 1) * block || best.Length < length)
        {
            table = new double[Math.Max(table.Length, 2 * (items.Count + 1) * block)];
            best = new double[Math.Max(best.Length, length)];
            bestAfter = new int[best.Length];
        }

        Array.Fill(best, double.NegativeInfinity);
        fixed (double* cells = table)
        {
            EnterIntermediates(cells);
            KeepBest(0);
            for (var i = 0; i < items.Count; i++)
            {
                EnterItem(items[i], cells + (i * block), cells + ((i + 1) * block));
                KeepBest(i + 1);
            }
        }

        counter.Add(((long)(items.Count + intermediates.Count + 1) * (block + (2 * length)) / PricingParameters.CellsPerEffort) + 1000);
    }

    /// <summary>The best roll of a source whose first cut is loaded, and its reduced cost.</summary>
    public (RelaxedPattern Pattern, double ReducedCost) BestOf(Source source)
    {
        var room = grid.Of(source.Room);
        var used = room;
        for (var cells = 0; source.KeepsRemnants && cells < room; cells++)
        {
            used = Worth(cells) > Worth(used) ? cells : used;
        }

        var pattern = new RelaxedPattern(source, byCut.Length) { Cost = source.CostOf(0, Remnant(used)) };
        Read(used, pattern);
        return (pattern, (prices.CostWeight * source.Cost) - (prices.PerStockRoll[source.Stock] * source.Share) - Worth(used));

        double Worth(int cells) =>
            best[cells] + prices.PerRoll[stage.Cut] + (prices.CostWeight * source.RemnantCreditPerTick * Remnant(cells));

        long Remnant(int cells)
        {
            var remnant = source.Room - (cells * grid.Cell) - stage.Kerf;
            return remnant >= source.LeastRemnant ? remnant : 0;
        }
    }

    private static int LayersOf(CutStage stage) =>
        stage.MaxPieces < Math.Min(stage.PiecesThatFit, MostLayers) ? stage.MaxPieces + 1 : 1;

    private double ValueOf(Item item) => (prices.PerUnit[item.Strip.Demand] * item.Strip.Yield) - (prices.CostWeight * item.Strip.Cost);

    private double At(int entered, int layer, int cells) => table[(((entered * layers) + layer) * length) + cells];

    private Item[] ItemsOf(CutStage loaded)
    {
        if (!itemsByStage.TryGetValue(loaded, out var all))
        {
            itemsByStage[loaded] = all = [.. loaded.Strips.SelectMany(Copies).OrderBy(item => item.Share)];
        }

        return all;

        IEnumerable<Item> Copies(Strip strip)
        {
            var span = grid.SpanOf(loaded, strip.Width);
            return Enumerable.Range(1, Math.Min(loaded.MaxPieces, grid.RoomOf(loaded) / span))
                .Select(copy => new Item(strip, span, 1 / counts.LongestRun(loaded.Cut, strip.Width, copy)))
                .TakeWhile(item => double.IsFinite(item.Share));
        }
    }

    /// <summary>Of all its groups' intermediates, those that are worth more than every narrower one.</summary>
    private void ListIntermediates()
    {
        intermediates.Clear();
        foreach (var group in stage.Children)
        {
            var inner = byCut[group.Cut];
            inner.Load(group);
            var most = 0.0;
            for (var cells = 0; cells < inner.length; cells++)
            {
                var width = grid.WidthFor(group, cells);
                var reward = prices.PerRoll[group.Cut] + (prices.PerCell[group.Cut] * width);
                var value = inner.best[cells] + reward - (prices.CostWeight * group.CostAt(width * grid.Cell));
                var span = Math.Max(1, width + grid.Of(stage.Kerf));
                if (value > most && span < length)
                {
                    most = value;
                    intermediates.Add(new Intermediate(inner, cells, span, value));
                }
            }
        }

        intermediates.Sort((a, b) => a.Span != b.Span ? a.Span.CompareTo(b.Span) : b.Value.CompareTo(a.Value));
        var bestNarrower = 0.0;
        intermediates.RemoveAll(intermediate =>
        {
            var isBeaten = intermediate.Value <= bestNarrower;
            bestNarrower = Math.Max(bestNarrower, intermediate.Value);
            return isBeaten;
        });
    }

    /// <summary>The first block holds any number of intermediates, which use up no share of this cut's settings.</summary>
    private void EnterIntermediates(double* block)
    {
        new Span<double>(block, length).Clear();
        for (var layer = PieceStep; layer < layers; layer++)
        {
            var row = block + (layer * length);
            var fewer = row - (PieceStep * length);
            new Span<double>(fewer, length).CopyTo(new Span<double>(row, length));
            foreach (var (_, _, span, value) in layer <= stage.MaxIntermediates ? intermediates : [])
            {
                if (layers > 1 || span >= Kernel.Lanes)
                {
                    Kernel.Rising(row + span, fewer, length - span, value);
                }
                else
                {
                    Kernel.RisingScalar(row + span, fewer, length - span, value);
                }
            }
        }
    }

    private void EnterItem(Item item, double* before, double* after)
    {
        for (var layer = 0; layer < layers; layer++)
        {
            var row = layer * length;
            var untouched = layer < PieceStep ? length : item.Span;
            new Span<double>(before + row, untouched).CopyTo(new Span<double>(after + row, untouched));
            var fewer = before + row - (PieceStep * length);
            Kernel.Falling(after + row + untouched, before + row + untouched, fewer, length - untouched, ValueOf(item));
        }
    }

    private void KeepBest(int entered)
    {
        var charge = entered == 0 ? 0 : prices.PerSetting[stage.Cut] * items[entered - 1].Share;
        var row = table.AsSpan(((entered * layers) + layers - 1) * length, length);
        for (var cells = 0; cells < row.Length; cells++)
        {
            if (row[cells] - charge > best[cells])
            {
                best[cells] = row[cells] - charge;
                bestAfter[cells] = entered;
            }
        }
    }

    /// <summary>Adds the best roll within so many cells to a pattern.</summary>
    private void Read(int cells, RelaxedPattern pattern)
    {
        var layer = layers - 1;
        var entered = bestAfter[cells];
        pattern.Rolls[stage.Cut]++;
        pattern.Settings[stage.Cut] += entered == 0 ? 0 : items[entered - 1].Share;
        for (; entered > 0; entered--)
        {
            if (At(entered, layer, cells) > At(entered - 1, layer, cells))
            {
                var (strip, span, _) = items[entered - 1];
                pattern.Made[strip.Demand] = pattern.Made.GetValueOrDefault(strip.Demand) + strip.Yield;
                pattern.Cost += strip.Cost;
                cells -= span;
                layer -= PieceStep;
            }
        }

        layer = Math.Min(layer, stage.MaxIntermediates);
        while (At(0, layer, cells) > 0)
        {
            layer -= PieceStep;
            var taken = intermediates.Where(each => each.Span <= cells).MaxBy(each => each.Value + At(0, layer, cells - each.Span));
            var group = taken.Pricing.stage;
            var width = grid.WidthFor(group, taken.Cells);
            pattern.Cells[group.Cut] += width;
            pattern.Cost += group.CostAt(width * grid.Cell);
            taken.Pricing.Read(taken.Cells, pattern);
            cells -= taken.Span;
        }
    }

    private readonly record struct Item(Strip Strip, int Span, double Share);

    private readonly record struct Intermediate(SetupPricing Pricing, int Cells, int Span, double Value);
}
