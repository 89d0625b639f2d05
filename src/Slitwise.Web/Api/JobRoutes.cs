using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Slitwise.Formats;
using Slitwise.Web.Floor;
using Slitwise.Web.Panels;
using Slitwise.Web.Solving;
using Slitwise.Web.Storage;

namespace Slitwise.Web.Api;

/// <summary>A job file with its revision and its faults. Only a job without faults has a fingerprint, and can be solved.</summary>
internal sealed record SavedJob(string Id, long Revision, JsonElement Job, IReadOnlyList<Fault> Faults, string? Fingerprint);

/// <summary>An archived job is left out of the usual list, and is otherwise like any other.</summary>
internal sealed record JobChange([property: JsonRequired] bool Archived);

internal static class JobRoutes
{
    /// <summary>In If-Match: whatever revision the job is at.</summary>
    private const string AnyRevision = "*";

    private const int LongestPage = 1000;

    public static void Map(RouteGroupBuilder jobs)
    {
        jobs.MapGet("", List).Describe("listJobs", "The jobs, last changed first. X-Total-Count gives the number on all pages");
        jobs.MapPost("", Create).Describe("createJob", "Keep a job file, even one with faults");
        jobs.MapGet("/{id}", Get).Describe("getJob", "A job, its revision and its faults");
        jobs.MapPut("/{id}", Replace).Describe("replaceJob", "Replace a job that is still at the revision in If-Match");
        jobs.MapPatch(
            "/{id}",
            (string id, JobChange change, JobStore store) => store.Archive(id, change.Archived) ?? throw Refusal.NotFound("job", id))
            .Describe("archiveJob", "Put a job into the archive, or take it out");
        jobs.MapDelete("/{id}", Delete).Describe("deleteJob", "Delete a job with its solves and plans");
        jobs.MapGet("/{id}/plans", Plans).Describe("listPlans", "A job's plans, oldest first");
    }

    private static List<JobEntry> List(
        JobStore store, HttpResponse response, string search = "", bool archived = false, int offset = 0, int? limit = null)
    {
        if (offset < 0 || limit is < 1 or > LongestPage)
        {
            throw Refusal.Invalid(offset < 0 ? "offset" : "limit", FloorMessages.BadPage(LongestPage));
        }

        var query = new JobQuery(search.Trim(), archived, offset, limit);
        response.Headers["X-Total-Count"] = store.Count(query).ToString(CultureInfo.InvariantCulture);
        return store.List(query);
    }

    private static Created<SavedJob> Create(JsonElement job, JobStore store, HttpResponse response)
    {
        Documents.RequireJobShape(job);
        var stored = store.Add(job);
        return TypedResults.Created($"/api/v1/jobs/{stored.Id}", Answer(stored, response));
    }

    private static SavedJob Get(string id, JobStore store, HttpResponse response) =>
        Answer(store.Find(id) ?? throw Refusal.NotFound("job", id), response);

    private static SavedJob Replace(
        string id, JsonElement job, [FromHeader(Name = "If-Match")] string? ifMatch,
        JobStore store, Database database, HttpResponse response)
    {
        if (ifMatch is null)
        {
            throw new Refusal(StatusCodes.Status428PreconditionRequired, ApiMessages.NeedsRevision());
        }

        var expected = Revision(ifMatch);
        Documents.RequireJobShape(job);
        var replaced = database.Atomically(
            () => (expected ?? store.Find(id)?.Revision) is { } revision ? store.Replace(id, revision, job) : null);
        return Answer(replaced ?? throw GoneOrChanged(id, store), response);
    }

    private static NoContent Delete(
        string id, [FromHeader(Name = "If-Match")] string? ifMatch, JobStore store, SolveStore solves, SolveQueue queue)
    {
        var unfinished = solves.Unfinished(id);
        if (!store.Delete(id, Revision(ifMatch)))
        {
            throw GoneOrChanged(id, store);
        }

        unfinished.ForEach(solve => queue.Cancel(solve.Id));
        return TypedResults.NoContent();
    }

    private static List<PlanEntry> Plans(string id, JobStore jobs, PlanStore plans) =>
        jobs.Exists(id) ? plans.OfJob(id) : throw Refusal.NotFound("job", id);

    public static SavedJob Answer(StoredJob stored, HttpResponse response)
    {
        response.Headers.ETag = string.Create(CultureInfo.InvariantCulture, $"\"{stored.Revision}\"");
        var document = JsonElement.Parse(stored.Document);
        try
        {
            var fingerprint = PanelDocuments.IsPanelJob(stored.Document)
                ? PanelDocuments.Fingerprint(PanelJobJson.Parse(stored.Document))
                : JobFingerprint.Of(JobJson.Parse(stored.Document));
            return new(stored.Id, stored.Revision, document, [], fingerprint);
        }
        catch (InvalidJobException invalid)
        {
            return new(stored.Id, stored.Revision, document, invalid.Faults, null);
        }
    }

    // A proxy that compresses answers marks their tags as weak, with W/.
    private static long? Revision(string? ifMatch) =>
        ifMatch is null or AnyRevision ? null
        : long.TryParse(ifMatch.Replace("W/", "", StringComparison.Ordinal).Trim('"'), NumberStyles.None, null, out var revision) ? revision
        : throw new Refusal(StatusCodes.Status400BadRequest, ApiMessages.BadRevision());

    private static Refusal GoneOrChanged(string id, JobStore store) => store.Exists(id)
        ? new(StatusCodes.Status412PreconditionFailed, ApiMessages.StaleRevision())
        : Refusal.NotFound("job", id);
}
