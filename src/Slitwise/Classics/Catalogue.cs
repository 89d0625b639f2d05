using Slitwise.Classics.Carvalho;
using Slitwise.Classics.Common;
using Slitwise.Classics.Cool;
using Slitwise.Classics.Ferreira;
using Slitwise.Classics.GilmoreGomory;
using Slitwise.Classics.Haessler1971;
using Slitwise.Classics.Haessler1979;
using Slitwise.Classics.Hoto;
using Slitwise.Classics.Hoto1996;
using Slitwise.Classics.Hoto1999;
using Slitwise.Classics.Marques;
using Slitwise.Classics.Pereira;
using Slitwise.Classics.Zak;
using static Slitwise.JobFeatures;

namespace Slitwise.Classics;

/// <summary>Every method, with what runs it.</summary>
internal static class Catalogue
{
    private const JobFeatures Paper = WholeRolls | TwoPhases | OrderLimits;
    private const JobFeatures Steel = Paper | SeveralGroups;
    private const JobFeatures AnyStock = Steel | DivisibleStock;
    private const JobFeatures Unrestricted = AnyStock & ~OrderLimits;

    public static MethodDescription Exact { get; } =
        new("exact", "Slitwise", "The default: the best roll under every rule of the job.", AnyStock | NestedGroups | MillRules, []);

    public static (MethodDescription About, Func<Trial, Ledger> Plan)[] Planning { get; } =
    [
        (new("haessler-1971", "Haessler 1971", "Cuts one pattern after another to aspiration levels for trim, pieces and run length.",
            Paper, AspirationHeuristic.Parameters), AspirationHeuristic.Plan),
        (new("haessler-1979", "Haessler 1979", "A linear program over run lengths, with sub-rolls of a few widths chosen beforehand.",
            AnyStock & ~WholeRolls, [FilmProgram.Widths]), FilmProgram.Plan),
        (new("ferreira", "Ferreira, Neves and Castro 1990", "First fit decreasing over the largest orders, tested afterwards for intermediates.",
            Steel, [EightSteps.Orders, EightSteps.Intermediates]), EightSteps.Plan),
        (new("carvalho", "Carvalho and Rodrigues 1994", "Column generation over intermediates of one order each, rounded down, then first fit decreasing.",
            AnyStock, []), HomogeneousColumns.Plan),
        (new("pereira", "Pereira 1993", "A mixed-integer model of coils, grades and rolling time, whose broken intermediates are repaired.",
            Steel, [CoilModel.RollingWeight]), CoilProgramme.Plan),
        (new("hoto-1996", "Hoto and Arenales 1996", "Fills each coil greedily, with a bounded knapsack for each intermediate.",
            Steel, GreedyCoils.Parameters), GreedyCoils.Plan),
        (new("hoto", "Hoto, Arenales and Maculan 1998 to 2006", "Column generation with the compartmentalised knapsack, and residual rounding.",
            AnyStock | NestedGroups, []), CompartmentColumns.Plan),
        (new("marques", "Marques and Arenales 2000 to 2004", "Column generation priced by the heuristics for the restricted knapsack.",
            AnyStock, [RestrictedColumns.Heuristic, RestrictedHeuristics.K]), RestrictedColumns.Plan),
        (new("zak", "Zak 2002", "Generates rows and columns together, one new intermediate a step.",
            Steel, [RowsAndColumns.Listed]), RowsAndColumns.Plan),
        (new("cool", "Correia, Oliveira and Ferreira 2004", "Enumerates patterns, solves their linear program, rounds, and restarts on the rest.",
            AnyStock, [EnumerationSystem.Patterns, EnumerationSystem.Trim]), EnumerationSystem.Plan),
        (new("gilmore-gomory", "Gilmore and Gomory 1961, 1963", "Single-phase column generation, rounded up.",
            AnyStock & ~TwoPhases, []), SinglePhaseColumns.Plan),
    ];

    public static (MethodDescription About, Func<Sack, Trial, Filling> Fill)[] Knapsack { get; } =
    [
        (new("homogeneous", "Carvalho and Rodrigues 1994", "A knapsack over intermediates of one order each.", AnyStock, []),
            (sack, trial) => HomogeneousColumns.Fill(sack, trial.Deadline)),
        (new("branch-and-bound", "Hoto, Arenales and Maculan 1999", "Branch and bound over all intermediates, none of them repeated.", AnyStock, []),
            (sack, trial) => DistinctCompartments.Fill(sack, trial.Deadline)),
        (new("hoto", "Hoto, Maculan, Arenales and Marques 2002", "The best intermediate at every width, then a knapsack over those.", Unrestricted | NestedGroups, []),
            (sack, trial) => CompartmentKnapsack.Fill(sack, trial.Deadline)),
        (new("hoto-bounds", "Hoto 2001", "Chooses widths by bounds on their value, and builds only the chosen intermediates.", Unrestricted, [BoundedCompartments.Rounds]),
            (sack, trial) => BoundedCompartments.Fill(sack, (int)trial[BoundedCompartments.Rounds], trial.Deadline)),
        (new("hoto-restricted", "Hoto 2001", "The best intermediate at every width within the orders' limits, each used at most once.", AnyStock, []),
            (sack, trial) => RestrictedCompartments.Fill(sack, trial.Deadline)),
        (new("decomposition", "Marques and Arenales 2002", "Each group's best intermediate, then a knapsack over those.", AnyStock, []),
            (sack, trial) => RestrictedHeuristics.Decomposition(sack, trial.Deadline)),
        (new("best-compartment", "Marques and Arenales 2002", "Adds the best intermediate for the width that is left, one at a time.", AnyStock, []),
            (sack, trial) => RestrictedHeuristics.BestCompartment(sack, trial.Deadline)),
        (new("k-best", "Marques and Arenales 2002", "Each group's k best intermediates, then a knapsack over those.", AnyStock, [RestrictedHeuristics.K]),
            (sack, trial) => RestrictedHeuristics.KBest(sack, (int)trial[RestrictedHeuristics.K], trial.Deadline)),
        (new("column-generation", "Outlined by Hoto, Spolador, Arenales and Maculan", "Generates intermediates as columns of the knapsack's own linear program.", AnyStock, []),
            (sack, trial) => NestedColumns.Fill(sack, trial.Deadline)),
    ];
}
