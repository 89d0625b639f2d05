namespace Slitwise;

/// <summary>What a job can hold that not every method takes.</summary>
[Flags]
public enum JobFeatures
{
    /// <summary>None of these.</summary>
    None = 0,

    /// <summary>Stock that is cut in whole rolls.</summary>
    WholeRolls = 1,

    /// <summary>Stock that may be cut in fractions of a roll.</summary>
    DivisibleStock = 2,

    /// <summary>A group that its orders must go through.</summary>
    TwoPhases = 4,

    /// <summary>More than one group.</summary>
    SeveralGroups = 8,

    /// <summary>Groups inside groups.</summary>
    NestedGroups = 16,

    /// <summary>Maximums of orders that keep a roll from being filled as it otherwise would be.</summary>
    OrderLimits = 32,

    /// <summary>Every other rule of a job that goes beyond the survey's model, such as slitters, remnants and coil weights.</summary>
    MillRules = 64,

    /// <summary>Orders for rolls of a given length.</summary>
    RollLengths = 128,
}
