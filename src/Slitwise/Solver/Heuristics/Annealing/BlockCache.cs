using System.Runtime.CompilerServices;

namespace Slitwise.Solver.Heuristics.Annealing;

/// <summary>Remembers how bags of items pack. A new entry pushes out the one that was in its place.</summary>
internal sealed class BlockCache(ItemCatalog catalog, EffortCounter counter)
{
    private const int Entries = 1 << 15, EffortOfPacking = 100, EffortOfNestedPacking = 1500;

    private readonly Block[] entries = new Block[catalog.Blocks == 0 ? 1 : Entries];

    public Packer Packer { get; } = new();

    /// <summary>Fills in the rest of a block from its content.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGet(ulong salt, ref Block block)
    {
        var key = block.Content + salt;
        ref var entry = ref entries[Place(key)];
        block = entry with { Content = block.Content };
        return entry.Content == key;
    }

    public void Pack(SourceOffer offer, int number, ReadOnlySpan<int> items, ref Block block)
    {
        Packer.Measure(offer.Blocks[number]!, offer, items, ref block);
        var top = offer.Blocks[number]!;
        block.Stretch = top.Stretches ? (block.Count * top.MaxWidth) - block.Width : 0;
        var key = block.Content + offer.BlockSalts[number];
        entries[Place(key)] = block with { Content = key };
        counter.Add(top.Children.Length > 0 ? EffortOfNestedPacking : EffortOfPacking);
    }

    private int Place(ulong key) => (int)(key >> 32) & (entries.Length - 1);
}
