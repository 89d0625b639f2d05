namespace Slitwise.Panels.Solver;

/// <summary>The first cuts of a sheet: slots of certain heights, each of which takes any strip that is no higher.</summary>
internal sealed class SlotStack
{
    /// <param name="layout">The sheet and its direction.</param>
    /// <param name="slots">Their heights, which may repeat.</param>
    public SlotStack(Layout layout, IEnumerable<Lot<long>> slots)
    {
        Layout = layout;
        Key = ~(ulong)layout.Index;
        var merged = new List<Lot<long>>();
        foreach (var slot in slots)
        {
            Key += (ulong)slot.Count * Hash.Mix((ulong)slot.Of);
            var place = merged.FindIndex(other => other.Of == slot.Of);
            if (place < 0)
            {
                merged.Add(slot);
            }
            else
            {
                merged[place] = slot with { Count = merged[place].Count + slot.Count };
            }
        }

        Slots = [.. merged];
    }

    public Layout Layout { get; }

    public Lot<long>[] Slots { get; }

    public ulong Key { get; }

    public static SlotStack Of(SheetPattern pattern) =>
        new(pattern.Layout, pattern.Strips.Select(lot => new Lot<long>(lot.Of.Height, lot.Count)));
}
