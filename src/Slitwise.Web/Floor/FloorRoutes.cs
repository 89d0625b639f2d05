using System.ComponentModel;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Slitwise.Web.Api;

namespace Slitwise.Web.Floor;

/// <summary>What the floor reports, applied in order, and all or none.</summary>
internal sealed record CutMarks(IReadOnlyList<CutMark?>? Marks);

/// <summary>The next job's name; that of this job if left out.</summary>
internal sealed record NextJobRequest(string? Name = null);

internal sealed record SequenceRequest(
    [property: Description("Sort the runs by their most urgent order.")] bool UrgentFirst = false,
    [property: Description("The number of a run to move.")] int? Run = null,
    [property: Description("Its new place, from 1.")] int? Place = null);

/// <summary>The routes of a plan that is being cut.</summary>
internal static class FloorRoutes
{
    private const int MostMarks = 100_000;

    public static void Map(RouteGroupBuilder plans)
    {
        plans.MapGet("/{id}/cuts", (string id, FloorDesk floor) => floor.View(id))
            .Describe("getCuts", "What is cut and weighed of a plan");
        plans.MapPost("/{id}/cuts", Mark).Describe("markCuts", "Mark runs and pieces as cut, weigh them, or take marks back");
        plans.MapGet("/{id}/labels", (string id, string code, FloorDesk floor) => floor.Find(id, code))
            .Describe("findLabel", "What a label stands for, in this plan or in one printed before it");
        plans.MapGet("/{id}/next-job", (string id, FloorDesk floor) => floor.PreviewNextJob(id))
            .Describe("previewNextJob", "What starting the next job would carry over. Nothing is kept");
        plans.MapPost("/{id}/next-job", StartNextJob).Describe("startNextJob", "Start the next job from what was cut");
        plans.MapGet(
            "/{id}/changes", (string id, string since, PlanDesk desk) => ChangesView.Of(desk.Find(since), desk.Find(id).Read().Plan))
            .Describe("getChanges", "The runs kept, dropped and added since another plan");
        plans.MapPost("/{id}/sequence", Resequence).Describe("resequence", "Put urgent orders first, or move a run");
    }

    private static FloorView Mark(string id, CutMarks request, FloorDesk floor) =>
        request.Marks is { Count: > 0 and <= MostMarks } marks && marks.All(mark => mark?.Label is not null)
            ? floor.Mark(id, marks!)
            : throw Refusal.Invalid("marks", FloorMessages.TooManyMarks(MostMarks));

    private static Created<NextJobView> StartNextJob(string id, NextJobRequest request, FloorDesk floor)
    {
        var next = floor.StartNextJob(id, Documents.CheckedName(request.Name));
        return TypedResults.Created($"/api/v1/jobs/{next.JobId}", next);
    }

    private static Storage.PlanEntry Resequence(string id, SequenceRequest request, PlanDesk desk) => request switch
    {
        (true, null, null) => desk.Resequence(id, RunSequence.UrgentFirst),
        (false, { } run, { } place) => desk.Resequence(id, (job, plan) => RunSequence.Move(job, plan, run, place)),
        _ => throw Refusal.Invalid("sequence", FloorMessages.MoveOrSort()),
    };
}
