namespace Slitwise.Solver.KnifeSettings.Plans;

/// <summary>
/// The numbers that tune the settings phase. None can make a bound untrue or a plan invalid. Efforts are in the units of
/// <see cref="EffortCounter"/>. What a step is charged is measured, not tuned, and stands with the step.
/// </summary>
internal static class SettingsParameters
{
    private const long Millisecond = EffortCounter.PerSecond / 1000;

    /// <summary>The search with setup costs.</summary>
    internal static class Setups
    {
        /// <summary>Between the seeds of two threads; a prime, so that nearby seeds of the user share no thread's.</summary>
        public const int SeedStep = 7919;

        /// <summary>The search before the proof gets this much for each setting; a tiny job then mostly has its best plan.</summary>
        public const long FirstEffortPerSetting = 3 * Millisecond;

        /// <summary>Only so many settings count for that, since a larger job will not be proven.</summary>
        public const int MostFirstSettings = 10;

        /// <summary>Of the time left. Effort is estimated, and a busy machine is slower.</summary>
        public const double ShareOfTimeForMove = 0.4;

        /// <summary>Of one thread's time left. The bound gains little after its first nodes.</summary>
        public const double ShareForBound = 0.35;

        /// <summary>Past this many ways to slit a roll, HiGHS does not get beyond its root in seconds.</summary>
        public const int MostWays = 12_000;

        /// <summary>With no more ways than this a proof is likely.</summary>
        public const int FewWays = 2500;

        /// <summary>Where a proof is likely, the bound gets only this much before it.</summary>
        public const long QuickBoundEffort = 10 * Millisecond;

        /// <summary>Of one thread's time left, for the integer program where a proof is likely.</summary>
        public const double ShareForFewWays = 0.7;

        /// <summary>The same where it is not.</summary>
        public const double ShareForManyWays = 0.15;

        /// <summary>Of that, for a relaxed list; the rest is for finding a plan that meets its bound.</summary>
        public const double ShareForRelaxedWays = 0.6;
    }

    /// <summary>The local search.</summary>
    internal static class Search
    {
        /// <summary>Charged for each step, so that moves which give up at once still use up their turn.</summary>
        public const int EffortPerStep = 100;

        /// <summary>How often a step may add a setting.</summary>
        public const double UphillChance = 0.01;

        /// <summary>The most settings above the best; further up, the search does not find its way back.</summary>
        public const int MostUphill = 2;

        /// <summary>An annealed plan is polished if it is dearer than the best by no more than this share of its setup costs.</summary>
        public const double PolishedShareOfSetups = 0.1;

        /// <summary>A move that gains nothing keeps this much of its weight; the one that gains most has 1 more.</summary>
        public const double LeastShare = 0.3;

        /// <summary>Gains fade by a factor of e over this much of a move's own effort.</summary>
        public const double Memory = 250 * Millisecond;

        /// <summary>Each move starts as if it had gained <see cref="PriorGain"/> settings with this effort.</summary>
        public const double PriorEffort = 2 * Millisecond;

        public const double PriorGain = 0.1;

        // Weights follow what each move is worth when it is switched off; see docs/knife-settings.md.
        public const double AnnealingWeight = 20;
        public const double CoverWeight = 1;
        public const double ScheduleWeight = 0.5;
        public const double RepaddingWeight = 1;
        public const double SwapWeight = 5;

        /// <summary>
        /// With one cut, exact quantities and setups too cheap to buy material, swaps do the same work several times faster.
        /// </summary>
        public const double AnnealingWeightForSwapJobs = 0.3;

        /// <summary>Setups are too cheap to buy material if all of a plan's together cost less than this share of a roll.</summary>
        public const double CheapSetups = 0.5;

        /// <summary>Swaps change nothing but one cut.</summary>
        public const double SwapWeightWithGroups = 2;

        /// <summary>Swaps change little where run lengths are seldom equal.</summary>
        public const double SwapWeightForDivisible = 0.3;

        /// <summary>For one cover search. Many small subproblems gain more than a few large ones.</summary>
        public const long CoverEffort = 40_000;

        /// <summary>For one schedule search.</summary>
        public const long ScheduleEffort = 60_000;
    }

    /// <summary>Settling ties.</summary>
    internal static class Polish
    {
        /// <summary>With setup costs, ties keep this share of the time, and at most <see cref="SecondsForTies"/>.</summary>
        public const double ShareForTies = 0.03;

        public const double SecondsForTies = 0.15;

        /// <summary>
        /// The search for fewer settings may take as long as that for material did, or this long: enough for a dozen settings.
        /// </summary>
        public const long LeastEffort = 70 * Millisecond;

        /// <summary>It never takes longer than this.</summary>
        public const long MostEffort = 200 * Millisecond;

        /// <summary>Even where runs are too short to join, this much finds the settings that differ only by chance.</summary>
        public const long FewestTries = 10 * Millisecond;

        /// <summary>It ends once this much, for each setting above the floor, has saved none.</summary>
        public const long PatiencePerSetting = 10 * Millisecond;

        /// <summary>Runs of divisible stock have any length, and what can be saved there is saved early.</summary>
        public const double ShareForDivisible = 0.3;

        /// <summary>The effort grows from none to all as the mean run goes from this to <see cref="LongMeanRun"/> rolls.</summary>
        public const double ShortMeanRun = 1.5;

        public const double LongMeanRun = 4;

        /// <summary>For one descent by single strips and intermediates.</summary>
        public const long MostEffortOfEdits = 60 * Millisecond;

        /// <summary>In strips. An order that lacks less of its quantity has it.</summary>
        public const double LeastLack = 1e-5;

        /// <summary>Quantities are completed exactly only with so few ways to slit a roll, which takes some milliseconds.</summary>
        public const int MostWaysToComplete = 300;

        public const int MostNodesToComplete = 200;

        /// <summary>The price of a strip under a quantity there, as a share of the plan's cost: well above HiGHS's tolerance.</summary>
        public const double PriceOfLack = 1e-5;

        /// <summary>A smaller gain there is not worth a search.</summary>
        public const double LeastGainInStrips = 0.05;
    }

    /// <summary>Widening the offcut.</summary>
    internal static class Offcuts
    {
        /// <summary>The rolls of one material that take part. More would each be met too seldom.</summary>
        public const int MostRolls = 24;

        public const int MostRollsOfABatch = 4;

        public const int MostPiecesMoved = 3;

        /// <summary>For each ordered pair of rolls.</summary>
        public const int ExchangesPerPair = 300;

        /// <summary>For all materials together: about 30 ms.</summary>
        public const int MostExchanges = 30_000;

        /// <summary>As a share of the spare width squared, for each roll; enough to undo an exchange of narrow pieces.</summary>
        public const double FirstTemperature = 0.05;

        /// <summary>
        /// The most states that are scored as whole plans. Those that need more settings would else be scored again and again.
        /// </summary>
        public const int MostChecks = 200;
    }

    /// <summary>Tracing the frontier of material against settings.</summary>
    internal static class Frontier
    {
        /// <summary>The prices of a setting in one sweep.</summary>
        public const int Prices = 16;

        /// <summary>Above 1, since most of a frontier lies at low prices.</summary>
        public const double PriceSkew = 1.5;

        /// <summary>Of the material for each setting. Lower prices buy nothing.</summary>
        public const double LowestPriceShare = 0.002;

        /// <summary>Of the least difference between two costs; so many settings together can still buy that.</summary>
        public const double LowestPriceInSteps = 0.125;

        /// <summary>Of all the material. At this price the fewest settings win.</summary>
        public const double HighestPriceShare = 4;

        /// <summary>Keeps prices above 0 where stock is free.</summary>
        public const double LeastMaterial = 1e-6;

        /// <summary>At each price of the first sweep; each further sweep has twice as much.</summary>
        public const double FirstEffortPerSetting = 20_000;

        /// <summary>Sweeps go on at least until they have this much.</summary>
        public const double LastEffortPerSquaredSetting = 80_000;

        public const double LeastEffortAtAPrice = 100_000;

        /// <summary>The cheapest plan is the one most looked at, so it gets this many times the effort.</summary>
        public const double EffortShareAtNoPrice = 3;

        public const int MostIdleSweeps = 2;

        /// <summary>A start that is not the best at its price reaches points that lie inside the frontier's convex hull.</summary>
        public const double ChanceOfAnyStart = 0.25;
    }

    /// <summary>The annealing of all cuts at once.</summary>
    internal static class Joint
    {
        /// <summary>Across the widest intermediate. Whole millimetres of steel fit, and a balance stays some dozens of vectors.</summary>
        public const int MostCells = 600;

        /// <summary>Stages times strips; a model past it takes longer to lay out than to anneal.</summary>
        public const int MostStageStrips = 2_000_000;

        /// <summary>The temperature and the penalties change so many times in a run.</summary>
        public const int Stages = 400;

        /// <summary>The first run is short, to have a good plan early.</summary>
        public const double FirstEffortPerSetting = 3e5;

        /// <summary>Each run is this much longer than the last.</summary>
        public const double EffortGrowth = 1.3;

        /// <summary>Past this, several runs do better than a longer one.</summary>
        public const double MostEffortPerSetting = 1e7;

        /// <summary>Plans met before this share of a run are too like its start to be of interest.</summary>
        public const double ShareToLeaveStart = 0.3;

        /// <summary>After this share of a run it is quenched, and whatever is broken is forced to mend.</summary>
        public const double ShareOfCooling = 0.85;

        /// <summary>Temperatures are shares of the cheapest setup cost. At this one settings have stopped changing.</summary>
        public const double Cold = 0.045;

        /// <summary>At this one, runs of divisible stock have stopped too.</summary>
        public const double Frozen = 0.003;

        /// <summary>Penalties are multiples of the cost of material. At the end of cooling they are this high.</summary>
        public const double LastPenalty = 20;

        /// <summary>At each stage, the penalty of an order that is outside its limits grows by this factor.</summary>
        public const double OrderGrowth = 1.02;

        /// <summary>While quenching, that of anything broken grows by this one.</summary>
        public const double LateGrowth = 1.1;

        /// <summary>That of anything else falls back by this one.</summary>
        public const double WeightDecay = 0.99;

        /// <summary>An empty slot has wasted its material already, so it is charged only this share of a missing one.</summary>
        public const double EmptySlotShare = 0.2;

        /// <summary>How strongly rolls are drawn to long runs.</summary>
        public const double Concentration = 0.35;

        /// <summary>On divisible stock, this share of the mean run counts as one roll in that.</summary>
        public const double ShortRunShare = 1.0 / 16;

        /// <summary>Hot enough for a few settings to come and go, and not so hot that rolls do.</summary>
        public static readonly (double From, double To) FirstTemperatures = (0.1, 0.4);

        /// <summary>Above 1, or lacking width would be cheaper than buying it.</summary>
        public static readonly (double From, double To) SlotPenalties = (1.5, 5);

        /// <summary>Above the slots', or small orders are dropped for their setups and never taken up again.</summary>
        public static readonly (double From, double To) OrderPenalties = (3, 12);

        /// <summary>For the half of the runs that weigh the groups up. A first cut's setup is often three times a group's.</summary>
        public static readonly (double From, double To) GroupWeights = (1.5, 3);
    }

    /// <summary>Choosing and sizing subproblems of one cut.</summary>
    internal static class Recombination
    {
        public const double FirstSettings = 3;

        public const double FewestSettings = 2;

        public const double MostSettings = 24;

        /// <summary>With <see cref="Shrinking"/>, this keeps subproblems at a size at which three searches in four finish.</summary>
        public const double Growth = 0.03;

        public const double Shrinking = 0.1;

        /// <summary>The most candidates for each further setting.</summary>
        public const int MostDraws = 10;

        /// <summary>A setting's appeal is 1 less for each new width, and this much more for a run as long as a chosen one's.</summary>
        public const double AppealOfEqualRun = 0.5;

        /// <summary>It falls by this times the logarithm of its run, since short runs are the ones to get rid of.</summary>
        public const double AppealOfShortRun = 0.5;

        /// <summary>The most sources that take part besides the settings' own, out of <see cref="SourceDraws"/> drawn.</summary>
        public const int SpareSources = 2;

        public const int SourceDraws = 8;

        /// <summary>A cover search lists one candidate for this much of its effort, or gives up.</summary>
        public const int EffortPerCandidate = 80;

        /// <summary>It tries each length of a run up to this; past it, only those that finish an item.</summary>
        public const int MostRunLengths = 40;

        /// <summary>A schedule search keeps so many ways to spread one item over the settings.</summary>
        public const int MostSpreads = 400;

        /// <summary>It gives each schedule this share of its effort.</summary>
        public const double SharePerSchedule = 0.25;

        /// <summary>It ends after so many draws in a row that were not worth trying.</summary>
        public const int MostMisses = 12;

        /// <summary>Repadding takes all of a cut's settings up to this many, or else from 2 to <see cref="FewRepadded"/>.</summary>
        public const int MostRepadded = 80;

        public const int FewRepadded = 9;

        /// <summary>How often it breaks a setting up, to let its rolls join others.</summary>
        public const double ChanceToBreakUp = 0.25;
    }

    /// <summary>The annealing of swaps on one cut. Its temperatures are given by their inverses, in settings.</summary>
    internal static class Swaps
    {
        /// <summary>With the next two, this keeps its tables in the second-level cache.</summary>
        public const int MostSettings = 200;

        public const int MostItems = 1000;

        public const int MostRollTypes = 200;

        public const int Stages = 64;

        /// <summary>The first run's range, which later runs narrow to where settings fell.</summary>
        public const double FirstHot = 7;

        public const double FirstCold = 28;

        public const double Hottest = 2;

        public const double Coldest = 40;

        /// <summary>Each run has twice the last one's.</summary>
        public const double FirstEffortPerSetting = 20_000;

        public const double LeastEffort = 1000;

        /// <summary>The next run starts where the settings were this many times their fewest.</summary>
        public const double Melted = 1.25;

        /// <summary>If they never were, it starts hotter by this factor.</summary>
        public const double Hotter = 0.8;

        /// <summary>It ends this much colder than where they reached their fewest, averaged with the last end.</summary>
        public const double Colder = 1.4;

        /// <summary>Its end is at least this many times as cold as its start.</summary>
        public const double LeastRange = 1.5;

        /// <summary>A setting's energy is 1 and this times the logarithm of its rolls, which draws rolls to long runs.</summary>
        public const double Concentration = 0.2;

        /// <summary>For that, a run is measured in this share of the mean run, or in rolls if those are longer.</summary>
        public const double ShortRunShare = 0.125;

        /// <summary>Rolls with fewer pieces than this have too few swaps between two, and need those among three.</summary>
        public const int FewPieces = 5;

        /// <summary>Of 64 steps, the swaps among three for such rolls.</summary>
        public const int ThreesForFewPieces = 28;

        /// <summary>Of 64 steps, those that use an order's tolerance.</summary>
        public const int Replacements = 8;

        /// <summary>The most lists of spans that one step looks through.</summary>
        public const int Reach = 8;
    }

    /// <summary>The bound on cost with setups.</summary>
    internal static class Bound
    {
        /// <summary>Across the widest roll: half millimetres of a steel coil.</summary>
        public const int MostCells = 2600;

        /// <summary>A limit on pieces that needs more layers is left out.</summary>
        public const int MostLayers = 18;

        /// <summary>For one cut: 32 MB, and some milliseconds to fill.</summary>
        public const long MostTableCells = 4_000_000;

        /// <summary>A larger master would not be solved in the time that it gets.</summary>
        public const int MostRows = 700;

        /// <summary>Of a group's dynamic program: 16 MB.</summary>
        public const int MostStates = 2_000_000;

        /// <summary>The same program's work: about a twentieth of a second.</summary>
        public const double MostStateUpdates = 4e8;

        public const int MostContents = 4000;

        /// <summary>For a group on divisible stock, which takes an integer program.</summary>
        public const int MostContentsInProgram = 400;

        /// <summary>Of the bound's time left, for one group.</summary>
        public const double ShareForGroup = 0.5;

        /// <summary>Each round weighs material at <see cref="NextMaterialWeight"/> of the last; a fourth gains nothing.</summary>
        public const int RoundsOfGroupCuts = 3;

        public const double NextMaterialWeight = 0.4;

        /// <summary>Nearly all that branching gains comes from the first nodes.</summary>
        public const int MostNodes = 150;
    }
}
