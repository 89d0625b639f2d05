namespace Slitwise.Panels.Solver;

/// <summary>The second half of pricing: stacks offered strips into the height of a sheet, for the greatest profit.</summary>
internal sealed class StackPricer(EffortCounter effort)
{
    private readonly ProfitTable table = new(effort, Scratch.Stacks);
    private List<StripOffer> offers = [];
    private Layout layout = null!;
    private CellGrid grid;
    private int lastRow;

    /// <summary>Whether the last call needed no rounding.</summary>
    public bool IsExact => grid.IsExact;

    /// <summary>Returns the profit of the best stack.</summary>
    public double Price(Layout layout, List<StripOffer> strips, Rounding rounding)
    {
        this.layout = layout;
        offers = strips.FindAll(offer => offer.Profit > 0);
        offers.Sort(static (a, b) => a.Height != b.Height ? a.Height.CompareTo(b.Height) : b.Profit.CompareTo(a.Profit));
        grid = new CellGrid(layout.Height, layout.Shapes.StripStep, offers.Count, rounding);
        table.Reset(grid.Cells, offers.Count);
        lastRow = 0;

        // Strips that never run out make any higher strip needless that is worth no more than a stack of them.
        var allPlentiful = true;
        for (var i = 0; i < offers.Count; i++)
        {
            var offer = offers[i];
            var size = grid.Size(offer.Height);
            var fitting = layout.Height / offer.Height;
            if (!allPlentiful || !grid.IsExact || offer.Profit > table.Best(lastRow, size))
            {
                lastRow = table.Add(lastRow, size, offer.Profit, (int)Math.Min(offer.Limit, fitting), i);
                allPlentiful &= offer.Limit >= fitting;
            }
        }

        return table.Best(lastRow, grid.Cells);
    }

    /// <summary>The best stack, then the best around each strip, for as long as they beat a profit. Sizes must be rounded up.</summary>
    public IEnumerable<Lot<StripOffer>[]> Stacks(double profitToBeat)
    {
        var chosen = new List<Lot<int>>();
        if (table.Best(lastRow, grid.Cells) > profitToBeat && lastRow > 0)
        {
            table.Trace(lastRow, grid.Cells, int.MaxValue, chosen);
            yield return Named(chosen);
        }

        var around = new PriorityQueue<int, double>();
        for (var i = 0; i < offers.Count; i++)
        {
            var profit = offers[i].Profit + table.Best(lastRow, grid.Space(layout.Height - offers[i].Height));
            if (profit > profitToBeat)
            {
                around.Enqueue(i, -profit);
            }
        }

        while (around.TryDequeue(out var i, out _))
        {
            chosen.Clear();
            table.Trace(lastRow, grid.Space(layout.Height - offers[i].Height), int.MaxValue, chosen);
            if (!chosen.Contains(new(i, offers[i].Limit)))
            {
                chosen.Add(new(i, 1));
                yield return Named(chosen);
            }
        }
    }

    private Lot<StripOffer>[] Named(List<Lot<int>> chosen)
    {
        var stack = new Lot<StripOffer>[chosen.Count];
        for (var i = 0; i < stack.Length; i++)
        {
            stack[i] = new(offers[chosen[i].Of], chosen[i].Count);
        }

        return stack;
    }
}
