namespace Slitwise;

/// <summary>The largest job that is accepted. The limits lie well above real use, and keep exact arithmetic from overflowing.</summary>
public static class JobLimits
{
    /// <summary>The share by which an amount may miss its limit, and a proven plan's cost its bound.</summary>
    internal const decimal Tolerance = 0.000001m;

    /// <summary>The most orders.</summary>
    public const int MaxOrders = 100_000;

    /// <summary>The most entries in the stock.</summary>
    public const int MaxStock = 100_000;

    /// <summary>The most groups.</summary>
    public const int MaxGroups = 10_000;

    /// <summary>The most slitters.</summary>
    public const int MaxSlitters = 100;

    /// <summary>The most locked runs.</summary>
    public const int MaxLockedRuns = 100_000;

    /// <summary>The most groups inside one another.</summary>
    public const int MaxNesting = 16;

    /// <summary>The most defects on one stock roll.</summary>
    public const int MaxDefects = 100;

    /// <summary>The most other widths of one order.</summary>
    public const int MaxOtherWidths = 100;

    /// <summary>The most rolls of a length in one order, and the most sets in one run.</summary>
    public const int MaxSets = 1_000_000_000;

    /// <summary>The most characters in an id, a grade or a material.</summary>
    public const int MaxIdLength = 200;

    /// <summary>The most decimal places in a width.</summary>
    public const int WidthDecimals = 5;

    /// <summary>
    /// The most strips of one order that fit across a roll. Narrower orders are accepted if they are in pieces and
    /// their upper limits come to no more than this together.
    /// </summary>
    public const int MaxStripsAcross = 10_000;

    /// <summary>The greatest width.</summary>
    public const decimal MaxWidth = 10_000_000;

    /// <summary>The greatest quantity, weight, length or number of rolls.</summary>
    public const decimal MaxAmount = 1_000_000_000_000;

    /// <summary>The least weight or length of a roll, and the least limit on a coil's weight.</summary>
    public const decimal MinMeasure = 0.000001m;

    /// <summary>The greatest cost or value.</summary>
    public const decimal MaxMoney = 1_000_000_000_000;

    /// <summary>The greatest elongation, of one group or of groups inside one another.</summary>
    public const decimal MaxElongation = 1_000;

    /// <summary>The most that a plan could cost, weigh or measure if every strip took the largest and dearest roll to itself.</summary>
    public const double MaxTotal = 1e26;
}
