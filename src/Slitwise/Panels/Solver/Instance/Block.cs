namespace Slitwise.Panels.Solver;

/// <summary>Parts that lie side by side across a strip. It is as long as the longest, and as high as all together.</summary>
internal sealed class Block
{
    public Block(Lot<Shape>[] parts)
    {
        Parts = parts;
        var entries = new List<Lot<int>>(parts.Length);
        foreach (var (shape, count) in parts)
        {
            Length = Math.Max(Length, shape.Length);
            Height += count * shape.Height;
            Key += (ulong)count * Hash.Mix((ulong)shape.Index);
            entries.Add(new(shape.Item, count));
        }

        Yield = Yields.Merge(entries);
    }

    public Lot<Shape>[] Parts { get; }

    public long Length { get; }

    public long Height { get; }

    public Lot<int>[] Yield { get; }

    /// <summary>The same for blocks that are cut alike.</summary>
    public ulong Key { get; }

    public StripRule Rule => Parts[0].Of.Rule;

    /// <summary>This block without the parts beyond what is left; null if none remains.</summary>
    public Block? Within(int[] left)
    {
        if (Yield.TimesWithin(left) > 0)
        {
            return this;
        }

        var kept = new List<Lot<Shape>>();
        foreach (var (shape, count) in Parts)
        {
            var taken = kept.Sum(lot => lot.Of.Item == shape.Item ? lot.Count : 0);
            if (left[shape.Item] > taken)
            {
                kept.Add(new(shape, Math.Min(count, left[shape.Item] - taken)));
            }
        }

        return kept.Count > 0 ? new Block([.. kept]) : null;
    }
}
