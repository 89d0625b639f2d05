using System.Runtime.CompilerServices;

namespace Slitwise.Panels.Solver;

/// <summary>Seeded random numbers for inner loops, where a seeded <see cref="Random"/> takes most of the time.</summary>
internal sealed class FastRandom(int seed)
{
    private ulong state = Hash.Mix((ulong)seed);

    /// <summary>From 0 up to, but not including, the limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(int limit) => (int)(((Hash.Mix(state++) >> 32) * (ulong)limit) >> 32);

    /// <summary>Above 0, and at most 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextDouble() => ((long)(Hash.Mix(state++) >> 11) + 1) * (1.0 / (1L << 53));
}
