using Slitwise.Figures;
using Slitwise.Verification;

namespace Slitwise;

/// <summary>A plan as the floor sees it: where each piece and knife lies, and what each group has to do.</summary>
public sealed class PlanLayout
{
    private PlanLayout(LayoutBuilder built)
    {
        Runs = built.Runs;
        Groups = built.Groups;
    }

    /// <summary>The runs, in cutting sequence.</summary>
    public IReadOnlyList<RunLayout> Runs { get; }

    /// <summary>The work of each group that has any, parents before their children.</summary>
    public IReadOnlyList<GroupWork> Groups { get; }

    /// <summary>
    /// Lays out a plan for a valid job. A run that breaks a rule is laid out all the same, and may overhang its roll;
    /// one with an unknown id or a senseless number is left out.
    /// </summary>
    public static PlanLayout Of(Job job, Plan plan) => new(new LayoutBuilder(PlanTotals.Of(new JobIndex(job), plan.Runs)));
}
