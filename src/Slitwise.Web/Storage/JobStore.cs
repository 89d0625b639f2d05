using System.Text.Json;
using Microsoft.Data.Sqlite;

namespace Slitwise.Web.Storage;

/// <summary>A job in a list. For a panel job, the orders are its parts.</summary>
internal sealed record JobEntry(string Id, string Name, int Orders, int Plans, DateTimeOffset Updated, bool Archived);

/// <summary>Which jobs to list. The text is looked for, in any case, in their names, ids and own columns.</summary>
internal sealed record JobQuery(string Text = "", bool Archived = false, int Offset = 0, int? Limit = null);

/// <summary>A job file as it was saved. It may have faults: work in progress is kept too.</summary>
internal sealed record StoredJob(string Id, long Revision, string Document);

internal sealed class JobStore(Database database)
{
    private const string EntryColumns =
        "id, name, orders, (SELECT count(*) FROM plans WHERE job_id = jobs.id), updated, id IN (SELECT job_id FROM archived_jobs)";

    // The plain search of the document is quick, and spares most jobs the slow one, which tells values from the names of fields.
    private const string Matches = """
        (id IN (SELECT job_id FROM archived_jobs)) = $2
        AND ($1 = '' OR contains(name, $1) OR (contains(document, $1)
            AND EXISTS (SELECT 1 FROM json_tree(document) WHERE type = 'text' AND key IS NOT 'unit' AND contains(atom, $1))))
        """;

    public List<JobEntry> List(JobQuery? query = null)
    {
        query ??= new();
        return database.Query(
            $"SELECT {EntryColumns} FROM jobs WHERE {Matches} ORDER BY updated DESC, id LIMIT $3 OFFSET $4",
            ReadEntry,
            query.Text, query.Archived, query.Limit ?? -1, query.Offset);
    }

    /// <summary>How many jobs match, on all pages together.</summary>
    public long Count(JobQuery query) => database.Number($"SELECT count(*) FROM jobs WHERE {Matches}", query.Text, query.Archived);

    /// <summary>Puts a job into the archive or takes it out; null if there is no such job.</summary>
    public JobEntry? Archive(string id, bool archived)
    {
        database.Execute(
            archived
                ? "INSERT OR IGNORE INTO archived_jobs (job_id) SELECT id FROM jobs WHERE id = $1"
                : "DELETE FROM archived_jobs WHERE job_id = $1",
            id);
        return Entry(id);
    }

    public JobEntry? Entry(string id) => database.Query($"SELECT {EntryColumns} FROM jobs WHERE id = $1", ReadEntry, id).SingleOrDefault();

    public bool Exists(string id) => database.Number("SELECT count(*) FROM jobs WHERE id = $1", id) > 0;

    public StoredJob? Find(string id) => database.Query(
        "SELECT revision, document FROM jobs WHERE id = $1",
        row => new StoredJob(id, row.GetInt64(0), row.GetString(1)),
        id).SingleOrDefault();

    public StoredJob Add(JsonElement document)
    {
        var job = new StoredJob(Columns.NewId(), 1, document.GetRawText());
        database.Execute(
            "INSERT INTO jobs (id, name, revision, orders, updated, document) VALUES ($1, $2, 1, $3, $4, $5)",
            job.Id, NameOf(document), CountOrders(document), DateTimeOffset.UtcNow, job.Document);
        return job;
    }

    /// <summary>Replaces a job that is still at the given revision; null if it is not.</summary>
    public StoredJob? Replace(string id, long revision, JsonElement document)
    {
        var job = new StoredJob(id, revision + 1, document.GetRawText());
        var changed = database.Execute(
            "UPDATE jobs SET name = $3, revision = $2 + 1, orders = $4, updated = $5, document = $6 WHERE id = $1 AND revision = $2",
            id, revision, NameOf(document), CountOrders(document), DateTimeOffset.UtcNow, job.Document);
        return changed > 0 ? job : null;
    }

    /// <summary>Deletes a job with its solves and plans; with a revision, only if the job is still at it.</summary>
    public bool Delete(string id, long? revision) =>
        database.Execute("DELETE FROM jobs WHERE id = $1 AND revision = coalesce($2, revision)", id, revision) > 0;

    private static JobEntry ReadEntry(SqliteDataReader row) =>
        new(row.GetString(0), row.GetString(1), row.GetInt32(2), row.GetInt32(3), row.GetDateTimeOffset(4), row.GetBoolean(5));

    private static string NameOf(JsonElement document) =>
        document.TryGetProperty("name", out var name) && name.ValueKind == JsonValueKind.String ? name.GetString()! : "";

    private static int CountOrders(JsonElement document) =>
        (document.TryGetProperty("orders", out var orders) || document.TryGetProperty("parts", out orders))
        && orders.ValueKind == JsonValueKind.Array ? orders.GetArrayLength() : 0;
}
