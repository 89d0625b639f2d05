using Microsoft.Data.Sqlite;
using Slitwise.Formats;
using Slitwise.Web.Solving;

namespace Slitwise.Web.Storage;

/// <summary>A plan in a list. A job's plans are numbered from 1, in the order that they were made.</summary>
internal sealed record PlanEntry(
    string Id, long Number, string JobId, string? SolveId, string? Name, DateTimeOffset Created, PlanSummary Summary);

/// <summary>A plan file with the job file that it was made for, which later edits to the job leave alone.</summary>
internal sealed record StoredPlan(PlanEntry Entry, string PlanDocument, string JobDocument)
{
    public (Job Job, Plan Plan) Read() => (JobJson.Parse(JobDocument), PlanJson.Parse(PlanDocument));
}

/// <summary>A plan made ready for the store, so that the slow part is over before the store is locked.</summary>
internal sealed record NewPlan(PlanSummary Summary, string PlanDocument, string JobDocument)
{
    public static NewPlan Of(Job job, Plan plan, PlanOrigin origin, TimeSpan? elapsed = null) =>
        new(PlanSummary.Of(job, plan, origin, elapsed), PlanJson.Write(job, plan), JobJson.Write(job));
}

internal sealed class PlanStore(Database database)
{
    private const string EntryColumns = "id, number, job_id, solve_id, name, created, summary";

    public List<PlanEntry> OfJob(string jobId) =>
        database.Query($"SELECT {EntryColumns} FROM plans WHERE job_id = $1 ORDER BY number", ReadEntry, jobId);

    public List<PlanEntry> OfSolve(string solveId) =>
        database.Query($"SELECT {EntryColumns} FROM plans WHERE solve_id = $1 ORDER BY number", ReadEntry, solveId);

    public StoredPlan? Find(string id) => database.Query(
        $"SELECT {EntryColumns}, plan, job FROM plans WHERE id = $1",
        row => new StoredPlan(ReadEntry(row), row.GetString(7), row.GetString(8)),
        id).SingleOrDefault();

    /// <summary>Keeps a plan; null if its job has been deleted.</summary>
    public PlanEntry? Add(string jobId, string? solveId, string? name, NewPlan plan) => database.Query(
        $"""
        INSERT INTO plans (id, job_id, number, solve_id, name, created, summary, plan, job)
        SELECT $1, id, (SELECT coalesce(max(number), 0) + 1 FROM plans WHERE job_id = $2), $3, $4, $5, $6, $7, $8 FROM jobs WHERE id = $2
        RETURNING {EntryColumns}
        """,
        ReadEntry,
        Columns.NewId(), jobId, solveId, name, DateTimeOffset.UtcNow, Columns.ToJson(plan.Summary),
        plan.PlanDocument, plan.JobDocument).SingleOrDefault();

    public PlanEntry? Rename(string id, string? name) =>
        database.Query($"UPDATE plans SET name = $2 WHERE id = $1 RETURNING {EntryColumns}", ReadEntry, id, name).SingleOrDefault();

    /// <summary>Replaces a plan by the same runs under other numbers or in another sequence.</summary>
    public void Rewrite(string id, string planDocument) => database.Execute("UPDATE plans SET plan = $2 WHERE id = $1", id, planDocument);

    public bool Delete(string id) => database.Execute("DELETE FROM plans WHERE id = $1", id) > 0;

    private static PlanEntry ReadEntry(SqliteDataReader row) => new(
        row.GetString(0), row.GetInt64(1), row.GetString(2), row.GetStringOrNull(3), row.GetStringOrNull(4),
        row.GetDateTimeOffset(5), row.GetJson<PlanSummary>(6));
}
