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
        (new("haessler-1971", "Haessler 1971", MethodSummaryMessages.Haessler1971(),
            Paper, AspirationHeuristic.Parameters), AspirationHeuristic.Plan),
        (new("haessler-1979", "Haessler 1979", MethodSummaryMessages.Haessler1979(),
            AnyStock & ~WholeRolls, [FilmProgram.Widths]), FilmProgram.Plan),
        (new("ferreira", "Ferreira, Neves and Castro 1990", MethodSummaryMessages.Ferreira(),
            Steel, [EightSteps.Orders, EightSteps.Intermediates]), EightSteps.Plan),
        (new("carvalho", "Carvalho and Rodrigues 1994", MethodSummaryMessages.Carvalho(),
            AnyStock, [SetupProgram.Nodes]), HomogeneousColumns.Plan),
        (new("pereira", "Pereira 1993", MethodSummaryMessages.Pereira(),
            Steel, [CoilModel.RollingWeight, CoilModel.Relaxed]), CoilProgramme.Plan),
        (new("hoto-1996", "Hoto and Arenales 1996", MethodSummaryMessages.Hoto1996(),
            Steel, GreedyCoils.Parameters), GreedyCoils.Plan),
        (new("hoto", "Hoto, Arenales and Maculan 1998 to 2006", MethodSummaryMessages.Hoto(),
            AnyStock | NestedGroups, PricedColumns.Parameters), PricedBy(CompartmentKnapsack.Fill)),
        (new("marques", "Marques and Arenales 2000 to 2004", MethodSummaryMessages.Marques(),
            AnyStock, [RestrictedColumns.Heuristic, .. PricedColumns.Parameters]),
            trial => PricedColumns.Plan(trial, (sack, deadline) => RestrictedColumns.Price(trial, sack, deadline))),
        (new("marques-nested", "Outlined by Hoto, Spolador, Arenales and Maculan", MethodSummaryMessages.MarquesNested(),
            AnyStock, [Rounding.TryFirstFit]), PricedBy(NestedColumns.Fill)),
        (new("zak", "Zak 2002", MethodSummaryMessages.Zak(),
            Steel | NestedGroups, [RowsAndColumns.Listed, Rounding.TryFirstFit]), RowsAndColumns.Plan),
        (new("cool", "Correia, Oliveira and Ferreira 2004", MethodSummaryMessages.Cool(),
            AnyStock, [EnumerationSystem.Patterns, EnumerationSystem.Trim]), EnumerationSystem.Plan),
        (new("gilmore-gomory", "Gilmore and Gomory 1961, 1963", MethodSummaryMessages.GilmoreGomory(),
            AnyStock & ~TwoPhases, []), SinglePhaseColumns.Plan),
    ];

    private static Func<Trial, Ledger> PricedBy(Func<Sack, Deadline, Filling> knapsack) => trial => PricedColumns.Plan(trial, knapsack);
}
