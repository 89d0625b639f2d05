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
            "The default: the best roll under every rule of the job.", Restricted | NestedGroups | RollLengths | MillRules, []),
            (sack, _, deadline) => ExactKnapsack.Fill(sack, deadline)),
        (new("homogeneous", "Carvalho and Rodrigues 1994",
            "A knapsack over intermediates of one order each.", Restricted, []),
            (sack, _, deadline) => HomogeneousColumns.Fill(sack, deadline)),
        (new("branch-and-bound", "Hoto, Arenales and Maculan 1999",
            "Branch and bound over all intermediates, none of them repeated.", Restricted, []),
            (sack, _, deadline) => DistinctCompartments.Fill(sack, deadline)),
        (new("hoto", "Hoto, Maculan, Arenales and Marques 2002",
            "The best intermediate at every width, then a knapsack over those.", Unrestricted | NestedGroups, []),
            (sack, _, deadline) => CompartmentKnapsack.Fill(sack, deadline)),
        (new("hoto-bounds", "Hoto 2001",
            "Chooses widths by bounds on their value, and builds only the chosen ones.", Unrestricted, [BoundedCompartments.Rounds]),
            (sack, trial, deadline) => BoundedCompartments.Fill(sack, (int)trial[BoundedCompartments.Rounds], deadline)),
        (new("hoto-restricted", "Hoto 2001",
            "The best intermediate at every width within the orders' limits, each used at most once.", Restricted, []),
            (sack, _, deadline) => RestrictedCompartments.Fill(sack, deadline)),
        (new("decomposition", "Marques and Arenales 2002",
            "Each group's best intermediate, then a knapsack over those.", Restricted, []),
            (sack, _, deadline) => RestrictedHeuristics.Decomposition(sack, deadline)),
        (new("best-compartment", "Marques and Arenales 2002",
            "Adds the best intermediate for the width that is left, one at a time.", Restricted, []),
            (sack, _, deadline) => RestrictedHeuristics.BestCompartment(sack, deadline)),
        (new("k-best", "Marques and Arenales 2002",
            "Each group's k best intermediates, then a knapsack over those.", Restricted, [RestrictedHeuristics.K]),
            (sack, trial, deadline) => RestrictedHeuristics.KBest(sack, (int)trial[RestrictedHeuristics.K], deadline)),
        (new("column-generation", "Outlined by Hoto, Spolador, Arenales and Maculan",
            "Generates intermediates as columns of the knapsack's own linear program.", Restricted, []),
            (sack, _, deadline) => NestedColumns.Fill(sack, deadline)),
        (new("zak", "Hoto, Spolador and Baldo 2005, after Zak",
            "Adds one new intermediate a step, in each number of copies, beside the known ones.", Restricted, []),
            (sack, _, deadline) => OneNewIntermediate.Fill(sack, deadline)),
    ];
}
