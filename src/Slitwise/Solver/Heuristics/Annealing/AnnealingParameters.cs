namespace Slitwise.Solver.Heuristics.Annealing;

/// <summary>
/// The tuning of annealing. Temperatures are in the mean cost of a strip. A weight multiplies what a missed amount, or a width
/// that does not fit, is worth.
/// </summary>
internal static class AnnealingParameters
{
    /// <summary>A run cools in so many rounds, after each of which the weights are adjusted.</summary>
    public const int CoolingRounds = 1000;

    /// <summary>Then it stays cold for at most so many, while the weights of the violations left rise quickly.</summary>
    public const int LandingRounds = 250;

    /// <summary>In a partial plan, the last of those give up on shortage and only mend what breaks a rule.</summary>
    public const int MendingRounds = 40;

    public const int RoundsPerPause = 16, EffortPerStep = 70;

    /// <summary>Above the first, strips move freely; below the second, nothing moves.</summary>
    public const double Hot = 0.18, Cold = 0.022;

    /// <summary>A few rolls freeze sooner, and at no one temperature: up to this much over their number is added to the scale.</summary>
    public const double FewRollsHeat = 8;

    /// <summary>The least weight rises from the first to the last as a run cools.</summary>
    public const double FirstWeight = 3, LastWeight = 8, MostWeight = 1000;

    /// <summary>Each round multiplies the weight of a violation, and that of all else.</summary>
    public const double Rise = 1.02, LandingRise = 1.05, Fall = 0.98;

    /// <summary>From these shares of the cooling on, weights rise, and moves are aimed at violations.</summary>
    public const double RisingFrom = 0.3, AimingFrom = 0.5;

    /// <summary>In how many of <see cref="AimOutOf"/> steps a move is aimed at a violation.</summary>
    public const int Aimed = 3, AimedWhenLanding = 12, AimOutOf = 16;

    /// <summary>However small, a violation costs up to this many temperatures, so that it is mended and not only made smaller.</summary>
    public const double TemperaturesPerViolation = 2;

    /// <summary>A run that would pass the deadline cools faster, so as to end within this share of the time left.</summary>
    public const double ShareOfTimeLeft = 0.85;

    /// <summary>In strips: what each violation adds to the score of a run that ends with some.</summary>
    public const double ScorePerViolation = 0.2;

    /// <summary>A unit is taken to be worth its dual price, but at least its material and at most this many times that.</summary>
    public const double MostWorthPerMaterial = 3;

    /// <summary>The tables of yields grow with sources times demands.</summary>
    public const long MostSourcesTimesDemands = 2_000_000;

    /// <summary>A plan of more rolls than this has long runs, which dives round well.</summary>
    public const int MostRolls = 1000;

    /// <summary>The first wave has so many short runs, of so many steps for each strip.</summary>
    public const int FirstScouts = 4, MostScouts = 16, FirstStepsPerStrip = 500;

    /// <summary>
    /// Runs double in length until they have this many steps for each strip and roll. Then it is the choice of rolls that counts.
    /// </summary>
    public const int EnoughStepsPerRoll = 150;

    /// <summary>In a vast yard, each run is this many times as long as the last.</summary>
    public const int VastGrowth = 4;

    /// <summary>After so many short runs comes one that is so many times longer, from part of the way down the schedule.</summary>
    public const int ScoutsPerLongRun = 4, LongRunLength = 6;

    public const double LongRunStart = 0.2;

    /// <summary>The best states of so many choices of rolls are kept. Each long run sets one back by this share of a strip.</summary>
    public const int MostCandidates = 32;

    public const double SetbackPerTry = 0.1;

    /// <summary>
    /// How far chance sways the rounding of a relaxation: for any plan, and for a cheaper one, of which several are drawn.
    /// </summary>
    public const double RoundingNoise = 0.6, CheaperRoundingNoise = 0.9;

    public const int CheaperRoundings = 12;
}
