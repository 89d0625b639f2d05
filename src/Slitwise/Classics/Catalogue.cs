using Slitwise.Classics.Carvalho;
using Slitwise.Classics.Common;
using Slitwise.Classics.Cool;
using Slitwise.Classics.Ferreira;
using Slitwise.Classics.GilmoreGomory;
using Slitwise.Classics.Haessler1971;
using Slitwise.Classics.Haessler1979;
using Slitwise.Classics.Hoto;
using Slitwise.Classics.Hoto1996;
using Slitwise.Classics.Marques;
using Slitwise.Classics.Pereira;
using Slitwise.Classics.Zak;
using static Slitwise.JobFeatures;

namespace Slitwise.Classics;

/// <summary>Every method that plans a whole job, with what runs it.</summary>
internal static class Catalogue
{
    private const JobFeatures Paper = WholeRolls | TwoPhases | OrderLimits;
    private const JobFeatures Steel = Paper | SeveralGroups;
    private const JobFeatures AnyStock = Steel | DivisibleStock | RollLengths;

    public static (MethodDescription About, Func<Trial, Ledger> Plan)[] Planning { get; } =
    [
        (new("haessler-1971", "Haessler 1971",
            "Cuts one pattern after another to aspiration levels for trim, pieces and run length, and splits short runs.",
            Paper, AspirationHeuristic.Parameters), AspirationHeuristic.Plan),
        (new("haessler-1979", "Haessler 1979",
            "A linear program over run lengths, with sub-rolls of a few widths chosen beforehand.",
            AnyStock & ~WholeRolls, [FilmProgram.Widths]), FilmProgram.Plan),
        (new("ferreira", "Ferreira, Neves and Castro 1990",
            "First fit decreasing over the largest orders, tested afterwards for intermediates.",
            Steel, [EightSteps.Orders, EightSteps.Intermediates]), EightSteps.Plan),
        (new("carvalho", "Carvalho and Rodrigues 1994",
            "Column generation over intermediates of one order each, rounded down, then first fit decreasing.",
            AnyStock, [SetupProgram.Nodes]), HomogeneousColumns.Plan),
        (new("pereira", "Pereira 1993",
            "A mixed-integer model of coils, grades and rolling time, whose broken intermediates are repaired.",
            Steel, [CoilModel.RollingWeight, CoilModel.Relaxed]), CoilProgramme.Plan),
        (new("hoto-1996", "Hoto and Arenales 1996",
            "Fills each coil greedily, with a bounded knapsack for each intermediate.",
            Steel, GreedyCoils.Parameters), GreedyCoils.Plan),
        (new("hoto", "Hoto, Arenales and Maculan 1998 to 2006",
            "Column generation with the compartmentalised knapsack, and residual rounding.",
            AnyStock | NestedGroups, PricedColumns.Parameters), CompartmentColumns.Plan),
        (new("marques", "Marques and Arenales 2000 to 2004",
            "Column generation priced by the heuristics for the restricted knapsack.",
            AnyStock, [RestrictedColumns.Heuristic, .. PricedColumns.Parameters]), RestrictedColumns.Plan),
        (new("marques-nested", "Outlined by Hoto, Spolador, Arenales and Maculan",
            "Column generation in which each column is made by another column generation.",
            AnyStock, [Rounding.TryFirstFit]), NestedColumns.Plan),
        (new("zak", "Zak 2002",
            "Generates rows and columns together, one new intermediate a step.",
            Steel | NestedGroups, [RowsAndColumns.Listed, Rounding.TryFirstFit]), RowsAndColumns.Plan),
        (new("cool", "Correia, Oliveira and Ferreira 2004",
            "Enumerates patterns, solves their linear program, rounds, and restarts on the rest.",
            AnyStock, [EnumerationSystem.Patterns, EnumerationSystem.Trim]), EnumerationSystem.Plan),
        (new("gilmore-gomory", "Gilmore and Gomory 1961, 1963",
            "Single-phase column generation, rounded up.",
            AnyStock & ~TwoPhases, []), SinglePhaseColumns.Plan),
    ];
}
