namespace Slitwise.Tests.Oracle;

/// <summary>The rules that a generated job uses. A rule brings with it those that it needs, such as groups.</summary>
[Flags]
public enum TinyRules
{
    /// <summary>Two unlimited stocks, three orders in pieces, and perhaps an edge trim.</summary>
    None = 0,
    Groups = 1 << 0,
    NestedGroups = 1 << 1,
    Unpadded = 1 << 2,
    Optional = 1 << 3,
    Kerf = 1 << 4,

    /// <summary>maxPieces, and with groups maxIntermediates.</summary>
    KnifeLimits = 1 << 5,
    LimitedStock = 1 << 6,
    TrimCost = 1 << 7,

    /// <summary>Orders by weight and by length.</summary>
    Units = 1 << 8,
    Grades = 1 << 9,

    /// <summary>Orders with mixGrades false.</summary>
    SingleGrade = 1 << 10,
    Materials = 1 << 11,
    Divisible = 1 << 12,
    SetupCost = 1 << 13,
    MaxTrim = 1 << 14,
    MaxDistinctWidths = 1 << 15,
    MinRun = 1 << 16,
    ByMaterial = 1 << 17,
    Slitters = 1 << 18,

    /// <summary>costPerWeight and costPerLength.</summary>
    GroupCosts = 1 << 19,
    Elongation = 1 << 20,
    Parting = 1 << 21,
    FillerValue = 1 << 22,
    SurplusCost = 1 << 23,
    Remnants = 1 << 24,
    Preference = 1 << 25,
    Locked = 1 << 26,

    /// <summary>Priorities and due dates, with so little stock that most jobs cannot be met.</summary>
    Priorities = 1 << 27,
}
