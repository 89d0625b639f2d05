using System.ComponentModel;
using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Slitwise.Formats;
using Slitwise.Web.Api;
using Slitwise.Web.Storage;

namespace Slitwise.Web.Floor;

internal sealed record UpdateRequest
{
    [Description("The imported orders, stock or both, as a job file. A list that it lacks is left alone, and so is all else in it.")]
    public JsonElement? Job { get; init; }

    [Description("The import is the whole list: close what it lacks.")]
    public bool CloseMissing { get; init; }

    [Description("Its quantities already allow for what has been cut.")]
    public bool Balances { get; init; }

    [Description("The ids of orders that the import shows as finished. They are closed in any case.")]
    public IReadOnlyList<string> FinishedOrders { get; init; } = [];

    [Description("Unlock the runs that no longer fit.")]
    public bool ReleaseLocks { get; init; }

    [Description("Save the updated job. Otherwise this is a preview.")]
    public bool Apply { get; init; }
}

/// <summary>The updated job, what happens to each row, and the locked runs that no longer fit.</summary>
internal sealed record UpdateView(
    JsonElement Job, IReadOnlyList<RowChange> Orders, IReadOnlyList<RowChange> Stock, IReadOnlyList<MisfitView> Misfits);

/// <summary>Puts stock on hold, or takes it off.</summary>
internal sealed record HoldRequest(string Stock, bool Hold = true);

/// <summary>The routes that bring a kept job up to date. Each reads and saves the job in one step, and so needs no If-Match.</summary>
internal static class UpdateRoutes
{
    public static void Map(RouteGroupBuilder jobs)
    {
        jobs.MapPost("/{id}/updates", Update).Describe("updateJob", "Add, change and close orders and stock by id, or preview that");
        jobs.MapPost("/{id}/holds", Hold).Describe("holdStock", "Put a coil on hold, or take it off");
        jobs.MapGet("/{id}/misfits", (string id, PlanDesk desk) => Misfits(desk.Draft(id)))
            .Describe("listMisfits", "The locked runs that no longer fit the job");
        jobs.MapDelete("/{id}/misfits", Release).Describe("releaseMisfits", "Unlock those runs");
    }

    private static UpdateView Update(string id, UpdateRequest request, Database database, JobStore jobs) => database.Atomically(() =>
    {
        var stored = Find(id, jobs);
        var job = Read(stored);
        var imported = Documents.ReadPart("job", request.Job?.Bytes(), JobJson.ReadDraft);
        var orders = request.Job!.Value.TryGetProperty("orders", out _) ? imported.Orders : null;
        var stock = request.Job.Value.TryGetProperty("stock", out _) ? imported.Stock : null;
        if (orders is null && stock is null)
        {
            throw Refusal.Invalid("job", FloorMessages.NothingToUpdate());
        }

        if (!JobUpdate.HasSameUnits(job, imported))
        {
            throw Refusal.Invalid("job.units", FloorMessages.OtherUnits());
        }

        var options = new UpdateOptions
        {
            CloseMissing = request.CloseMissing,
            Balances = request.Balances,
            ReleaseLocks = request.ReleaseLocks,
            FinishedOrders = request.FinishedOrders,
        };
        var update = JobUpdate.Of(job, orders, stock, options);
        var document = Documents.ToElement(update.Job);
        if (request.Apply)
        {
            jobs.Replace(id, stored.Revision, document);
        }

        return new UpdateView(document, update.Orders, update.Stock, [.. update.Misfits.Select(MisfitView.Of)]);
    });

    private static SavedJob Hold(string id, HoldRequest request, Database database, JobStore jobs, HttpResponse response) =>
        Change(id, database, jobs, response, job => job.Stock.Any(stock => stock.Id == request.Stock)
            ? job with { Stock = [.. job.Stock.Select(stock => stock.Id == request.Stock ? stock with { Hold = request.Hold } : stock)] }
            : throw Refusal.Invalid("stock", FloorMessages.NoSuchStock(request.Stock)));

    private static SavedJob Release(string id, Database database, JobStore jobs, HttpResponse response) =>
        Change(id, database, jobs, response, job => Misfits(job).Count == 0 ? job : RunFit.Release(job));

    private static List<MisfitView> Misfits(Job job)
    {
        JobValidator.Validate(job with { Locked = [] });
        return [.. RunFit.Misfits(job, job.Locked).Select(MisfitView.Of)];
    }

    private static SavedJob Change(string id, Database database, JobStore jobs, HttpResponse response, Func<Job, Job> change)
    {
        var saved = database.Atomically(() =>
        {
            var stored = Find(id, jobs);
            return jobs.Replace(id, stored.Revision, Documents.ToElement(change(Read(stored))))!;
        });
        return JobRoutes.Answer(saved, response);
    }

    private static StoredJob Find(string id, JobStore jobs) => jobs.Find(id) ?? throw Refusal.NotFound("job", id);

    private static Job Read(StoredJob stored) => JobJson.ReadDraft(Encoding.UTF8.GetBytes(stored.Document));
}
