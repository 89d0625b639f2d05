namespace Slitwise.Solver.Pricing;

/// <summary>The numbers that tune pricing. None of them can make a bound untrue.</summary>
internal static class PricingParameters
{
    /// <summary>Cells across a roll at first: exact for whole millimetres on most rolls, and a row stays in the nearest cache.</summary>
    public const long FirstCells = 2048;

    /// <summary>Tables get finer or coarser by this factor; a smaller step would rarely repay building them again.</summary>
    public const int CellsFactor = 4;

    /// <summary>The cells of all tables together: 96 MB for each thread. Past it the cells are made wider.</summary>
    public const long MostCells = 12_000_000;

    /// <summary>Kept free for the tables that a search refreshes.</summary>
    public const long SpareCells = 1_000_000;

    /// <summary>A limit on pieces or intermediates that needs more layers than this is left to the search.</summary>
    public const int MostLayers = 64;

    /// <summary>The most moves in one pattern, which keeps the recursion within a thread's stack.</summary>
    public const int Deepest = 1500;

    /// <summary>Values within this share of each other are ties, which are many and not worth finding.</summary>
    public const double TieShare = 1e-9;

    /// <summary>Writing a table cell costs about a quarter of a unit of effort.</summary>
    public const int CellsPerEffort = 4;

    /// <summary>The effort of collecting one order's strip into the tables.</summary>
    public const long EffortPerOrder = 8;

    /// <summary>A step of the search reads the tables at random, and takes twice as long as a unit of effort.</summary>
    public const int EffortPerStep = 2;

    /// <summary>Steps charged for visiting a node of the search.</summary>
    public const int StepsPerNode = 8;

    /// <summary>Steps charged for looking at an entry, and again for each move that goes on the heap.</summary>
    public const int StepsPerEntry = 2;

    /// <summary>Steps charged for building a pattern and checking it.</summary>
    public const int StepsPerPattern = 150;

    /// <summary>Steps charged for copying a table, besides its cells.</summary>
    public const int StepsPerRefresh = 100;

    /// <summary>About a millisecond; reading the clock more often would show in a profile.</summary>
    public const int StepsBetweenClockChecks = 1 << 18;

    /// <summary>The steps of the first, unguided search, which settles most rolls.</summary>
    public const int QuickLook = 6000;

    /// <summary>After the quick look, only patterns in this top share of the open gap are sought.</summary>
    public const double FirstShareOfGap = 0.1;

    /// <summary>The share then grows by this factor, so that the fourth search covers the whole gap.</summary>
    public const double ShareOfGapGrowth = 2.2;

    /// <summary>A search may cost this many builds of its tables, and <see cref="LeastPatience"/>, before finer ones are built.</summary>
    public const int PatienceInBuilds = 2;

    /// <summary>Steps that are too few to be worth finer tables, however small these are.</summary>
    public const int LeastPatience = 10_000;

    /// <summary>Once the knife limit has ended more branches than this, layers for knives help more than finer cells.</summary>
    public const int BranchesOutOfKnives = 10;

    /// <summary>How often the usual resolution is reconsidered.</summary>
    public const int LoadsPerReview = 32;

    /// <summary>Tables start finer once abandoned searches cost this many builds, which is what finer ones cost more.</summary>
    public const int WasteForFiner = 3;

    /// <summary>Tables start coarser once building costs this many times the steps searched.</summary>
    public const int BuildingForCoarser = 8;

    /// <summary>A group with more orders than this has too many assortments to list.</summary>
    public const int MostAssortedOrders = 8;

    /// <summary>The most ways to fill one intermediate from which assortments are listed; listing is quadratic in them.</summary>
    public const int MostSingleIntermediates = 400;

    /// <summary>The most assortments of a group. All are priced at each load, which past this costs more than searching.</summary>
    public const int MostAssortments = 3000;
}
