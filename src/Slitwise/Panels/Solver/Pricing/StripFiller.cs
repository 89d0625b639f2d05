namespace Slitwise.Panels.Solver;

/// <summary>Fills a strip by first fit, from shapes in a given order of preference.</summary>
internal sealed class StripFiller(PanelInstance instance, EffortCounter effort)
{
    private readonly List<Lot<Shape>> pile = [];

    /// <summary>A strip as high as its leader needs. It holds no more than is left, and counts nothing off.</summary>
    public Strip Lead(Layout layout, Shape leader, List<Shape> order, int[] left) => Fill(layout, [new(leader.Alone, 1)], 0, order, left);

    /// <summary>The strip without its surplus and filled up again, no higher than it was. It counts nothing off.</summary>
    public Strip Mend(Strip strip, List<Shape> order, int[] left) =>
        Fill(strip.Layout, strip.Within(left)!.Blocks, strip.BlockHeight, order, left);

    private Strip Fill(Layout layout, Lot<Block>[] start, long height, List<Shape> order, int[] left)
    {
        var rule = start[0].Of.Rule;
        var room = layout.Length;
        var pieces = rule.MaxBlocks;
        foreach (var (block, count) in start)
        {
            height = Math.Max(height, rule.BlockRoom(rule.StripHeight(block.Height)));
            block.Yield.TakeFrom(left, count);
        }

        var blocks = new List<Lot<Block>>();
        foreach (var (block, count) in start)
        {
            block.Yield.TakeFrom(left, -count);
            for (var rest = count; rest > 0 && block.Yield.TimesWithin(left) > 0;)
            {
                rest -= Place(block, rest);
            }
        }

        foreach (var shape in order)
        {
            var fitsAcross = shape.Rule == rule && (instance.HasExactHeights ? shape.Height == height : shape.Height <= height);
            while (fitsAcross && left[shape.Item] > 0 && shape.Length <= room && pieces > 0)
            {
                Place(shape.Alone, (int)Math.Min(pieces, room / shape.Length));
            }
        }

        blocks.ForEach(lot => lot.Of.Yield.TakeFrom(left, -lot.Count));
        effort.Add(order.Count * (instance.HasThreeStages ? 1 + blocks.Count : 1));
        return new Strip(layout, [.. blocks]);

        int Place(Block block, int most)
        {
            block = instance.HasThreeStages ? PileOn(block, height, order, left) : block;
            var count = Math.Min(most, block.Yield.TimesWithin(left));
            block.Yield.TakeFrom(left, count);
            blocks.Add(new(block, count));
            room -= count * block.Length;
            pieces -= count;
            return count;
        }
    }

    /// <summary>The block with as many more parts as fit beside its own.</summary>
    private Block PileOn(Block block, long height, List<Shape> order, int[] left)
    {
        var room = height - block.Height;
        pile.Clear();
        pile.AddRange(block.Parts);
        block.Yield.TakeFrom(left, 1);
        foreach (var shape in order)
        {
            var fitsAlong = instance.HasExactLengths ? shape.Length == block.Length : shape.Length <= block.Length;
            if (shape.Height <= room && fitsAlong && left[shape.Item] > 0 && shape.Rule == block.Rule)
            {
                var count = (int)Math.Min(left[shape.Item], room / shape.Height);
                pile.Add(new(shape, count));
                left[shape.Item] -= count;
                room -= count * shape.Height;
            }
        }

        var piled = pile.Count > block.Parts.Length ? new Block([.. pile]) : block;
        piled.Yield.TakeFrom(left, -1);
        return piled;
    }
}
