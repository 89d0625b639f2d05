using System.Text;
using Slitwise.Formats;

namespace Slitwise.Web.Storage;

/// <summary>What the floor has cut of a job, and the plan on which that was last recorded.</summary>
internal sealed record StoredCuts(string PlanId, CutRecord Record);

/// <summary>What has passed between the office and the floor: the plans and runs issued, the cuts reported, the days closed.</summary>
internal sealed class FloorStore(Database database)
{
    public bool IsIssued(string planId) => database.Number("SELECT count(*) FROM issued_plans WHERE plan_id = $1", planId) > 0;

    /// <summary>The ids of a job's issued plans, the newest first.</summary>
    public List<string> IssuedPlans(string jobId) => database.Query(
        "SELECT id FROM plans JOIN issued_plans ON plan_id = id WHERE job_id = $1 ORDER BY number DESC", row => row.GetString(0), jobId);

    /// <summary>Every run of the job's issued plans, even of deleted ones: their labels may still be on the floor.</summary>
    public IReadOnlyList<Run> IssuedRuns(string jobId) =>
        database.Query("SELECT issued_runs FROM floors WHERE job_id = $1", row => row.GetString(0), jobId) is [var document]
            ? JobJson.ReadDraft(Encoding.UTF8.GetBytes(document)).Locked
            : [];

    /// <summary>Records a plan as issued. Its runs state their numbers.</summary>
    public void Issue(PlanEntry plan, IReadOnlyList<Run> runs)
    {
        var all = IssuedRuns(plan.JobId).UnionBy(runs, run => run.Number);
        var document = JobJson.Write(new Job { Stock = [], Orders = [], Locked = [.. all.Select(run => run with { Locked = false })] });
        database.Execute("INSERT OR IGNORE INTO issued_plans (plan_id) VALUES ($1)", plan.Id);
        database.Execute(
            "INSERT INTO floors (job_id, issued_runs) VALUES ($1, $2) ON CONFLICT DO UPDATE SET issued_runs = $2", plan.JobId, document);
    }

    public StoredCuts? Cuts(string jobId) => database.Query(
        "SELECT cut_plan_id, cuts FROM floors WHERE job_id = $1 AND cuts IS NOT NULL",
        row => new StoredCuts(row.GetString(0), CutRecordJson.Read(Encoding.UTF8.GetBytes(row.GetString(1)))),
        jobId).SingleOrDefault();

    /// <summary>Saves the cuts of a plan that has been issued.</summary>
    public void SaveCuts(PlanEntry plan, CutRecord record)
    {
        var isEmpty = record.Cut.Count == 0;
        database.Execute(
            "UPDATE floors SET cut_plan_id = $2, cuts = $3 WHERE job_id = $1",
            plan.JobId, isEmpty ? null : plan.Id, isEmpty ? null : CutRecordJson.Write(record));
    }

    public bool HoldsCuts(string planId) => database.Number("SELECT count(*) FROM floors WHERE cut_plan_id = $1", planId) > 0;

    public string? NextJob(string jobId) =>
        database.Query("SELECT job_id FROM successions WHERE previous_id = $1", row => row.GetString(0), jobId).SingleOrDefault();

    public string? PreviousJob(string jobId) =>
        database.Query("SELECT previous_id FROM successions WHERE job_id = $1", row => row.GetString(0), jobId).SingleOrDefault();

    public void AddSuccession(string previousId, string jobId) =>
        database.Execute("INSERT INTO successions (previous_id, job_id) VALUES ($1, $2)", previousId, jobId);
}
