using System.Runtime.CompilerServices;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Heuristics.Annealing;

/// <summary>A change to one roll that is being weighed: items out, items in, perhaps another source.</summary>
internal sealed class Edit(ItemCatalog catalog, BlockCache cache)
{
    private readonly int[] touched = new int[catalog.Blocks];
    private readonly Block[] blocks = new Block[catalog.Blocks];
    private readonly int[] scratch = new int[2 * Roll.MostItems];
    private readonly LaneFit lanes = new();
    private int touchedCount;
    private Load load;

    public Roll Roll { get; private set; } = null!;

    public Source Source { get; private set; } = null!;

    public SourceOffer Offer { get; private set; } = null!;

    /// <summary>Places in the roll's items, each at most once.</summary>
    public int[] Out { get; } = new int[Roll.MostItems];

    public int OutCount { get; private set; }

    public int[] In { get; } = new int[Roll.MostItems];

    public int InCount { get; private set; }

    public double Cost { get; private set; }

    public double Misfit { get; private set; }

    /// <inheritdoc cref="Roll.Relief"/>
    public double Relief => Roll.Relief + Roll.Source.Cost - Source.Cost;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Begin(Roll roll)
    {
        Roll = roll;
        Source = roll.Source;
        Offer = roll.Offer;
        OutCount = InCount = 0;
    }

    /// <summary>Begins by emptying the roll and putting it on another source.</summary>
    public void Begin(Roll roll, Source source)
    {
        Begin(roll);
        Source = source;
        Offer = catalog.BySource[source.Index];
        while (OutCount < roll.Count)
        {
            Remove(OutCount);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remove(int place) => Out[OutCount++] = place;

    /// <summary>False if the source cannot make the item.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Add(int item)
    {
        if (Offer.Yields[item] == 0 || Roll.Count - OutCount + InCount >= Roll.MostItems)
        {
            return false;
        }

        In[InCount++] = item;
        return true;
    }

    /// <summary>Works out the cost and the misfit. False if the roll would need too many knives.</summary>
    public bool Weigh()
    {
        load = Roll.Load;
        touchedCount = 0;
        for (var i = 0; i < OutCount; i++)
        {
            Change(Roll.Items[Out[i]], Roll.Offer, -1);
        }

        for (var i = 0; i < InCount; i++)
        {
            Change(In[i], Offer, 1);
        }

        for (var t = 0; t < touchedCount; t++)
        {
            ref var block = ref blocks[t];
            if (block.Content == 0)
            {
                block = default;
            }
            else if (!cache.TryGet(Offer.BlockSalts[touched[t]], ref block))
            {
                cache.Pack(Offer, touched[t], Items(), ref block);
            }

            load.Add(Roll.Blocks[touched[t]], -1);
            load.Add(block, 1);
        }

        var source = Source;
        var remnant = source.KeepsRemnants ? source.RemnantOf(source.Root.RoomLeft(source.Width, load.Width, load.Pieces), load.Pieces) : 0;
        Misfit = source.Misfit(load.Width, load.Pieces, load.Stretch) * (source.Cost + ItemCatalog.LeastRollCost) / source.Width;
        Cost = load.Pieces == 0 ? 0 : source.CostOf(load.Cost, remnant);
        return load.Pieces <= source.Root.MaxPieces && load.Intermediates <= source.Root.MaxIntermediates;
    }

    /// <summary>
    /// After <see cref="Weigh"/>: raises the misfit to what the lanes leave. A block's intermediates are taken to be alike.
    /// </summary>
    public void WeighLanes()
    {
        var root = Source.Root;
        if (!root.HasLanes)
        {
            return;
        }

        lanes.Clear();
        foreach (var item in Items())
        {
            if (catalog.Items[item].Block < 0)
            {
                lanes.Add(catalog.Items[item].Width + root.Kerf);
            }
        }

        for (var b = 0; b < catalog.Blocks; b++)
        {
            var t = touched.AsSpan(0, touchedCount).IndexOf(b);
            var block = t < 0 ? Roll.Blocks[b] : blocks[t];
            for (var i = 0; i < block.Count; i++)
            {
                lanes.Add((block.Width / block.Count) + root.Kerf);
            }
        }

        Misfit = Math.Max(Misfit, lanes.Overflow(root.Lanes) * (Source.Cost + ItemCatalog.LeastRollCost) / Source.Width);
    }

    public void Commit()
    {
        var items = Items();
        items.CopyTo(Roll.Items);
        Roll.Count = items.Length;
        Roll.Source = Source;
        Roll.Offer = Offer;
        Roll.Load = load;
        Roll.Cost = Cost;
        Roll.Misfit = Misfit;
        for (var t = 0; t < touchedCount; t++)
        {
            Roll.Blocks[touched[t]] = blocks[t];
        }

        UpdateScreens(items);
    }

    /// <summary>Works out the figures by which hopeless moves on the roll are passed over.</summary>
    private void UpdateScreens(Span<int> items)
    {
        var root = Source.Root;
        var strips = 0L;
        var edge = 0L;
        Roll.Savings = items.Length <= 2 || Source.KeepsRemnants ? Cost : 0;
        foreach (var item in items)
        {
            var block = catalog.Items[item].Block;
            strips += catalog.Items[item].Width;
            edge = Math.Max(edge, block < 0 ? 0 : Offer.Stages[item]!.EdgeTrim);
            Roll.Savings = Math.Max(Roll.Savings, block < 0 ? Offer.Costs[item] : Roll.Blocks[block].Cost / Roll.Blocks[block].Count);
        }

        // Repacking may save the edges of one intermediate, and a third of the others'.
        var keptEdges = edge * Math.Max(0, load.Intermediates - 1) * 2 / 3;
        Roll.Spare = Math.Max(0, Source.Width - root.EdgeTrim - strips - keptEdges);
        Roll.Rate = Source.Cost / Source.Width;
    }

    private Span<int> Items()
    {
        Roll.Items.AsSpan(0, Roll.Count).CopyTo(scratch);
        for (var i = 0; i < OutCount; i++)
        {
            scratch[Out[i]] = -1;
        }

        var count = 0;
        for (var i = 0; i < Roll.Count; i++)
        {
            scratch[count] = scratch[i];
            count += scratch[count] >= 0 ? 1 : 0;
        }

        In.AsSpan(0, InCount).CopyTo(scratch.AsSpan(count));
        return scratch.AsSpan(0, count + InCount);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Change(int number, SourceOffer offer, int sign)
    {
        ref readonly var item = ref catalog.Items[number];
        load.Cost += sign * offer.Costs[number];
        if (item.Block < 0)
        {
            load.Width += sign * item.Width;
            load.Pieces += sign;
            return;
        }

        var t = 0;
        while (t < touchedCount && touched[t] != item.Block)
        {
            t++;
        }

        if (t == touchedCount)
        {
            touched[touchedCount++] = item.Block;
            blocks[t].Content = Roll.Blocks[item.Block].Content;
        }

        blocks[t].Content += (ulong)sign * item.Salt;
    }
}
