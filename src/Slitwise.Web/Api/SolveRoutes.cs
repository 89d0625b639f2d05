using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Hosting;
using Slitwise.Web.Solving;
using Slitwise.Web.Storage;

namespace Slitwise.Web.Api;

internal static class SolveRoutes
{
    private static readonly TimeSpan Beat = TimeSpan.FromMilliseconds(150);

    public static void Map(RouteGroupBuilder solves)
    {
        solves.MapPost("", Submit).Describe("submitSolve", "Queue a solve. Once accepted it is finished, even after a crash");
        solves.MapGet(
            "", ([AsParameters] SolveListing listing, SolveStore store, SolveDesk desk) => listing.From(store).ConvertAll(desk.Describe))
            .Describe("listSolves", "The solves that are queued or running, oldest first; or those in another state, newest first");
        solves.MapGet("/{id}", Get).Describe("getSolve", "A solve's state, progress and plans");
        solves.MapGet("/{id}/events", Follow).Produces<Solve>(StatusCodes.Status200OK, "text/event-stream")
            .Describe("followSolve", "The solve as server-sent events, until it has ended");
        solves.MapPost("/{id}/cancel", Cancel).Describe("cancelSolve", "Stop a solve, keeping the best plan so far");
    }

    private static Accepted<Solve> Submit(
        SolveRequest request, [FromHeader(Name = "Idempotency-Key")] string? idempotencyKey, SolveDesk desk)
    {
        var solve = desk.Submit(request, idempotencyKey);
        return TypedResults.Accepted($"/api/v1/solves/{solve.Id}", solve);
    }

    private static Solve Get(string id, SolveDesk desk) => desk.Find(id) ?? throw Refusal.NotFound("solve", id);

    private static Accepted<Solve> Cancel(string id, SolveDesk desk, SolveQueue queue)
    {
        queue.Cancel(id);
        return TypedResults.Accepted($"/api/v1/solves/{id}", Get(id, desk));
    }

    private static IResult Follow(string id, SolveDesk desk, IHostApplicationLifetime server, HttpResponse response)
    {
        // Otherwise nginx holds the events back until its buffer is full.
        response.Headers["X-Accel-Buffering"] = "no";
        return Results.ServerSentEvents(States(Get(id, desk), desk, server));
    }

    private static async IAsyncEnumerable<Solve> States(
        Solve first, SolveDesk desk, IHostApplicationLifetime server, [EnumeratorCancellation] CancellationToken aborted = default)
    {
        for (var solve = first; solve is not null; solve = desk.Find(first.Id))
        {
            yield return solve;
            if (solve.State is not (SolveState.Queued or SolveState.Running) || server.ApplicationStopping.IsCancellationRequested)
            {
                yield break;
            }

            await Task.Delay(Beat, aborted);
        }
    }
}
