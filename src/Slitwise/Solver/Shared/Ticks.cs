namespace Slitwise.Solver.Shared;

/// <summary>The solver's widths are whole numbers of ticks, 1e-5 of the job's unit, so that fitting is exact.</summary>
internal static class Ticks
{
    public const long PerUnit = 100_000;

    /// <summary>Above every real width, yet safe to add up.</summary>
    public const long Unlimited = long.MaxValue >> 20;

    public static long Of(decimal width) => (long)(width * PerUnit);

    public static long OrUnlimited(decimal? width) => width is { } limit ? Math.Min(Of(limit), Unlimited) : Unlimited;

    public static decimal ToWidth(long ticks) => ticks / (decimal)PerUnit;

    public static long Gcd(long a, long b)
    {
        while (b != 0)
        {
            (a, b) = (b, a % b);
        }

        return Math.Abs(a);
    }
}
