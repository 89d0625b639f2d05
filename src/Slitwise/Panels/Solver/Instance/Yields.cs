namespace Slitwise.Panels.Solver;

/// <summary>A yield lists how many of each item a block, a strip or a sheet gives, with no item twice.</summary>
internal static class Yields
{
    /// <summary>Adds up the entries of each item.</summary>
    public static Lot<int>[] Merge(List<Lot<int>> entries)
    {
        entries.Sort(static (a, b) => a.Of - b.Of);
        var kept = 0;
        for (var i = 0; i < entries.Count; i++)
        {
            if (kept > 0 && entries[kept - 1].Of == entries[i].Of)
            {
                entries[kept - 1] = new(entries[i].Of, entries[kept - 1].Count + entries[i].Count);
            }
            else
            {
                entries[kept++] = entries[i];
            }
        }

        entries.RemoveRange(kept, entries.Count - kept);
        return [.. entries];
    }

    public static void AddTo(this Lot<int>[] yield, List<Lot<int>> entries, int times)
    {
        foreach (var (item, count) in yield)
        {
            entries.Add(new(item, count * times));
        }
    }

    /// <summary>How often the yield can be cut before some item runs out.</summary>
    public static int TimesWithin(this Lot<int>[] yield, int[] left)
    {
        var times = int.MaxValue;
        foreach (var (item, count) in yield)
        {
            times = Math.Min(times, left[item] / count);
        }

        return times;
    }

    /// <summary>Takes the yield off what is left; a negative number of times puts it back.</summary>
    public static void TakeFrom(this Lot<int>[] yield, int[] left, int times)
    {
        foreach (var (item, count) in yield)
        {
            left[item] -= count * times;
        }
    }

    public static double Worth(this Lot<int>[] yield, double[] prices)
    {
        var worth = 0.0;
        foreach (var (item, count) in yield)
        {
            worth += count * prices[item];
        }

        return worth;
    }
}
