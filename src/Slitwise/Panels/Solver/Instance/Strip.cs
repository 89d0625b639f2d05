namespace Slitwise.Panels.Solver;

/// <summary>Blocks that lie end to end along a layout, in the lowest strip that holds them.</summary>
internal sealed class Strip
{
    public Strip(Layout layout, Lot<Block>[] blocks)
    {
        Layout = layout;
        Blocks = blocks;
        Rule = blocks[0].Of.Rule;
        Key = (ulong)layout.Index;
        var entries = new List<Lot<int>>(blocks.Length);
        foreach (var (block, count) in blocks)
        {
            BlockHeight = Math.Max(BlockHeight, block.Height);
            UsedLength += count * block.Length;
            BlockCount += count;
            Key += (ulong)count * Hash.Mix(block.Key);
            block.Yield.AddTo(entries, count);
        }

        Height = Rule.StripHeight(BlockHeight);
        Yield = Yields.Merge(entries);
    }

    public Layout Layout { get; }

    public StripRule Rule { get; }

    public Lot<Block>[] Blocks { get; }

    /// <summary>What it takes of the layout's height.</summary>
    public long Height { get; }

    /// <summary>The height of its highest block.</summary>
    public long BlockHeight { get; }

    public long UsedLength { get; }

    public int BlockCount { get; }

    public Lot<int>[] Yield { get; }

    /// <summary>The same for strips that are cut alike.</summary>
    public ulong Key { get; }

    /// <summary>What its parts are worth, less what it costs.</summary>
    public double Profit(double[] prices) => Yield.Worth(prices) - Rule.Cost;

    /// <summary>This strip without the parts beyond what is left, nor the blocks beyond its group's limit; null if none remains.</summary>
    public Strip? Within(int[] left)
    {
        if (Yield.TimesWithin(left) > 0 && BlockCount <= Rule.MaxBlocks)
        {
            return this;
        }

        var kept = Trimming.Take(Blocks, left, Rule.MaxBlocks, static (block, left) => block.Within(left), static block => block.Yield);
        kept.ForEach(lot => lot.Of.Yield.TakeFrom(left, -lot.Count));
        return kept.Count > 0 ? new Strip(Layout, [.. kept]) : null;
    }
}
