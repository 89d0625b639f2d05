namespace Slitwise.Solver.Shared;

internal static class Hash
{
    /// <summary>Spreads a number over 64 bits, so that sums of the results identify multisets.</summary>
    public static ulong Mix(ulong value)
    {
        value = (value + 0x9E3779B97F4A7C15) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 29)) * 0x94D049BB133111EB;
        value = (value ^ (value >> 32)) * 0xBF58476D1CE4E5B9;
        return value ^ (value >> 31);
    }
}
