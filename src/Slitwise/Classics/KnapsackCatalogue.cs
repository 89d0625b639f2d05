using Slitwise.Classics.Carvalho;
using Slitwise.Classics.Common;
using Slitwise.Classics.Hoto;
using Slitwise.Classics.Hoto1999;
using Slitwise.Classics.Marques;
using Slitwise.Classics.Zak;
using static Slitwise.JobFeatures;

namespace Slitwise.Classics;

/// <summary>A way to fill one roll. The trial gives its parameters.</summary>
internal delegate Filling KnapsackMethod(Sack sack, Trial trial, Deadline deadline);

/// <summary>Every method that fills one roll, with what runs it.</summary>
/// <remarks>A method's place in the list is its number as a <c>pricing</c>, so a new one goes last.</remarks>
internal static class KnapsackCatalogue
{
    private const JobFeatures Unrestricted = WholeRolls | DivisibleStock | TwoPhases | SeveralGroups;
    private const JobFeatures Restricted = Unrestricted | OrderLimits;

    public static (MethodDescription About, KnapsackMethod Fill)[] All { get; } =
    [
        (new("exact", "Slitwise",
            MethodSummaryMessages.Exact(), Restricted | NestedGroups | RollLengths | MillRules, []),
            (sack, _, deadline) => ExactKnapsack.Fill(sack, deadline)),
        (new("homogeneous", "Carvalho and Rodrigues 1994",
            MethodSummaryMessages.Homogeneous(), Restricted, []),
            (sack, _, deadline) => HomogeneousColumns.Fill(sack, deadline)),
        (new("branch-and-bound", "Hoto, Arenales and Maculan 1999",
            MethodSummaryMessages.BranchAndBound(), Restricted, []),
            (sack, _, deadline) => DistinctCompartments.Fill(sack, deadline)),
        (new("hoto", "Hoto, Maculan, Arenales and Marques 2002",
            MethodSummaryMessages.EveryWidth(), Unrestricted | NestedGroups, []),
            (sack, _, deadline) => CompartmentKnapsack.Fill(sack, deadline)),
        (new("hoto-bounds", "Hoto 2001",
            MethodSummaryMessages.HotoBounds(), Unrestricted, [BoundedCompartments.Rounds]),
            (sack, trial, deadline) => BoundedCompartments.Fill(sack, (int)trial[BoundedCompartments.Rounds], deadline)),
        (new("hoto-restricted", "Hoto 2001",
            MethodSummaryMessages.HotoRestricted(), Restricted, []),
            (sack, _, deadline) => RestrictedCompartments.Fill(sack, deadline)),
        (new("decomposition", "Marques and Arenales 2002",
            MethodSummaryMessages.Decomposition(), Restricted, []),
            (sack, _, deadline) => RestrictedHeuristics.Decomposition(sack, deadline)),
        (new("best-compartment", "Marques and Arenales 2002",
            MethodSummaryMessages.BestCompartment(), Restricted, []),
            (sack, _, deadline) => RestrictedHeuristics.BestCompartment(sack, deadline)),
        (new("k-best", "Marques and Arenales 2002",
            MethodSummaryMessages.KBest(), Restricted, [RestrictedHeuristics.K]),
            (sack, trial, deadline) => RestrictedHeuristics.KBest(sack, (int)trial[RestrictedHeuristics.K], deadline)),
        (new("column-generation", "Outlined by Hoto, Spolador, Arenales and Maculan",
            MethodSummaryMessages.NestedColumns(), Restricted, []),
            (sack, _, deadline) => NestedColumns.Fill(sack, deadline)),
        (new("zak", "Hoto, Spolador and Baldo 2005, after Zak",
            MethodSummaryMessages.OneNewIntermediate(), Restricted, []),
            (sack, _, deadline) => OneNewIntermediate.Fill(sack, deadline)),
    ];
}
