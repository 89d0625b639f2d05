namespace Slitwise.Panels;

/// <summary>Makes panel plans out of runs that did not come from the solver.</summary>
public static class PanelPlans
{
    /// <summary>The runs as they are, with their true cost and shortfalls, and a lower bound of 0.</summary>
    /// <exception cref="InvalidJobException">The runs break a rule of the job.</exception>
    public static PanelPlan FromRuns(PanelJob job, IReadOnlyList<PanelRun> runs) =>
        PanelVerifier.CheckRuns(job, runs) is { Count: > 0 } faults
            ? throw new InvalidJobException(faults)
            : PanelFinisher.Describe(job, runs, lowerBound: 0, provenInfeasible: false);
}
