namespace Slitwise.Solver.BranchAndPrice;

/// <summary>The tuning of branch and price. Costs are in rolls, efforts in units of <see cref="EffortCounter"/>.</summary>
internal static class TreeParameters
{
    /// <summary>The root pauses after so many rounds of pricing, so that its bound is shared early.</summary>
    public const int RootRoundsPerStep = 2;

    /// <summary>The root stops once its master is this far below the rounded bound, which it can then no longer raise.</summary>
    public const double RootMargin = 0.1;

    /// <summary>Heuristics trust the root's prices once its master is within this share of its bound.</summary>
    public const double GapOfSettledPrices = 0.03;

    /// <summary>The root's dive may backtrack for this share of what the root cost.</summary>
    public const double RootBacktracking = 0.25;

    /// <summary>The share of the tree's effort that goes to dives while there is no plan.</summary>
    public const double DiveShareWithoutPlan = 0.5;

    /// <summary>How far chance sways the dives below the root, so that they differ.</summary>
    public const double DiveNoise = 0.2;

    /// <summary>One dive in so many keeps every limit on strips.</summary>
    public const int DivesPerStrictOne = 3;

    /// <summary>Charged for finding no open node, so that a waiting search gives way.</summary>
    public const long EffortOfWaiting = 100_000;

    /// <summary>
    /// Costs that move in steps of more than this share of a roll make bounds tie, and then the last bit of each matters.
    /// </summary>
    public const double CoarseStep = 0.01, VeryCoarseStep = 0.02;

    /// <summary>Without such steps, the search stays with a child that is within this share of the gap of the least bound.</summary>
    public const double Leeway = 0.1;

    /// <summary>A node's relaxation may stop this far from solved, or at this share of its gap if that is less.</summary>
    public const double CloseEnough = 0.002, CloseEnoughOfGap = 0.02;

    /// <summary>A cut that has not bound for so many nodes is dropped.</summary>
    public const int IdleNodes = 10;

    /// <summary>At the root, and where a node is first solved with all cuts. Other nodes get one round.</summary>
    public const int MostCutRounds = 30;

    /// <summary>A round of cuts must gain this share of the gap, or of a roll if that is less.</summary>
    public const double LeastCutGain = 0.03;

    /// <summary>Each subset-row cut slows pricing down, so there are this many at most, and this many more in a round.</summary>
    public const int MostSubsetRowCuts = 80, SubsetRowCutsPerRound = 15;

    /// <summary>Pricing that gave up is tried again with this many times the effort, up to a limit.</summary>
    public const long EffortGrowth = 4, MostExactEffort = 100_000_000;

    /// <summary>A branching tries so many new candidates, each way, with so many rounds of pricing.</summary>
    public const int MostTrials = 6, RoundsOfATrial = 3;

    /// <summary>
    /// A trial is solved this closely. It is also the least gain that a score counts, so that one side's 0 does not erase the other's.
    /// </summary>
    public const double TrialAccuracy = 1e-4;

    /// <summary>A gain below this is none.</summary>
    public const double LeastGain = 1e-5;

    /// <summary>What a candidate is taken to gain before any trial.</summary>
    public const double UnknownGain = 0.02;

    /// <summary>What moving a roll's width of strips counts as: little where trials can price it, and much where they cannot.</summary>
    public const double PricedStripMove = 0.02, FreeStripMove = 2;

    /// <summary>A candidate's gain is the running mean of about so many.</summary>
    public const int GainsRemembered = 8;

    /// <summary>A count that is closer than this to a whole number is not branched on.</summary>
    public const double LeastFraction = 1e-4;
}
