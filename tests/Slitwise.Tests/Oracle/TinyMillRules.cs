namespace Slitwise.Tests.Oracle;

/// <summary>The rules that <see cref="TinyMillJobs"/> lays over a job of <see cref="TinyJobs"/>.</summary>
[Flags]
public enum TinyMillRules
{
    None = 0,

    /// <summary>Rolls of a length from whole stock.</summary>
    RollLength = 1 << 0,

    /// <summary>Rolls of a length from divisible stock.</summary>
    Sets = 1 << 1,
    MaxRuns = 1 << 2,
    MinShare = 1 << 3,
    MinRest = 1 << 4,
    RewindCost = 1 << 5,
    PartTogether = 1 << 6,
    MinCoilWeight = 1 << 7,
    MaxTrimShare = 1 << 8,
    Defects = 1 << 9,
    StockGroup = 1 << 10,
    OtherWidths = 1 << 11,
}
