using System.Diagnostics;
using System.Text;
using Slitwise.Formats;
using Slitwise.Panels;
using Slitwise.Web.Api;
using Slitwise.Web.Solving;
using Slitwise.Web.Storage;

namespace Slitwise.Web.Panels;

/// <summary>What the store and the queue do with a job file that turns out to be one of panels.</summary>
internal static class PanelDocuments
{
    public static bool IsPanelJob(string document) =>
        (document.Contains("\"sheets\"", StringComparison.Ordinal) || document.Contains("\"parts\"", StringComparison.Ordinal))
        && PanelJobJson.Recognises(Encoding.UTF8.GetBytes(document));

    /// <summary>The same for two jobs that differ only in name.</summary>
    public static string Fingerprint(PanelJob job) => JobFingerprint.OfDocument(PanelJobJson.Write(job with { Name = null }));

    /// <summary>The validated job as it is queued, once it is known that the panel planner can do what is asked.</summary>
    public static string Accept(string document, SolveSettings settings) =>
        settings.Kind is not (SolveKind.Solve or SolveKind.Improve) ? throw Refusal.Invalid("kind", PanelWebMessages.OnlySolveOrImprove())
        : settings.Method is not null ? throw Refusal.Invalid("method", PanelWebMessages.NoMethods())
        : PanelJobJson.Write(PanelJobJson.Parse(document));

    public static SolveResult Solve(
        ClaimedSolve claimed, SolveOptions options, IProgress<SolveProgress> progress, CancellationToken cancellation)
    {
        var job = PanelJobJson.Parse(claimed.JobDocument);
        var clock = Stopwatch.StartNew();
        var plan = claimed.StartPlanDocument is { } start
            ? PanelPlanner.Improve(job, PanelPlans.FromRuns(job, PanelPlanJson.Parse(start).Runs), options, progress, cancellation)
            : PanelPlanner.Solve(job, options, progress, cancellation);
        var seconds = Math.Round(clock.Elapsed.TotalSeconds, 2);

        // Plans of both kinds are listed alike: sheets stand in for rolls, and ways of cutting a sheet for knife settings.
        var figures = PanelFigures.Of(job, plan.Runs);
        var summary = new PlanSummary(
            Origin: claimed.StartPlanDocument is null ? PlanOrigin.Solve : PlanOrigin.Improve,
            Method: null,
            plan.Status,
            plan.Cost,
            plan.LowerBound,
            SetupCost: 0,
            Rolls: figures.SheetCount,
            figures.Yield,
            KnifeSettings: plan.Runs.Count,
            Runs: plan.Runs.Count,
            LockedRuns: 0,
            ShortOrders: plan.Shortfalls.Count,
            seconds,
            Fingerprint(job));
        return new([new NewPlan(summary, PanelPlanJson.Write(job, plan), claimed.JobDocument)], []);
    }

    public static Verdict Check(CheckRequest request)
    {
        var job = Documents.ReadPart("job", request.Job?.Bytes(), PanelJobJson.Read);
        var faults = Documents.ReadPart("plan", request.Plan?.Bytes(), bytes => PlanJson.IsKnapsack(bytes)
            ? PanelVerifier.Check(job, PanelPlanJson.ReadKnapsack(bytes))
            : PanelVerifier.Check(job, PanelPlanJson.Read(bytes)));
        return new(faults.Count == 0, faults);
    }

    public static (PanelJob Job, PanelPlan Plan) Read(StoredPlan stored) => IsPanelJob(stored.JobDocument)
        ? (PanelJobJson.Parse(stored.JobDocument), PanelPlanJson.Parse(stored.PlanDocument))
        : throw Refusal.Invalid("plan", PanelWebMessages.PlanOfRolls());
}
