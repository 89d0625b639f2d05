namespace Slitwise.Solver.Shared;

/// <summary>
/// How the roll solver divides its work. There are two strategies, because there are two kinds of difficulty.
/// Where all strips of an order yield the same, the relaxation is nearly tight and dives round it well. In a yard of unlike
/// coils it meets each order with fractions of strips, so plans come from annealing, and the bound from many rough nodes.
/// </summary>
internal sealed record SearchStrategy
{
    /// <summary>For orders whose strips all yield the same, and for divisible stock.</summary>
    public static SearchStrategy Even { get; } = new();

    /// <summary>For orders by weight or length that are met by whole strips of unlike coils.</summary>
    public static SearchStrategy Uneven { get; } = new()
    {
        Anneals = true,
        DiveTries = 1,
        DiveShareWithPlan = 0.03,
        DivesLoosely = false,
        TreeTurn = EffortCounter.PerSecond / 4,
        RoughNodeEffort = 50_000,
        AlwaysRestricts = true,
        RetriesGivenUpPricing = false,
        UsesRoundingCuts = true,
        BranchesWithoutGain = true,
        MostDemandsForAssortments = 20,
        PatternsPerRowAtNodes = 1,
        OnePatternPerSourceAtNodes = true,
        NodeSmoothing = 0,
        FirstEnumerationSize = 1000,
    };

    /// <summary>Whether annealing looks for plans, from the choices of rolls that the tree comes by.</summary>
    public bool Anneals { get; init; }

    /// <summary>The most steps that a dive compares at one node.</summary>
    public int DiveTries { get; init; } = 4;

    /// <summary>The share of the tree's effort that goes to dives once there is a plan.</summary>
    public double DiveShareWithPlan { get; init; } = 0.5;

    /// <summary>Whether dives on three phases may price without the limits on strips, and trim what they cut.</summary>
    public bool DivesLoosely { get; init; } = true;

    /// <summary>The effort of one turn at the tree, after which its progress is judged.</summary>
    public long TreeTurn { get; init; } = EffortCounter.PerSecond / 10;

    /// <summary>The effort of each knapsack search at an early node, where many rough bounds are worth more than a few fine ones.</summary>
    public long? RoughNodeEffort { get; init; }

    /// <summary>Whether even early nodes keep the limits on strips across intermediates.</summary>
    public bool AlwaysRestricts { get; init; }

    /// <summary>Whether a node whose pricing gave up is priced again with more effort.</summary>
    public bool RetriesGivenUpPricing { get; init; } = true;

    public bool UsesRoundingCuts { get; init; }

    /// <summary>
    /// Whether to branch on a count whose rounding does not raise the bound at once. Rounded strips use up room, and pay later.
    /// </summary>
    public bool BranchesWithoutGain { get; init; }

    /// <summary>Up to so many demands, pricing lists each group's assortments once and does not search their arrangements.</summary>
    public int MostDemandsForAssortments { get; init; }

    /// <summary>The patterns that a master keeps for each row below the root. A yard's rows are many, and its duals move little.</summary>
    public double PatternsPerRowAtNodes { get; init; } = 2.5;

    public bool OnePatternPerSourceAtNodes { get; init; }

    /// <summary>The weight of the best duals so far in the duals that are priced below the root.</summary>
    public double NodeSmoothing { get; init; } = 0.1;

    /// <summary>The most patterns that the first enumeration hands to the integer solver.</summary>
    public int FirstEnumerationSize { get; init; } = 3000;
}
