using System.Runtime.CompilerServices;

namespace Slitwise.Panels.Solver;

/// <summary>
/// Lists every strip of a layout that reaches a profit and has room for no further part, by a depth-first search that tables
/// prune. Blocks are numbered by rising height, and a strip is listed under its leader, its block of the highest number.
/// </summary>
internal sealed class StripLister
{
    private const int None = -1;
    private const int EffortOfANode = 8;
    private const int EffortPerCheck = 100_000;

    /// <summary>Each block takes a row of a table, or one for each number of pieces. With more rows the cells get too coarse.</summary>
    private const int MostRows = 40_000;

    private readonly PanelInstance instance;
    private readonly EffortCounter effort;
    private readonly int[] left;
    private readonly Entry[] entries;
    private readonly ProfitTable stackTable;
    private readonly CellGrid stackGrid;
    private Deadline deadline;
    private long effortLimit;
    private long nextCheck;

    private StripLister(PanelInstance instance, PricingRequest request, Duals duals, List<List<Block>> families, EffortCounter effort)
    {
        this.instance = instance;
        this.effort = effort;
        Layout = request.Layout;
        left = request.Left;
        var count = families.Sum(blocks => blocks.Count);
        var chains = families.Where(blocks => blocks.Count > 0).SelectMany(blocks => Chain(blocks, duals, count));
        entries = [.. chains.OrderBy(entry => entry.Height)];
        stackGrid = new CellGrid(Layout.Height, Layout.Shapes.StripStep, count, Rounding.Down);
        stackTable = new ProfitTable(effort);
        stackTable.Reset(stackGrid.Cells, count);
        var row = 0;
        foreach (var (index, entry) in entries.Index())
        {
            var limit = (int)Math.Min(entry.Block.Yield.TimesWithin(left), Layout.Height / entry.Height);
            row = stackTable.Add(row, stackGrid.Size(entry.Height), entry.BestProfit, limit, index);
            entry.StackRow = row;
        }
    }

    /// <summary>Told of a strip, whose blocks lie in <see cref="Chosen"/> from a start on. False ends the listing.</summary>
    public delegate bool Visitor(int leader, int start);

    public Layout Layout { get; }

    public int BlockCount => entries.Length;

    /// <summary>The blocks of the strips being visited. A visitor may list further strips, whose blocks then follow.</summary>
    public List<Lot<Block>> Chosen { get; } = [];

    /// <summary>Null if the blocks are too many. The limits in the request are counted down while a strip is visited.</summary>
    /// <param name="instance">The instance.</param>
    /// <param name="request">The layout, prices and limits.</param>
    /// <param name="duals">For what the tallies pay for a strip.</param>
    /// <param name="slack">How far below the pricer's best profit for a sheet those of interest may lie.</param>
    /// <param name="effort">Charged for the work.</param>
    public static StripLister? For(PanelInstance instance, PricingRequest request, Duals duals, double slack, EffortCounter effort)
    {
        var families = new List<List<Block>>();
        foreach (var family in request.Layout.Shapes.ByRule)
        {
            if (BlockCatalogue.Of(instance, request, family, slack, effort) is not { } blocks)
            {
                return null;
            }

            families.Add(blocks);
        }

        return families.Sum(blocks => blocks.Count) > MostRows ? null : new StripLister(instance, request, duals, families, effort);
    }

    /// <summary>Listing ends early after so much more effort, or at a deadline.</summary>
    public void Allow(long budget, Deadline until)
    {
        effortLimit = effort.Total + budget;
        nextCheck = 0;
        deadline = until;
    }

    public Block BlockOf(int leader) => entries[leader].Block;

    /// <summary>The height of the strips that a block leads.</summary>
    public long HeightOf(int leader) => entries[leader].Height;

    /// <summary>No stack of strips within a room, led by this block or earlier ones, has a greater profit.</summary>
    public double StackProfit(int lastLeader, long room) => stackTable.Best(entries[lastLeader].StackRow, stackGrid.Space(room));

    /// <summary>Visits the strips of a leader that reach a profit. Returns false if the listing was ended early.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool List(int leader, double leastProfit, Visitor visit)
    {
        var entry = entries[leader];
        if (entry.BestProfit < leastProfit)
        {
            return true;
        }

        var listing = new Listing(leader, Chosen.Count, visit);
        return Take(in listing, entry, Layout.Length, entry.Block.Rule.MaxBlocks, leastProfit - entry.Bonus, out _);
    }

    private IEnumerable<Entry> Chain(List<Block> blocks, Duals duals, int allBlocks)
    {
        var rule = blocks[0].Rule;
        var layers = ProfitTable.LayersFor(rule.MaxBlocks, Layout.Length / blocks.Min(block => block.Length));
        layers = (long)allBlocks * layers > MostRows ? 1 : layers;
        var grid = new CellGrid(Layout.Length, Layout.Shapes.LengthStep, (long)allBlocks * layers, Rounding.Down);
        var table = new ProfitTable(effort);
        table.Reset(grid.Cells, blocks.Count, layers);
        Entry? previous = null;
        foreach (var block in blocks)
        {
            previous = instance.HasExactHeights && previous?.Block.Height != block.Height ? null : previous;
            var height = rule.StripHeight(block.Height);
            var entry = new Entry(block, previous, table, grid)
            {
                Height = height,
                Worth = block.Yield.Worth(duals.Items),
                Bonus = duals.StripBonus(Layout, height) - rule.Cost,
            };
            var limit = (int)Math.Min(Math.Min(block.Yield.TimesWithin(left), rule.MaxBlocks), Layout.Length / block.Length);
            for (var count = 1; count <= limit; count++)
            {
                var rest = table.Best(previous?.Row ?? 0, grid.Space(Layout.Length - (count * block.Length)), rule.MaxBlocks - count);
                entry.BestProfit = Math.Max(entry.BestProfit, entry.Bonus + (count * entry.Worth) + rest);
            }

            entry.Row = table.Add(previous?.Row ?? 0, grid.Size(block.Length), entry.Worth, limit, None);
            previous = entry;
            yield return entry;
        }
    }

    /// <summary>Tries each number of a block, from the most down to one, followed by earlier blocks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Take(in Listing listing, Entry entry, long room, int pieces, double needed, out bool fitted)
    {
        var block = entry.Block;
        var most = Math.Min(block.Yield.TimesWithin(left), pieces);
        most = most * block.Length <= room ? most : (int)(room / block.Length);
        fitted = most > 0;
        for (var count = most; count > 0; count--)
        {
            var rest = room - (count * block.Length);
            var space = entry.Grid.Space(rest);
            var stillNeeded = needed - (count * entry.Worth);
            if (entry.Table.Best(entry.Previous?.Row ?? 0, space, pieces - count) < stillNeeded)
            {
                continue;
            }

            block.Yield.TakeFrom(left, count);
            Chosen.Add(new(block, count));
            var goesOn = Follow(in listing, entry.Previous, rest, space, pieces - count, stillNeeded);
            Chosen.RemoveAt(Chosen.Count - 1);
            block.Yield.TakeFrom(left, -count);
            if (!goesOn)
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Follow(in Listing listing, Entry? next, long room, int space, int pieces, double needed)
    {
        var mayBeFull = true;
        var steps = 1;
        for (; next is not null && pieces > 0 && next.Shortest <= room; next = next.Previous)
        {
            if (next.Table.Best(next.Row, space, pieces) < needed)
            {
                break;
            }

            steps++;
            if (next.Length <= room)
            {
                if (!Take(in listing, next, room, pieces, needed, out var fitted))
                {
                    return false;
                }

                mayBeFull &= !fitted;
            }
        }

        effort.Add(steps * EffortOfANode);
        var isWanted = needed <= 0 && mayBeFull && IsFull(in listing, room, pieces);
        return (effort.Total < nextCheck || MayGoOn()) && (!isWanted || listing.Visit(listing.Leader, listing.Start));
    }

    private bool MayGoOn()
    {
        nextCheck = effort.Total + EffortPerCheck;
        return effort.Total < effortLimit && !deadline.Passed;
    }

    /// <summary>Whether no part that is left could join the strip without changing its leader.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsFull(in Listing listing, long room, int pieces)
    {
        var leader = entries[listing.Leader];
        for (var single = leader.LastSingle; single is not null; single = single.Previous?.LastSingle)
        {
            if (!instance.HasThreeStages && (pieces == 0 || single.Shortest > room))
            {
                return true;
            }

            if (left[single.Block.Yield[0].Of] > 0 && ((pieces > 0 && single.Length <= room) || FitsBeside(single.Block, in listing)))
            {
                return false;
            }
        }

        return true;
    }

    private bool FitsBeside(Block single, in Listing listing)
    {
        var height = entries[listing.Leader].Block.Height;
        for (var i = listing.Start; i < Chosen.Count && instance.HasThreeStages; i++)
        {
            var block = Chosen[i].Of;
            var fitsAlong = instance.HasExactLengths ? single.Length == block.Length : single.Length <= block.Length;
            if (fitsAlong && block.Height + single.Height < height)
            {
                return true;
            }
        }

        return false;
    }

    private readonly record struct Listing(int Leader, int Start, Visitor Visit);

    /// <summary>A block, linked to the earlier blocks that may follow it in a strip.</summary>
    private sealed class Entry
    {
        public Entry(Block block, Entry? previous, ProfitTable table, CellGrid grid)
        {
            Block = block;
            Previous = previous;
            Table = table;
            Grid = grid;
            Length = block.Length;
            Shortest = Math.Min(Length, previous?.Shortest ?? Length);
            LastSingle = block.Parts is [{ Count: 1 }] ? this : previous?.LastSingle;
        }

        public Block Block { get; }

        public Entry? Previous { get; }

        /// <summary>This block or the last earlier one that has a single part.</summary>
        public Entry? LastSingle { get; }

        public ProfitTable Table { get; }

        public CellGrid Grid { get; }

        public long Length { get; }

        /// <summary>The least length of this block and the earlier ones.</summary>
        public long Shortest { get; }

        /// <summary>The height of a strip that it leads.</summary>
        public required long Height { get; init; }

        public required double Worth { get; init; }

        /// <summary>What a strip that it leads earns beyond its parts.</summary>
        public required double Bonus { get; init; }

        /// <summary>No strip that it leads has a greater profit.</summary>
        public double BestProfit { get; set; } = double.NegativeInfinity;

        /// <summary>The row of this block and the earlier ones in the table along the strip.</summary>
        public int Row { get; set; }

        /// <summary>The row of the strips that this block and all of a lower number lead, in the table across the sheet.</summary>
        public int StackRow { get; set; }
    }
}
