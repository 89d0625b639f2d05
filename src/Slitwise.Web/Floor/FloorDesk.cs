using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Slitwise.Formats;
using Slitwise.Web.Api;
using Slitwise.Web.Solving;
using Slitwise.Web.Storage;

namespace Slitwise.Web.Floor;

/// <summary>Keeps what the floor has cut of each job, and starts the next job from it.</summary>
/// <remarks>Labels are unique within a job, so its cuts hold for every one of its plans that has the runs.</remarks>
internal sealed class FloorDesk(Database database, JobStore jobs, PlanStore plans, FloorStore floors, PlanDesk desk)
{
    /// <summary>How many jobs back a label is looked for.</summary>
    private const int MostJobsSearched = 30;

    public FloorView View(string planId)
    {
        var stored = desk.Find(planId);
        return FloorView.Of(ProgressOf(stored), floors.NextJob(stored.Entry.JobId));
    }

    /// <summary>Records all of the marks or none.</summary>
    public FloorView Mark(string planId, IReadOnlyList<CutMark> marks) => database.Atomically(() =>
    {
        var stored = desk.IssueInTransaction(planId);
        RequireOpen(stored.Entry.JobId);
        var progress = ProgressOf(stored);
        foreach (var mark in marks)
        {
            mark.Apply(progress);
        }

        floors.SaveCuts(stored.Entry, progress.ToRecord());
        return FloorView.Of(progress, nextJobId: null);
    });

    /// <summary>What a label stands for: in this plan, or else in the job's issued plans and then those of the jobs before it.</summary>
    public List<LabelView> Find(string planId, string label)
    {
        var asked = desk.Find(planId);
        var earlier = JobsBack(asked.Entry.JobId).SelectMany(floors.IssuedPlans).Where(id => id != planId).Select(desk.Find);
        foreach (var stored in earlier.Prepend(asked))
        {
            var (job, plan) = stored.Read();
            var progress = TryProgress(job, plan, floors.Cuts(stored.Entry.JobId)) ?? CutProgress.Of(job, plan);
            if (progress.Find(label) is [_, ..] found)
            {
                var jobName = jobs.Entry(stored.Entry.JobId)?.Name ?? "";
                return [.. found.Select(piece => LabelView.Of(stored.Entry, jobName, piece))];
            }
        }

        return [];
    }

    /// <summary>A job with the runs that the floor has begun locked, so that no plan can undo them.</summary>
    public Job WithStartedRuns(string jobId, Job job)
    {
        if (floors.Cuts(jobId) is not { } cuts)
        {
            return job;
        }

        // What is cut is a fact, and so comes before the locks.
        var started = ProgressOf(desk.Find(cuts.PlanId)).StartedRuns;
        if (RunFit.Misfits(job, started) is [var misfit, ..])
        {
            throw Refusal.Invalid("cuts", FloorMessages.CutRunDoesNotFit(misfit.Run.Number!.Value, misfit.Reason));
        }

        var locked = Replanning.Lock(job, started);
        JobValidator.Validate(locked);
        return locked;
    }

    public NextJobView PreviewNextJob(string planId) => NextJobView.Of(NextDayOf(desk.Find(planId)), jobId: null);

    /// <summary>
    /// Keeps the next job, with the runs that are still to cut as its first plan. Their papers are on the floor already.
    /// </summary>
    public NextJobView StartNextJob(string planId, string? name) => database.Atomically(() =>
    {
        var stored = desk.IssueInTransaction(planId);
        var next = NextDayOf(stored);
        var job = next.Job with { Name = name ?? next.Job.Name };
        var kept = jobs.Add(JsonElement.Parse(JobJson.Write(job)));
        floors.AddSuccession(stored.Entry.JobId, kept.Id);
        if (next.Plan is { Runs.Count: > 0 } plan)
        {
            floors.Issue(plans.Add(kept.Id, null, null, NewPlan.Of(job, plan with { Revision = 1 }, PlanOrigin.Carried))!, plan.Runs);
        }

        return NextJobView.Of(next, kept.Id);
    });

    private static CutProgress? TryProgress(Job job, Plan plan, StoredCuts? cuts)
    {
        try
        {
            return CutProgress.Of(job, plan, cuts?.Record);
        }
        catch (InvalidJobException)
        {
            return null;
        }
    }

    private NextDay NextDayOf(StoredPlan stored)
    {
        var jobId = stored.Entry.JobId;
        RequireOpen(jobId);
        var job = desk.Draft(jobId);
        var carried = job.Carried ?? new();
        var firstFree = floors.IssuedRuns(jobId).Select(run => run.Number!.Value + 1).Append(carried.NextRunNumber).Max();
        return NextDay.Start(job with { Carried = carried with { NextRunNumber = firstFree } }, ProgressOf(stored));
    }

    private CutProgress ProgressOf(StoredPlan stored)
    {
        var (job, plan) = stored.Read();
        var cuts = floors.Cuts(stored.Entry.JobId);
        return TryProgress(job, plan, cuts)
            ?? throw new Refusal(StatusCodes.Status409Conflict, FloorMessages.OtherPlan(plans.Find(cuts!.PlanId)?.Entry.Number ?? 0));
    }

    // A second successor would count the same stock twice, and a later mark would never reach the first.
    private void RequireOpen(string jobId)
    {
        if (floors.NextJob(jobId) is not null)
        {
            throw new Refusal(StatusCodes.Status409Conflict, FloorMessages.CarriedOver());
        }
    }

    private IEnumerable<string> JobsBack(string? jobId)
    {
        for (var searched = 0; jobId is not null && searched < MostJobsSearched; searched++)
        {
            yield return jobId;
            jobId = floors.PreviousJob(jobId);
        }
    }
}
