namespace Slitwise.Solver.KnifeSettings.Plans;

/// <summary>So many equal things: rolls that are slit alike, or strips of one order.</summary>
internal sealed class Lot<T>(T thing, double count)
{
    public T Thing => thing;

    public double Count { get; set; } = count;
}

internal static class Lots
{
    /// <summary>Less than this is rounding, not a part of a roll.</summary>
    public const double Crumb = 1e-9;

    /// <summary>
    /// Takes up to so many from the lot that splits a run the least: the smallest that is enough, or else the largest. It takes
    /// nothing if all are used up.
    /// </summary>
    public static (T? Thing, double Count) Draw<T>(this List<Lot<T>> lots, double wanted)
    {
        Lot<T>? best = null;
        foreach (var lot in lots)
        {
            if (lot.Count > Crumb && (best is null || Suits(lot, best)))
            {
                best = lot;
            }
        }

        if (best is null)
        {
            return default;
        }

        var count = IsEnough(best) ? wanted : best.Count;
        best.Count -= count;
        return (best.Thing, count);

        bool IsEnough(Lot<T> lot) => lot.Count >= wanted - Crumb;

        bool Suits(Lot<T> lot, Lot<T> rival) => IsEnough(rival) ? IsEnough(lot) && lot.Count < rival.Count : lot.Count > rival.Count;
    }
}
