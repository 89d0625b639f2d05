using System.Text.Json;

namespace Slitwise.Web.Storage;

/// <summary>A job in a list.</summary>
internal sealed record JobEntry(string Id, string Name, int Orders, int Plans, DateTimeOffset Updated);

/// <summary>A job file as it was saved. It may have faults: work in progress is kept too.</summary>
internal sealed record StoredJob(string Id, long Revision, string Document);

internal sealed class JobStore(Database database)
{
    public List<JobEntry> List() => database.Query(
        "SELECT id, name, orders, (SELECT count(*) FROM plans WHERE job_id = jobs.id), updated FROM jobs ORDER BY updated DESC",
        row => new JobEntry(row.GetString(0), row.GetString(1), row.GetInt32(2), row.GetInt32(3), row.GetDateTimeOffset(4)));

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

    private static string NameOf(JsonElement document) =>
        document.TryGetProperty("name", out var name) && name.ValueKind == JsonValueKind.String ? name.GetString()! : "";

    private static int CountOrders(JsonElement document) =>
        document.TryGetProperty("orders", out var orders) && orders.ValueKind == JsonValueKind.Array ? orders.GetArrayLength() : 0;
}
