namespace Slitwise.Solver.ColumnGeneration;

/// <summary>
/// The tuning of column generation. Costs are in rolls (<see cref="Master.Scale"/>), efforts in units of <see cref="EffortCounter"/>.
/// </summary>
internal static class RelaxationParameters
{
    /// <summary>For a knapsack search whose bound matters. Nearly all end far sooner.</summary>
    public const long ExactEffort = 2_000_000;

    /// <summary>For one that only has to find a good pattern.</summary>
    public const long QuickEffort = 40_000;

    /// <summary>For each further pattern of a round.</summary>
    public const long FurtherPatternEffort = 10_000;

    /// <summary>Further patterns of a round may be this far from the best.</summary>
    public const double FurtherPatternSlack = 1e-3;

    /// <summary>Tables that cost no more than this are built anew for each further pattern.</summary>
    public const long CheapTables = 20_000;

    /// <summary>A round adds about one pattern for every so many in the solution, since those are what it has to replace.</summary>
    public const int UsedPatternsPerNewOne = 4;

    public const int MostPatternsPerRound = 100;

    public const int PatternsPerFeasibilityRound = 10;

    /// <summary>What a dive's master takes over from the tree's.</summary>
    public const int InheritedPatternsPerRow = 3;

    /// <summary>A pattern must lower the master by this much to be added.</summary>
    public const double LeastGain = 1e-8;

    /// <summary>Pricing looks for twice that, so that what it finds is added.</summary>
    public const double PricingTolerance = 2 * LeastGain;

    /// <summary>Artificial columns that add up to no more than this are rounding.</summary>
    public const double InfeasibilityNoise = 1e-7;

    /// <summary>A bound above this on the artificial columns proves a node impossible.</summary>
    public const double LeastInfeasibility = 1e-9;

    public const double PenaltyGrowth = 16;

    /// <summary>Times the dearest option. Past this the linear program is too badly scaled to trust.</summary>
    public const double HighestPenalty = 1e7;

    /// <summary>The weight of the best duals so far at the root, where the master's own swing most.</summary>
    public const double RootSmoothing = 0.75;

    /// <summary>That weight shrinks by this factor after each round in which it misled pricing.</summary>
    public const double SmoothingDecay = 0.7;

    /// <summary>A price starts capped at this multiple of its share of a roll, and a cap that binds rises by it.</summary>
    public const double CapFactor = 1.15;

    public const double CapFactorWhenStuck = 2;

    /// <summary>The price of a group's row starts capped this far above the cost of an intermediate.</summary>
    public const double GroupCapMargin = 0.02;

    /// <summary>Caps rise once the master is within this share of its estimate, since more pricing would then change little.</summary>
    public const double GapOfSlowPricing = 0.02;

    /// <summary>
    /// Where smoothed duals find nothing for the master, the next try is at least a quarter of the way closer to its own.
    /// </summary>
    public static double SmoothingAfterMiss(double share) => share < 0.3 ? 0 : Math.Max(0, share - Math.Max(0.25, 1 - share));
}
