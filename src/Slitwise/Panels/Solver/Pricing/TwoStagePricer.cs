namespace Slitwise.Panels.Solver;

/// <summary>
/// Finds, for each shape, the best two-stage strip that it leads. A strip's leader is its last shape in the order of height,
/// so one table that takes the shapes in that order serves every leader.
/// </summary>
/// <remarks>
/// An item that may turn is never counted twice: once its upright shape fits the strip, that shape replaces the flat one,
/// being shorter. A table cannot drop a shape, so the leaders are halved until no shape ends within a half.
/// </remarks>
internal sealed class TwoStagePricer(PanelInstance instance, EffortCounter effort)
{
    private const int EffortOfAStrip = 200;
    private const int LeadersPerClockReading = 64;
    private const int None = -1;

    private readonly ProfitTable table = new(effort, Scratch.Strips);
    private readonly List<Shape> shapes = [];
    private readonly List<Lot<int>> chosen = [];
    private readonly int[] placeOfItem = new int[instance.Items.Length];

    /// <summary>For each shape, the flat shape that it replaces.</summary>
    private readonly int[] replaces = new int[instance.Shapes.Length];

    /// <summary>For each shape, the first leader that it does not follow.</summary>
    private readonly int[] followsUntil = new int[instance.Shapes.Length];

    private PricingRequest request = null!;
    private CellGrid grid;

    /// <summary>Adds the offers for shapes of one rule, given by rising height. Returns whether no rounding was needed.</summary>
    public bool Price(PricingRequest request, List<Shape> family)
    {
        this.request = request;
        var isExact = true;
        shapes.Clear();
        foreach (var shape in family)
        {
            if (request.Left[shape.Item] > 0 && request.Layout.Holds(shape))
            {
                if (instance.HasExactHeights && shapes.Count > 0 && shapes[^1].Height != shape.Height)
                {
                    isExact &= PriceShapes();
                    shapes.Clear();
                }

                shapes.Add(shape);
            }
        }

        return (shapes.Count == 0 || PriceShapes()) && isExact;
    }

    private bool PriceShapes()
    {
        var layout = request.Layout;
        var shortest = long.MaxValue;
        for (var s = 0; s < shapes.Count; s++)
        {
            var shape = shapes[s];
            var flat = placeOfItem[shape.Item];
            var isScarce = request.Left[shape.Item] < layout.Length / shape.Length;
            replaces[s] = isScarce && flat < s && shapes[flat].Item == shape.Item ? flat : None;
            followsUntil[s] = shapes.Count;
            if (replaces[s] != None)
            {
                followsUntil[flat] = s;
            }

            placeOfItem[shape.Item] = s;
            shortest = Math.Min(shortest, shape.Length);
        }

        var maxBlocks = shapes[0].Rule.MaxBlocks;
        var layers = ProfitTable.LayersFor(maxBlocks, layout.Length / shortest);
        grid = new CellGrid(layout.Length, layout.Shapes.LengthStep, (long)shapes.Count * layers, request.Rounding);
        table.Reset(grid.Cells, shapes.Count, layers);
        Sweep(0, shapes.Count, row: 0);
        return grid.IsExact && (layers > 1 || maxBlocks >= layout.Length / shortest);
    }

    /// <summary>Prices a range of leaders. The row holds the earlier shapes that follow all of them.</summary>
    private void Sweep(int from, int to, int row)
    {
        if (to - from > LeadersPerClockReading && request.Deadline.Passed)
        {
            return;
        }

        if (replaces.AsSpan(from + 1, to - from - 1).IndexOfAnyExcept(None) < 0)
        {
            for (var s = from; s < to; s++)
            {
                Lead(shapes[s], row);
                row = s + 1 < to ? Follow(row, s) : row;
            }

            return;
        }

        var middle = (from + to) / 2;
        var rowCount = table.RowCount;
        var lower = row;
        for (var s = middle; s < to; s++)
        {
            lower = replaces[s] != None && replaces[s] < from ? Follow(lower, replaces[s]) : lower;
        }

        Sweep(from, middle, lower);
        table.Truncate(rowCount);
        for (var s = from; s < middle; s++)
        {
            row = followsUntil[s] >= to ? Follow(row, s) : row;
        }

        Sweep(middle, to, row);
    }

    private int Follow(int row, int s) =>
        table.Add(row, grid.Size(shapes[s].Length), request.Prices[shapes[s].Item], MostInAStrip(shapes[s]), s);

    private int MostInAStrip(Shape shape) =>
        (int)Math.Min(Math.Min(request.Left[shape.Item], shape.Rule.MaxBlocks), request.Layout.Length / shape.Length);

    private void Lead(Shape leader, int row)
    {
        var layout = request.Layout;
        var best = double.NegativeInfinity;
        var copies = 0;
        for (var count = MostInAStrip(leader); count > 0; count--)
        {
            var rest = table.Best(row, grid.Space(layout.Length - (count * leader.Length)), leader.Rule.MaxBlocks - count);
            var worth = (count * request.Prices[leader.Item]) + rest;
            if (worth > best)
            {
                best = worth;
                copies = count;
            }
        }

        var limit = request.Left[leader.Item];
        if (request.Rounding == Rounding.Down)
        {
            request.Offers.Add(new StripOffer(leader.StripHeight, best - leader.Rule.Cost, limit, null));
            return;
        }

        chosen.Clear();
        table.Trace(row, grid.Space(layout.Length - (copies * leader.Length)), leader.Rule.MaxBlocks - copies, chosen);
        var blocks = new Lot<Block>[chosen.Count + 1];
        blocks[0] = new(leader.Alone, copies);
        for (var i = 0; i < chosen.Count; i++)
        {
            blocks[i + 1] = new(shapes[chosen[i].Of].Alone, chosen[i].Count);
        }

        var strip = new Strip(layout, blocks).Within(request.Left)!;
        request.Offers.Add(new StripOffer(strip.Height, strip.Profit(request.Prices), limit, strip));
        effort.Add(EffortOfAStrip);
    }
}
