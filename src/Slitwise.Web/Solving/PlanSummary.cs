namespace Slitwise.Web.Solving;

internal enum PlanOrigin
{
    Solve,
    Improve,
    Tradeoff,
    Compare,
    Hand,
    Replan,

    /// <summary>An issued plan in another sequence.</summary>
    Sequence,

    /// <summary>The runs that the job before left uncut.</summary>
    Carried,
}

/// <summary>The figures by which plans are compared. Two plans with one fingerprint answer the same job.</summary>
internal sealed record PlanSummary(
    PlanOrigin Origin,
    string? Method,
    PlanStatus Status,
    decimal Cost,
    decimal LowerBound,
    decimal SetupCost,
    decimal Rolls,
    decimal Yield,
    int KnifeSettings,
    int Runs,
    int LockedRuns,
    int ShortOrders,
    double? Seconds,
    string Fingerprint)
{
    /// <summary>For a published method: how much of the plan it made itself, and whether time cut it short.</summary>
    public MethodShare? Share { get; init; }

    /// <summary>For a partial plan of the default solver: its cost plus shortage, with the bound and the gap.</summary>
    public PartialPlanFigures? Partial { get; init; }

    public static PlanSummary Of(Job job, Plan plan, PlanOrigin origin, TimeSpan? elapsed)
    {
        var figures = PlanFigures.Of(job, plan);
        double? seconds = elapsed is { } time ? Math.Round(time.TotalSeconds, 2) : null;
        return new(
            origin, plan.Method, plan.Status, plan.Cost, plan.LowerBound, figures.Cost.Setups, figures.Rolls, figures.Yield,
            figures.KnifeSettings, plan.Runs.Count, job.Locked.Count, plan.Shortfalls.Count, seconds, JobFingerprint.Of(job))
        {
            Share = plan.Share,
            Partial = plan.Partial,
        };
    }
}
