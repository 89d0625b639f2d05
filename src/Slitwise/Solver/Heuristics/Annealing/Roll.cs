using System.Runtime.CompilerServices;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Heuristics.Annealing;

/// <summary>The intermediates of one first-phase group on a roll, as packed.</summary>
internal struct Block
{
    /// <summary>The sum of its items' salts; 0 if it is empty.</summary>
    public ulong Content;

    public long Width;

    /// <summary>How much wider its intermediates could be padded.</summary>
    public long Stretch;

    public double Cost;
    public int Count;
}

/// <summary>What a roll's pieces come to.</summary>
internal struct Load
{
    public long Width, Stretch;
    public double Cost;
    public int Pieces, Intermediates;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in Block block, int sign)
    {
        Width += sign * block.Width;
        Stretch += sign * block.Stretch;
        Cost += sign * block.Cost;
        Pieces += sign * block.Count;
        Intermediates += sign * block.Count;
    }
}

/// <summary>A roll as the annealer holds it: a source and a bag of items, which may not fit it.</summary>
internal sealed class Roll(Source source, SourceOffer offer, int blocks)
{
    public const int MostItems = 96;

    public Source Source { get; set; } = source;

    public SourceOffer Offer { get; set; } = offer;

    public int[] Items { get; } = new int[MostItems];

    public int Count { get; set; }

    public Block[] Blocks { get; } = new Block[blocks];

    public Load Load { get; set; }

    /// <summary>Its true cost; nothing while it is empty.</summary>
    public double Cost { get; set; }

    /// <summary>What the width by which it overflows, or has too much trim, is worth.</summary>
    public double Misfit { get; set; }

    /// <summary>The penalty for each unit of misfit.</summary>
    public double Weight { get; set; }

    /// <summary>What a tick of its width is worth.</summary>
    public double Rate { get; set; }

    /// <summary>About the most width that it could take on: what is left, its padding, and one edge trim.</summary>
    public long Spare { get; set; }

    public double Penalty { get; set; }

    /// <summary>About the most that a change of a few strips could save: the penalty, and an intermediate.</summary>
    public double Relief => Penalty + Savings;

    /// <summary>The cost of its dearest intermediate, or its whole cost if it is nearly empty or may keep a remnant.</summary>
    public double Savings { get; set; }

    public Pattern? ToPattern(Packer packer)
    {
        var items = Items[..Count];
        var direct = items.Where(item => Offer.Stages[item] == Source.Root).Select(item => Offer.Strips[item]!);
        var intermediates = Source.Root.Children.SelectMany(child => packer.Pack(child, Offer, items));
        return Pattern.Fit(Source, Packer.Takes(direct), [.. intermediates], out _);
    }
}
