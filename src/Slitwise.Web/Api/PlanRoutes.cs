using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Slitwise.Formats;
using Slitwise.Reports;
using Slitwise.Web.Floor;
using Slitwise.Web.OpenApi;
using Slitwise.Web.Panels;
using Slitwise.Web.Solving;
using Slitwise.Web.Storage;

namespace Slitwise.Web.Api;

/// <summary>A new name for a plan; null or empty for none.</summary>
internal sealed record PlanChange(string? Name);

internal static class PlanRoutes
{
    private const string Json = "application/json";

    public static void Map(RouteGroupBuilder plans)
    {
        plans.MapGet("/{id}", (string id, PlanDesk desk) => File(desk.Find(id).PlanDocument))
            .Produces<PlanFile>().Describe("getPlan", "The plan file");
        plans.MapGet("/{id}/job", (string id, PlanStore store) => File(Find(id, store).JobDocument))
            .Produces<JobFile>().Describe("getJobOfPlan", "The job file as it was when the plan was made");
        plans.MapGet("/{id}/stock-after", StockLeft)
            .Produces<JobDraftFile>().Describe("getStockAfter", "A job file with no orders and the stock that the plan leaves");
        plans.MapGet("/{id}/view", View).Describe("getPlanView", "The plan's figures and layout");
        plans.MapGet("/{id}/report.{format}", Render)
            .Produces<Stream>(
                StatusCodes.Status200OK,
                ReportFormat.Pdf.MediaType(),
                [.. Enum.GetValues<ReportFormat>().Select(format => format.MediaType())])
            .Describe("getReport", "The plan as html, pdf, xlsx, csv, svg or (for panels) dxf; language en or pt, paper a4 or letter");
        plans.MapPatch("/{id}", Rename).Describe("renamePlan", "Name a plan");
        plans.MapDelete("/{id}", Delete).Describe("deletePlan", "Delete a plan");
    }

    private static StoredPlan Find(string id, PlanStore store) => store.Find(id) ?? throw Refusal.NotFound("plan", id);

    private static ContentHttpResult File(string json) => TypedResults.Text(json, Json, Encoding.UTF8);

    private static ContentHttpResult StockLeft(string id, PlanStore store)
    {
        var (job, plan) = Find(id, store).Read();
        return File(JobJson.Write(job with { Name = null, Stock = StockAfter.Of(job, plan), Orders = [], Locked = [] }));
    }

    private static PlanView View(string id, PlanDesk desk, PlanStore plans, SolveStore solves, FloorStore floors)
    {
        var stored = desk.Find(id);
        var (job, plan) = desk.ReadForFloor(stored);
        var solve = stored.Entry.SolveId is { } solveId ? solves.Find(solveId) : null;
        var earlierId = solve?.Settings.Kind == SolveKind.Replan ? solve.Settings.StartPlanId : null;
        return PlanView.Of(job, plan) with
        {
            Issued = floors.IsIssued(id),
            Timetable = TimetableView.Of(Timetable.Of(job, plan, PlanDesk.DateOf(stored.Entry))),
            Changes = earlierId is not null && plans.Find(earlierId) is not null ? ChangesView.Of(desk.Find(earlierId), plan) : null,
        };
    }

    private static FileContentHttpResult Render(
        string id, string format, PlanDesk desk, string language = "en", string paper = "a4", bool labels = true, bool costs = true)
    {
        var options = new ReportOptions
        {
            Language = language switch
            {
                "en" => ReportLanguage.English,
                "pt" => ReportLanguage.Portuguese,
                _ => throw Refusal.Invalid("language", ApiMessages.OneOf(["en", "pt"])),
            },
            Paper = paper switch
            {
                "a4" => PaperSize.A4,
                "letter" => PaperSize.Letter,
                _ => throw Refusal.Invalid("paper", ApiMessages.OneOf(["a4", "letter"])),
            },
            Labels = labels,
            Costs = costs,
        };
        if (desk.Find(id) is var found && PanelDocuments.IsPanelJob(found.JobDocument))
        {
            return PanelRoutes.Report(found, format, options);
        }

        var chosen = ReportFormats.FromExtension(format)
            ?? throw Refusal.Invalid("format", ApiMessages.OneOf(["html", "pdf", "xlsx", "csv", "svg"]));
        var stored = desk.Issue(id);
        var (job, plan) = desk.ReadForFloor(stored);
        var name = string.Join(", ", new[] { job.Name, stored.Entry.Name }.OfType<string>());
        options = options with { PlanName = name.Length > 0 ? name : null, Date = PlanDesk.DateOf(stored.Entry) };
        return TypedResults.File(Report.Render(job, plan, chosen, options), chosen.MediaType(), $"plan-{id}{chosen.Extension()}");
    }

    private static PlanEntry Rename(string id, PlanChange change, PlanStore store) =>
        store.Rename(id, Documents.CheckedName(change.Name)) ?? throw Refusal.NotFound("plan", id);

    private static NoContent Delete(string id, Database database, PlanStore store, FloorStore floors) => database.Atomically(() =>
        floors.HoldsCuts(id) ? throw new Refusal(StatusCodes.Status409Conflict, FloorMessages.HoldsCuts())
        : store.Delete(id) ? TypedResults.NoContent()
        : throw Refusal.NotFound("plan", id));
}
