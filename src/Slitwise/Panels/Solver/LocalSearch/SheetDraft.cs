using System.Runtime.CompilerServices;

namespace Slitwise.Panels.Solver;

/// <summary>One sheet whose parts come and go. Its blocks and strips grow and shrink with the parts that they hold.</summary>
internal sealed class SheetDraft(PanelInstance instance)
{
    private const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;
    private const int Gone = -1;

    /// <summary>One place in so many is overlooked, so that the same parts do not always go back the same way.</summary>
    private const int BlinkRate = 30;

    /// <summary>Room beside a block counts for this share where only parts of the block's length can use it.</summary>
    private const double ExactShare = 0.3;

    private readonly bool hasThreeStages = instance.HasThreeStages;
    private readonly bool hasExactHeights = instance.HasExactHeights;
    private readonly bool hasExactLengths = instance.HasExactLengths;
    private readonly double besideShare = instance.HasExactLengths ? ExactShare : 1;

    private PartSlot[] parts = new PartSlot[8];
    private BlockSlot[] blocks = new BlockSlot[8];
    private StripSlot[] strips = new StripSlot[4];
    private LeftoverMeasure measure;
    private int blockCount;

    public Layout Layout { get; private set; } = null!;

    public int PartCount { get; private set; }

    public int StripCount { get; private set; }

    public long FreeHeight { get; private set; }

    public double FreeArea { get; private set; }

    public double StripCost { get; private set; }

    /// <summary>The usable leftover of the whole sheet, as of the last <see cref="Measure"/>.</summary>
    public double Leftover { get; private set; }

    public int ItemOf(int part) => instance.Shapes[parts[part].Shape].Item;

    public int BlockOf(int part) => parts[part].Block;

    public int StripOf(int part) => blocks[parts[part].Block].Strip;

    public long HeightOf(int strip) => strips[strip].Height;

    public void Clear(Layout layout, LeftoverMeasure leftovers)
    {
        Layout = layout;
        measure = leftovers;
        PartCount = blockCount = StripCount = 0;
        FreeHeight = layout.Height;
        FreeArea = layout.Area;
        StripCost = 0;
        Leftover = 0;
    }

    [MethodImpl(Hot)]
    public void CopyFrom(SheetDraft other)
    {
        Layout = other.Layout;
        measure = other.measure;
        PartCount = Copy(other.parts, ref parts, other.PartCount);
        blockCount = Copy(other.blocks, ref blocks, other.blockCount);
        StripCount = Copy(other.strips, ref strips, other.StripCount);
        FreeHeight = other.FreeHeight;
        FreeArea = other.FreeArea;
        StripCost = other.StripCost;
        Leftover = other.Leftover;
    }

    public void Load(SheetPattern pattern)
    {
        foreach (var strip in Each(pattern.Strips))
        {
            var stripPlace = Placement.New;
            foreach (var block in Each(strip.Blocks))
            {
                var blockPlace = Placement.New;
                foreach (var shape in Each(block.Parts))
                {
                    Insert(shape, stripPlace, blockPlace);
                    stripPlace = StripCount - 1;
                    blockPlace = blockCount - 1;
                }
            }
        }

        Measure();

        static IEnumerable<T> Each<T>(Lot<T>[] lots) => lots.SelectMany(lot => Enumerable.Repeat(lot.Of, lot.Count));
    }

    public SheetPattern ToPattern()
    {
        var byBlock = parts.Take(PartCount).ToLookup(part => part.Block, part => instance.Shapes[part.Shape]);
        var byStrip = byBlock.ToLookup(shapes => blocks[shapes.Key].Strip, shapes => new Block(Lots(shapes, shape => (ulong)shape.Index)));
        var built = byStrip.Select(strip => new Strip(Layout, Lots(strip, block => block.Key)));
        return new SheetPattern(Layout, Lots(built, strip => strip.Key));

        static Lot<T>[] Lots<T>(IEnumerable<T> pieces, Func<T, ulong> key) =>
            [.. pieces.GroupBy(key).Select(alike => new Lot<T>(alike.First(), alike.Count()))];
    }

    /// <summary>Improves on <paramref name="best"/> if the shape has a better place here.</summary>
    /// <param name="shape">What to place.</param>
    /// <param name="stripLoss">What opening a strip counts as; infinite to forbid it.</param>
    /// <param name="random">For overlooking places.</param>
    /// <param name="best">The best place so far.</param>
    /// <returns>How many places were looked at.</returns>
    [MethodImpl(Hot)]
    public int FindPlace(Shape shape, double stripLoss, FastRandom random, ref Placement best)
    {
        if (shape.Length > Layout.Length)
        {
            return 1;
        }

        var rule = shape.Rule;
        if (shape.StripHeight <= FreeHeight)
        {
            var room = shape.StripHeight - rule.EdgeTrim;
            var atTheEnd = rule.MaxBlocks > 1 ? measure.Of(Layout.Length - shape.Length, room) : 0;
            var gained = atTheEnd + Beside(shape.Length, room - shape.Height);
            Consider(stripLoss + LossAtTheEdge(shape.StripHeight) - gained, shape, Placement.New, Placement.New, random, ref best);
        }

        for (var s = 0; s < StripCount; s++)
        {
            ref var strip = ref strips[s];
            if (strip.FreeLength < shape.Length || strip.Rule != rule || strip.Blocks >= rule.MaxBlocks)
            {
                continue;
            }

            var growth = Math.Max(0, shape.Height - strip.Room);
            if (hasExactHeights ? shape.Height == strip.Room : CanGrow(in strip, growth))
            {
                var room = strip.Room + growth;
                var atTheEnd = measure.Of(strip.FreeLength, strip.Room) - measure.Of(strip.FreeLength - shape.Length, room);
                var loss = LossAtTheEdge(growth) + atTheEnd;
                Consider(loss - Beside(shape.Length, room - shape.Height), shape, s, Placement.New, random, ref best);
            }
        }

        if (hasThreeStages)
        {
            FindPlaceInBlocks(shape, random, ref best);
        }

        return 1 + StripCount + (hasThreeStages ? blockCount : 0);
    }

    [MethodImpl(Hot)]
    public void Insert(Shape shape, int strip, int block)
    {
        if (strip == Placement.New)
        {
            strip = StripCount++;
            MakeRoom(ref strips, StripCount);
            strips[strip] = new StripSlot { Rule = shape.Rule, FreeLength = Layout.Length };
            StripCost += shape.Rule.Cost;
        }

        ref var stripSlot = ref strips[strip];
        if (block == Placement.New)
        {
            block = blockCount++;
            MakeRoom(ref blocks, blockCount);
            blocks[block] = new BlockSlot { Strip = strip };
            stripSlot.Blocks++;
        }

        ref var blockSlot = ref blocks[block];
        stripSlot.FreeLength -= Math.Max(0, shape.Length - blockSlot.Length);
        blockSlot.Length = Math.Max(blockSlot.Length, shape.Length);
        blockSlot.Height += shape.Height;
        if (blockSlot.Height > stripSlot.Room)
        {
            var height = shape.Rule.StripHeight(blockSlot.Height);
            FreeHeight -= height - stripSlot.Height;
            stripSlot.Height = height;
            stripSlot.Room = height - shape.Rule.EdgeTrim;
        }

        MakeRoom(ref parts, PartCount + 1);
        parts[PartCount++] = new PartSlot(shape.Index, block);
        FreeArea -= instance.Areas[shape.Item];
    }

    /// <summary>Becomes another draft of the same layout, less the parts that are marked.</summary>
    [MethodImpl(Hot)]
    public void CopyWithout(SheetDraft other, ReadOnlySpan<bool> removed)
    {
        Clear(other.Layout, other.measure);
        Append(other, removed);
    }

    /// <summary>Adds another draft's strips, less the parts that are marked. They must fit.</summary>
    [MethodImpl(Hot)]
    public void Append(SheetDraft other, ReadOnlySpan<bool> removed)
    {
        for (var s = 0; s < other.StripCount; s++)
        {
            other.strips[s].Copy = Gone;
        }

        for (var b = 0; b < other.blockCount; b++)
        {
            other.blocks[b].Copy = Gone;
        }

        for (var p = 0; p < other.PartCount; p++)
        {
            if (!removed[p])
            {
                ref var block = ref other.blocks[other.parts[p].Block];
                ref var strip = ref other.strips[block.Strip];
                Insert(instance.Shapes[other.parts[p].Shape], strip.Copy, block.Copy);
                block.Copy = parts[PartCount - 1].Block;
                strip.Copy = blocks[block.Copy].Strip;
            }
        }
    }

    [MethodImpl(Hot)]
    public void Measure()
    {
        var total = PartCount > 0 ? measure.Of(Layout.Length, FreeHeight) : 0;
        for (var s = 0; s < StripCount; s++)
        {
            total += strips[s].Blocks < strips[s].Rule.MaxBlocks ? measure.Of(strips[s].FreeLength, strips[s].Room) : 0;
        }

        for (var b = 0; b < blockCount && hasThreeStages; b++)
        {
            total += Beside(blocks[b].Length, strips[blocks[b].Strip].Room - blocks[b].Height);
        }

        Leftover = total;
    }

    private static int Copy<T>(T[] from, ref T[] to, int count)
    {
        MakeRoom(ref to, count);
        from.AsSpan(0, count).CopyTo(to);
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void MakeRoom<T>(ref T[] array, int count)
    {
        if (array.Length < count)
        {
            Array.Resize(ref array, 2 * count);
        }
    }

    [MethodImpl(Hot)]
    private void FindPlaceInBlocks(Shape shape, FastRandom random, ref Placement best)
    {
        for (var b = 0; b < blockCount; b++)
        {
            ref var block = ref blocks[b];
            if (hasExactLengths && shape.Length != block.Length)
            {
                continue;
            }

            ref var strip = ref strips[block.Strip];
            var growth = Math.Max(0, block.Height + shape.Height - strip.Room);
            var stretch = Math.Max(0, shape.Length - block.Length);
            if (!CanGrow(in strip, growth) || stretch > strip.FreeLength || strip.Rule != shape.Rule)
            {
                continue;
            }

            var room = strip.Room + growth;
            var loss = Beside(block.Length, strip.Room - block.Height) - Beside(block.Length + stretch, room - block.Height - shape.Height);
            if (growth + stretch > 0)
            {
                loss += LossAtTheEdge(growth) + measure.Of(strip.FreeLength, strip.Room) - measure.Of(strip.FreeLength - stretch, room);
            }

            Consider(loss, shape, block.Strip, b, random, ref best);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool CanGrow(in StripSlot strip, long growth) => growth <= FreeHeight && strip.Height + growth <= strip.Rule.MaxHeight;

    /// <summary>The usable leftover lost where the strips end, if they take so much more height.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double LossAtTheEdge(long growth) =>
        growth == 0 ? 0 : measure.Of(Layout.Length, FreeHeight) - measure.Of(Layout.Length, FreeHeight - growth);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Beside(long length, long height) => hasThreeStages ? besideShare * measure.Of(length, height) : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Consider(double loss, Shape shape, int strip, int block, FastRandom random, ref Placement best)
    {
        if (loss < best.Loss && random.Next(BlinkRate) > 0)
        {
            best = new Placement { Loss = loss, Sheet = this, Shape = shape, Strip = strip, Block = block };
        }
    }

    private readonly record struct PartSlot(int Shape, int Block);

    private struct BlockSlot
    {
        public int Strip;

        /// <summary>Its place in the draft that is being built from this one.</summary>
        public int Copy;

        public long Length;
        public long Height;
    }

    private struct StripSlot
    {
        public StripRule Rule;
        public int Blocks;

        /// <inheritdoc cref="BlockSlot.Copy"/>
        public int Copy;

        public long Height;

        /// <summary>The height less the group's edge trim.</summary>
        public long Room;

        public long FreeLength;
    }
}
