using System.Runtime.CompilerServices;

namespace Slitwise.Panels.Solver;

/// <summary>
/// Finds the best three-stage strip of each height. One table takes the shapes by rising length, and gives the best block
/// of each length and height. As the height rises, each block that has improved joins a second table along the strip.
/// An item's limit holds within a block but not between blocks, so the profits are upper bounds.
/// </summary>
internal sealed class ThreeStagePricer(PanelInstance instance, EffortCounter effort)
{
    private const int EffortOfAStrip = 300;
    private const int HeightsPerClockReading = 256;

    /// <summary>A profit must rise by this factor to count as better; less is rounding.</summary>
    private const double Better = 1 + 1e-13;

    /// <summary>The strip's table has a single row but is passed over many times, so its grid is sized as for this many.</summary>
    private const int PassesAsRows = 700;

    private readonly ProfitTable blockTable = new(effort, Scratch.Blocks);
    private readonly ProfitTable stripTable = new(effort, Scratch.Strips);
    private readonly List<Lot<int>> chosen = [];
    private List<Shape> shapes = [];
    private BlockLength[] lengths = [];

    /// <inheritdoc cref="TwoStagePricer.Price"/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Price(PricingRequest request, List<Shape> family)
    {
        var layout = request.Layout;
        shapes = family.FindAll(shape => request.Left[shape.Item] > 0 && request.Prices[shape.Item] > 0 && layout.Holds(shape));
        if (shapes.Count == 0)
        {
            return true;
        }

        shapes.Sort(static (a, b) => (a.Length, a.Index).CompareTo((b.Length, b.Index)));
        var rule = shapes[0].Rule;
        var fitting = layout.Length / shapes[0].Length;
        var layers = ProfitTable.LayersFor(rule.MaxBlocks, fitting);
        var rows = Math.Max(shapes.Count, PassesAsRows);
        var across = new CellGrid(rule.BlockRoom(layout.Height), layout.Shapes.HeightStep, rows, request.Rounding);
        var along = new CellGrid(layout.Length, layout.Shapes.LengthStep, PassesAsRows * layers, request.Rounding);
        FillBlockTable(request, across, along);
        stripTable.Reset(along.Cells, 0, layers);

        // Where blocks are counted, only a single block can make another needless.
        var rivals = layers > 1 ? 1 : int.MaxValue;
        var best = 0.0;
        for (var height = 0; height <= across.Cells && (height % HeightsPerClockReading > 0 || !request.Deadline.Passed); height++)
        {
            foreach (var length in lengths)
            {
                var worth = blockTable.Best(length.Row, height);
                if (worth > Better * length.Worth && worth > Better * stripTable.Best(0, length.Cells, rivals))
                {
                    length.Improve(worth, height);
                    stripTable.AddInPlace(length.Cells, worth, length.Cells > 0 ? int.MaxValue : length.Fitting);
                }
            }

            if (stripTable.Best(0, along.Cells) > Better * best)
            {
                best = stripTable.Best(0, along.Cells);
                var bound = new StripOffer(rule.StripHeight(across.Least(height)), best - rule.Cost, int.MaxValue, null);
                request.Offers.Add(request.Rounding == Rounding.Down ? bound : Trace(request, along.Cells, rule));
            }
        }

        effort.Add((long)across.Cells * lengths.Length);
        return across.IsExact && along.IsExact && (layers > 1 || rule.MaxBlocks >= fitting);
    }

    private void FillBlockTable(PricingRequest request, CellGrid across, CellGrid along)
    {
        var found = new List<BlockLength>();
        var row = 0;
        blockTable.Reset(across.Cells, shapes.Count);
        for (var s = 0; s < shapes.Count; s++)
        {
            var shape = shapes[s];
            var limit = (int)Math.Min(request.Left[shape.Item], request.Layout.Height / shape.Height);
            row = blockTable.Add(row, across.Size(shape.Height), request.Prices[shape.Item], limit, s);
            if (s + 1 == shapes.Count || shapes[s + 1].Length > shape.Length)
            {
                var fitting = (int)Math.Min(request.Layout.Length / shape.Length, int.MaxValue);
                found.Add(new BlockLength(row, along.Size(shape.Length), fitting));
                row = instance.HasExactLengths ? 0 : row;
            }
        }

        lengths = [.. found];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private StripOffer Trace(PricingRequest request, int room, StripRule rule)
    {
        var blocks = new List<Lot<Block>>();
        for (var pieces = rule.MaxBlocks; pieces > 0 && BestNext(room, pieces) is { } next; pieces--)
        {
            next.Block ??= TraceBlock(next);
            var place = blocks.FindIndex(lot => lot.Of == next.Block);
            if (place < 0)
            {
                blocks.Add(new(next.Block, 1));
            }
            else
            {
                blocks[place] = new(next.Block, blocks[place].Count + 1);
            }

            room -= next.Cells;
            effort.Add(lengths.Length);
        }

        effort.Add(EffortOfAStrip);
        var strip = new Strip(request.Layout, [.. blocks]);
        return new StripOffer(strip.Height, strip.Profit(request.Prices), int.MaxValue, strip);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private BlockLength? BestNext(int room, int pieces)
    {
        BlockLength? next = null;
        var best = 0.0;
        foreach (var length in lengths)
        {
            var total = length.Worth > 0 && length.Cells <= room ? length.Worth + stripTable.Best(0, room - length.Cells, pieces - 1) : 0;
            if (total > best)
            {
                best = total;
                next = length;
            }
        }

        return next;
    }

    private Block TraceBlock(BlockLength length)
    {
        chosen.Clear();
        blockTable.Trace(length.Row, length.Height, int.MaxValue, chosen);
        return new Block([.. chosen.Select(lot => new Lot<Shape>(shapes[lot.Of], lot.Count))]);
    }

    /// <summary>A length that blocks can have, with the best such block that has joined the strip's table.</summary>
    private sealed class BlockLength(int row, int cells, int fitting)
    {
        public int Row => row;

        public int Cells => cells;

        public int Fitting => fitting;

        public double Worth { get; private set; }

        public int Height { get; private set; }

        public Block? Block { get; set; }

        public void Improve(double worth, int height)
        {
            Worth = worth;
            Height = height;
            Block = null;
        }
    }
}
