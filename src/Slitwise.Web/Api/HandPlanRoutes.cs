using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Slitwise.Formats;
using Slitwise.Web.Floor;
using Slitwise.Web.Panels;
using Slitwise.Web.Solving;
using Slitwise.Web.Storage;

namespace Slitwise.Web.Api;

/// <summary>A job file and a plan file.</summary>
internal sealed record CheckRequest(JsonElement? Job, JsonElement? Plan);

/// <summary>Whether a plan holds, and each rule that it breaks.</summary>
internal sealed record Verdict(bool Holds, IReadOnlyList<Fault> Faults);

/// <summary>Runs tried against a job: what they come to, and each rule that they break.</summary>
internal sealed record Draft(IReadOnlyList<Run> Runs, PlanView View, IReadOnlyList<Fault> Faults);

/// <summary>The routes for plans that the solver did not make.</summary>
internal static class HandPlanRoutes
{
    public static void Map(RouteGroupBuilder api)
    {
        api.MapPost("/check", Check).Describe("checkPlan", "Check any plan against any job. Nothing is kept");
        api.MapPost("/jobs/{id}/drafts", Try)
            .Describe("tryRuns", "Check and lay out the runs of a plan file against a kept job. Nothing is kept");
        api.MapPost("/jobs/{id}/plans", Keep)
            .Describe("keepRuns", "Keep the runs of a plan file as a plan of the job, if they break no rule");
    }

    private static Verdict Check(CheckRequest request)
    {
        if (request.Job is { } document && PanelDocuments.IsPanelJob(document.GetRawText()))
        {
            return PanelDocuments.Check(request);
        }

        var job = Documents.ReadPart("job", request.Job?.Bytes(), JobJson.Read);
        var faults = Documents.ReadPart("plan", request.Plan?.Bytes(), bytes =>
            PlanJson.IsKnapsack(bytes) ? Verifier.Check(job, PlanJson.ReadKnapsack(bytes)) : Verifier.Check(job, PlanJson.Read(bytes)));
        return new(faults.Count == 0, faults);
    }

    private static Draft Try(string id, JsonElement runs, JobStore jobs, PlanDesk desk)
    {
        var (job, plan, faults) = Judge(id, runs, jobs);
        plan = faults.Count == 0 ? desk.Numbered(id, job, plan) : plan;
        return new(plan.Runs, PlanView.Of(job, plan), faults);
    }

    private static Created<PlanEntry> Keep(string id, JsonElement runs, JobStore jobs, PlanStore plans)
    {
        var (job, plan, faults) = Judge(id, runs, jobs);
        if (faults.Count > 0)
        {
            throw Refusal.Invalid(faults);
        }

        var entry = plans.Add(id, null, null, NewPlan.Of(job, plan, PlanOrigin.Hand)) ?? throw Refusal.NotFound("job", id);
        return TypedResults.Created($"/api/v1/plans/{entry.Id}", entry);
    }

    // The runs say themselves which of them are locked, since it may be one of the job's locked runs that is being changed.
    private static (Job Job, Plan Plan, IReadOnlyList<Fault> Faults) Judge(string id, JsonElement document, JobStore jobs)
    {
        var stored = jobs.Find(id) ?? throw Refusal.NotFound("job", id);
        var unlocked = JobJson.ReadDraft(Encoding.UTF8.GetBytes(stored.Document)) with { Locked = [] };
        JobValidator.Validate(unlocked);
        var runs = Plans.FromRuns(unlocked, PlanJson.ReadRuns(document.Bytes())).Runs;
        var job = unlocked with { Locked = [.. runs.Where(run => run.Locked)] };
        var plan = Plans.FromRuns(job, runs);

        // A locked run that cannot be read is already reported as a run.
        return (job, plan, [.. Verifier.Check(job, plan).Where(fault => !fault.Place.StartsWith("locked", StringComparison.Ordinal))]);
    }
}
