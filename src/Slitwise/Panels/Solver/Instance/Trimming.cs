namespace Slitwise.Panels.Solver;

/// <summary>Removes surplus parts from blocks, strips or sheets. What remains keeps every rule, and costs no more.</summary>
internal static class Trimming
{
    /// <summary>Takes up to <paramref name="most"/> pieces, each cut down to what is still left, and counts them off.</summary>
    public static List<Lot<T>> Take<T>(IEnumerable<Lot<T>> lots, int[] left, int most, Func<T, int[], T?> within, Func<T, Lot<int>[]> yield)
        where T : class
    {
        var kept = new List<Lot<T>>();
        foreach (var lot in lots)
        {
            for (var count = lot.Count; count > 0 && most > 0 && within(lot.Of, left) is { } piece;)
            {
                var times = Math.Min(Math.Min(count, most), yield(piece).TimesWithin(left));
                yield(piece).TakeFrom(left, times);
                kept.Add(new(piece, times));
                count -= times;
                most -= times;
            }
        }

        return kept;
    }

    public static List<Lot<Strip>> Take(IEnumerable<Lot<Strip>> strips, int[] left) =>
        Take(strips, left, int.MaxValue, static (strip, left) => strip.Within(left), static strip => strip.Yield);

    public static List<Lot<SheetPattern>> Take(IEnumerable<Lot<SheetPattern>> runs, int[] left) =>
        Take(runs, left, int.MaxValue, static (pattern, left) => pattern.Within(left), static pattern => pattern.Yield);
}
