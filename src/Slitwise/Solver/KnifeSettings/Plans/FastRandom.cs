namespace Slitwise.Solver.KnifeSettings.Plans;

/// <summary>
/// Knuth's linear congruential generator. Its upper half is good enough for annealing, and many times faster than a seeded Random.
/// </summary>
internal struct FastRandom(ulong state)
{
    public int Below(int limit)
    {
        state = (state * 6364136223846793005) + 1442695040888963407;
        return (int)(((state >> 32) * (ulong)limit) >> 32);
    }
}
