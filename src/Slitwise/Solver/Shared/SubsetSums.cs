using System.Collections;

namespace Slitwise.Solver.Shared;

/// <summary>The totals that some items can add up to, as one bit for each.</summary>
internal static class SubsetSums
{
    /// <summary>Adds up to so many items of a size, in bundles of 1, 2, 4 and so on, from which every number of them can be made.</summary>
    public static void Add(BitArray sums, long size, long count)
    {
        for (var bundle = 1L; count > 0; bundle = Math.Min(2 * bundle, count))
        {
            sums.Or(new BitArray(sums).LeftShift((int)(bundle * size)));
            count -= bundle;
        }
    }
}
