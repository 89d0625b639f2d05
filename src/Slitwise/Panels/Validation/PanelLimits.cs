namespace Slitwise.Panels;

/// <summary>The largest panel job that is accepted. Ids, costs and decimal places are limited as in <see cref="JobLimits"/>.</summary>
public static class PanelLimits
{
    /// <summary>The most entries among the parts.</summary>
    public const int MaxParts = 20_000;

    /// <summary>The most entries among the sheets.</summary>
    public const int MaxSheets = 5_000;

    /// <summary>The most groups.</summary>
    public const int MaxGroups = 1_000;

    /// <summary>The greatest length or width.</summary>
    public const decimal MaxSize = 1_000_000;

    /// <summary>The most parts that a job may need, all its entries together.</summary>
    public const int MaxQuantity = 10_000_000;

    /// <summary>
    /// The most parts of one size that fit on a sheet, by area. Smaller parts are accepted if their upper limits
    /// come to no more than this together.
    /// </summary>
    public const int MaxPartsOnSheet = 50_000;
}
