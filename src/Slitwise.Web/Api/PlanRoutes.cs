using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Slitwise.Formats;
using Slitwise.Reports;
using Slitwise.Web.OpenApi;
using Slitwise.Web.Storage;

namespace Slitwise.Web.Api;

/// <summary>A new name for a plan; null or empty for none.</summary>
internal sealed record PlanChange(string? Name);

internal static class PlanRoutes
{
    private const string Json = "application/json";

    public static void Map(RouteGroupBuilder plans)
    {
        plans.MapGet("/{id}", (string id, PlanStore store) => File(Find(id, store).PlanDocument))
            .Produces<PlanFile>().Describe("getPlan", "The plan file");
        plans.MapGet("/{id}/job", (string id, PlanStore store) => File(Find(id, store).JobDocument))
            .Produces<JobFile>().Describe("getJobOfPlan", "The job file as it was when the plan was made");
        plans.MapGet("/{id}/stock-after", StockLeft)
            .Produces<JobDraftFile>().Describe("getStockAfter", "A job file with no orders and the stock that the plan leaves");
        plans.MapGet("/{id}/view", View).Describe("getPlanView", "The plan's figures and layout");
        plans.MapGet("/{id}/report.{format}", Render)
            .Produces<Stream>(StatusCodes.Status200OK, ReportFormat.Pdf.MediaType(), [.. Enum.GetValues<ReportFormat>().Select(format => format.MediaType())])
            .Describe("getReport", "The plan as html, pdf, xlsx, csv or svg; language en or pt, paper a4 or letter");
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

    private static PlanView View(string id, PlanStore store)
    {
        var (job, plan) = Find(id, store).Read();
        return PlanView.Of(job, plan);
    }

    private static FileContentHttpResult Render(string id, string format, PlanStore store, string language = "en", string paper = "a4", bool labels = true)
    {
        var chosen = ReportFormats.FromExtension(format) ?? throw Refusal.Invalid("format", "must be html, pdf, xlsx, csv or svg");
        var options = new ReportOptions
        {
            Language = language switch
            {
                "en" => ReportLanguage.English,
                "pt" => ReportLanguage.Portuguese,
                _ => throw Refusal.Invalid("language", "must be en or pt"),
            },
            Paper = paper switch
            {
                "a4" => PaperSize.A4,
                "letter" => PaperSize.Letter,
                _ => throw Refusal.Invalid("paper", "must be a4 or letter"),
            },
            Labels = labels,
        };
        var (job, plan) = Find(id, store).Read();
        return TypedResults.File(Report.Render(job, plan, chosen, options), chosen.MediaType(), $"plan-{id}{chosen.Extension()}");
    }

    private static PlanEntry Rename(string id, PlanChange change, PlanStore store) =>
        store.Rename(id, Documents.CheckedName(change.Name)) ?? throw Refusal.NotFound("plan", id);

    private static NoContent Delete(string id, PlanStore store) => store.Delete(id) ? TypedResults.NoContent() : throw Refusal.NotFound("plan", id);
}
