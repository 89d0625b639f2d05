using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Slitwise.Reports;
using Slitwise.Web.Api;
using Slitwise.Web.Floor;
using Slitwise.Web.Storage;

namespace Slitwise.Web.Panels;

/// <summary>The routes that only panels have. Panel jobs are kept, solved and reported through the same routes as jobs of rolls.</summary>
internal static class PanelRoutes
{
    public static void Map(RouteGroupBuilder api)
    {
        api.MapGet("/plans/{id}/panel-view", View)
            .Describe("getPanelPlanView", "A panel plan's figures, and its parts and cuts in their places");
        CutListRoutes.Map(api);
    }

    public static FileContentHttpResult Report(StoredPlan stored, string format, ReportOptions options)
    {
        var chosen = PanelReport.FormatOf(format) ?? throw Refusal.Invalid("format", PanelWebMessages.UnknownFormat());
        var (job, plan) = PanelDocuments.Read(stored);
        var name = string.Join(", ", new[] { job.Name, stored.Entry.Name }.OfType<string>());
        options = options with { PlanName = name.Length > 0 ? name : null, Date = PlanDesk.DateOf(stored.Entry) };
        var bytes = PanelReport.Render(job, plan, chosen, options);
        return TypedResults.File(bytes, chosen.MediaType(), $"plan-{stored.Entry.Id}{chosen.Extension()}");
    }

    private static PanelPlanView View(string id, PlanStore store)
    {
        var (job, plan) = PanelDocuments.Read(store.Find(id) ?? throw Refusal.NotFound("plan", id));
        return PanelPlanView.Of(job, plan);
    }
}
