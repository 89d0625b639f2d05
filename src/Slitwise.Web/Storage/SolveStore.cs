using Microsoft.Data.Sqlite;
using Slitwise.Web.Solving;

namespace Slitwise.Web.Storage;

internal sealed record StoredSolve(
    string Id, long Number, string JobId, SolveState State, DateTimeOffset Submitted, SolveSettings Settings, IReadOnlyList<Fault> Faults);

/// <summary>A solve with its input: the job as it was when the solve was accepted, and the plan to start from.</summary>
internal sealed record ClaimedSolve(StoredSolve Solve, string JobDocument, string? StartPlanDocument);

/// <summary>The queue of solves. It lives in the store, so that a crash loses none.</summary>
internal sealed class SolveStore(Database database, PlanStore plans)
{
    /// <summary>A solve that was running in this many crashes is likely their cause, and is not started again.</summary>
    public const int MostStarts = 5;

    private const string SolveColumns = "id, number, job_id, state, submitted, settings, faults";

    public StoredSolve? Find(string id) => Where("id = $1", id).SingleOrDefault();

    public StoredSolve? FindByKey(string idempotencyKey) => Where("idempotency_key = $1", idempotencyKey).SingleOrDefault();

    /// <summary>Whether a solve was submitted with another request than this. One from before version 2 of the store cannot tell.</summary>
    public bool HasOtherRequest(string id, string requestHash) =>
        database.Number("SELECT count(*) FROM solves WHERE id = $1 AND request_hash <> $2", id, requestHash) > 0;

    public void RecordRequest(string id, string requestHash) =>
        database.Execute("UPDATE solves SET request_hash = $2 WHERE id = $1", id, requestHash);

    public List<StoredSolve> List(IEnumerable<SolveState> states, string? jobId, StoredSolve? after, int limit, bool newestFirst) =>
        database.Query(
            $"""
            SELECT {SolveColumns} FROM solves
            WHERE instr($1, state) AND job_id = coalesce($2, job_id) AND ($3 IS NULL OR number {(newestFirst ? "<" : ">")} $3)
            ORDER BY number {(newestFirst ? "DESC" : "ASC")} LIMIT $4
            """,
            Read,
            string.Join(' ', states), jobId, after?.Number, limit);

    public List<StoredSolve> Unfinished(string? jobId) => Where("state IN ('Queued', 'Running') AND job_id = coalesce($1, job_id)", jobId);

    public long CountWaiting(long beforeNumber = long.MaxValue) =>
        database.Number("SELECT count(*) FROM solves WHERE state = 'Queued' AND number < $1", beforeNumber);

    public StoredSolve Add(
        string jobId, string jobDocument, string? startPlanDocument, SolveSettings settings, string? idempotencyKey) => database.Query(
        $"""
        INSERT INTO solves (id, job_id, idempotency_key, state, submitted, settings, start_plan, job)
        VALUES ($1, $2, $3, 'Queued', $4, $5, $6, $7)
        RETURNING {SolveColumns}
        """,
        Read,
        Columns.NewId(), jobId, idempotencyKey, DateTimeOffset.UtcNow, Columns.ToJson(settings), startPlanDocument, jobDocument)[0];

    /// <summary>Marks the oldest waiting solve as running.</summary>
    public ClaimedSolve? ClaimNext() => database.Query(
        $"""
        UPDATE solves SET state = 'Running', starts = starts + 1
        WHERE number = (SELECT min(number) FROM solves WHERE state = 'Queued')
        RETURNING {SolveColumns}, job, start_plan
        """,
        row => new ClaimedSolve(Read(row), row.GetString(7), row.GetStringOrNull(8))).SingleOrDefault();

    /// <summary>Ends a running solve and keeps its plans, both or neither.</summary>
    public void Finish(
        StoredSolve solve, SolveState state, IReadOnlyList<NewPlan> made, IReadOnlyList<Fault> faults) => database.Atomically(() =>
    {
        foreach (var plan in made)
        {
            plans.Add(solve.JobId, solve.Id, solve.Settings.Name, plan);
        }

        return End("id = $3", state, faults, solve.Id);
    });

    public void CancelIfWaiting(string id) => End("id = $3 AND state = 'Queued'", SolveState.Cancelled, [], id);

    /// <summary>Puts back a solve that an orderly shutdown interrupted.</summary>
    public void Release(string id) => database.Execute("UPDATE solves SET state = 'Queued', starts = starts - 1 WHERE id = $1", id);

    /// <summary>Puts back the solves that were running when the last server died.</summary>
    public void Recover()
    {
        var cause = ServerMessages.DiedSolving(MostStarts).At("solve");
        End("state = 'Running' AND starts >= $3", SolveState.Failed, [cause], MostStarts);
        database.Execute("UPDATE solves SET state = 'Queued' WHERE state = 'Running'");
    }

    private int End(string condition, SolveState state, IReadOnlyList<Fault> faults, object value) => database.Execute(
        $"UPDATE solves SET state = $1, faults = $2, job = NULL, start_plan = NULL WHERE {condition}",
        state.ToString(), Columns.ToJson(faults), value);

    private List<StoredSolve> Where(string condition, string? value) =>
        database.Query($"SELECT {SolveColumns} FROM solves WHERE {condition} ORDER BY number", Read, value);

    private static StoredSolve Read(SqliteDataReader row) => new(
        row.GetString(0), row.GetInt64(1), row.GetString(2), Enum.Parse<SolveState>(row.GetString(3)),
        row.GetDateTimeOffset(4), row.GetJson<SolveSettings>(5), row.GetJson<List<Fault>>(6));
}
