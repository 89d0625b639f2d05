namespace Slitwise.Solver;

/// <summary>
/// How a solve shares its time among parts, phases and kinds of work. Efforts are in units of <see cref="EffortCounter"/>.
/// </summary>
internal static class SchedulingParameters
{
    /// <summary>
    /// The shares of the time that are kept for knife settings: where they are free, cost money, or are traded against material.
    /// </summary>
    public const double ForFreeSettings = 0.04, ForCostlySettings = 0.5, ForFrontier = 0.7;

    public const double MostSecondsForFreeSettings = 0.5;

    /// <summary>A plan is worth a moment past even the shortest limit.</summary>
    public const double GraceSeconds = 0.3;

    /// <summary>Sequencing and verifying the plan come after the search, and grow with the job.</summary>
    public const double SecondsToFinishAnOrder = 5e-4, MostShareToFinish = 0.2;

    /// <summary>More searches for plans than this on one part only find the same ones.</summary>
    public const int MostHeuristicWorkers = 7;

    /// <summary>A prime that sets the workers' seeds apart.</summary>
    public const int SeedStride = 7919;

    /// <summary>A first plan for every part comes before better ones for some, but only for a while: there may be none.</summary>
    public const double FirstPlanWeight = 30, FirstPlanEffortPerDemand = 3e6;

    /// <summary>A part with this gap has a weight of 1. The weight follows the gap's square root, within limits.</summary>
    public const double UsualGap = 0.01, LeastGapWeight = 0.3, MostGapWeight = 2;

    /// <summary>The weight of the bound's worker on a vast problem, whose root may not be solved in the time.</summary>
    public const double VastRootWeight = 0.02;

    /// <summary>After this much effort, the compact model's weight has halved.</summary>
    public const double CompactPatience = EffortCounter.PerSecond;

    /// <summary>
    /// A yard's search for material never ends by itself. It is taken to gain this share of the cost, against which setups are weighed.
    /// </summary>
    public const double GainOfAYardSearch = 0.1;

    /// <summary>Once the search for a whole plan has spent this much in vain, a search for a partial one starts beside it.</summary>
    public const double PatiencePerDemand = 7e5;

    /// <summary>It also starts once this share of the time has gone.</summary>
    public const double PatienceOfTime = 0.3;

    /// <summary>The weight of the search for a whole plan from then on. The other finds whole plans too.</summary>
    public const double DoubtedWeight = 0.5;

    /// <summary>The share of the gap that a turn at the tree must close, or other work comes between turns.</summary>
    public const double LeastTreeGain = 0.01;

    /// <summary>
    /// Annealing gains from every second that it gets, so after the root it gets this many times the root's effort before the tree
    /// does.
    /// </summary>
    public const double AnnealingAfterRoot = 2, AnnealingAfterRootIfCrowded = 8;

    /// <summary>
    /// After a turn that stalled, annealing gets that turn's effort once for every so many runs of the plan, up to a limit.
    /// </summary>
    public const double RunsPerAnnealingTurn = 5, MostAnnealingTurns = 6;

    /// <summary>Likewise for the search of clusters.</summary>
    public const double ClusterTurns = 5;

    /// <summary>Where threads are short, repairs to a greedy plan are charged this much extra until the root's dive is done.</summary>
    public const double EarlyRepairCharge = 4;

    /// <summary>
    /// Heuristics help with the proof once they have searched in vain for so many times the effort of their last find, and a bit.
    /// </summary>
    public const double FruitlessFactor = 4, FruitlessEffort = EffortCounter.PerSecond / 4;

    /// <summary>Then they give it this many turns for each of their own.</summary>
    public const double HelpingTurns = 2;
}
