namespace Slitwise.Panels.Solver;

/// <summary>One way to cut a sheet.</summary>
internal sealed class SheetPattern
{
    public SheetPattern(Layout layout, Lot<Strip>[] strips)
    {
        Layout = layout;
        Strips = strips;
        Cost = layout.Sheet.Cost;
        var entries = new List<Lot<int>>();
        foreach (var (strip, count) in strips)
        {
            Cost += count * strip.Rule.Cost;
            UsedHeight += count * strip.Height;
            Key += (ulong)count * Hash.Mix(strip.Key);
            strip.Yield.AddTo(entries, count);
        }

        Yield = Yields.Merge(entries);
    }

    public Layout Layout { get; }

    public Lot<Strip>[] Strips { get; }

    /// <summary>The sheet and its strips.</summary>
    public double Cost { get; }

    public long UsedHeight { get; }

    public Lot<int>[] Yield { get; }

    /// <summary>The same for sheets that are cut alike.</summary>
    public ulong Key { get; }

    public int PartCount => Yield.Sum(lot => lot.Count);

    /// <summary>This pattern without the parts beyond what is left; null if none remains.</summary>
    public SheetPattern? Within(int[] left)
    {
        if (Yield.TimesWithin(left) > 0)
        {
            return this;
        }

        var kept = Trimming.Take(Strips, left);
        kept.ForEach(lot => lot.Of.Yield.TakeFrom(left, -lot.Count));
        return kept.Count > 0 ? new SheetPattern(Layout, [.. kept]) : null;
    }
}
