namespace Slitwise.Web.Tests.Api;

public class PanelApiTests : ServerTest
{
    // Four parts fill a sheet exactly, so six take two sheets.
    private static JsonObject Job => Jobs.Parse("""
        { "saw": { "kerf": 2 }, "sheets": [ { "id": "s", "length": 102, "width": 62, "cost": 7 } ],
          "parts": [ { "id": "a", "length": 50, "width": 30, "quantity": 6 } ] }
        """);

    [Fact]
    public async Task A_panel_job_is_kept_solved_checked_improved_and_reported_through_the_usual_routes()
    {
        var jobId = await Api.Create(Job);
        var entry = await Api.Plan(new { jobId, timeLimit = 120 });
        var id = entry.Text("id");
        Assert.Equal((14, "optimal"), (entry.Cost(), entry["summary"]!.Text("status")));
        Assert.Equal((await Api.Get($"jobs/{jobId}")).Text("fingerprint"), entry["summary"]!.Text("fingerprint"));

        var view = await Api.Get($"plans/{id}/panel-view");
        Assert.Equal(6, view.Each("runs").Sum(run => (int)run["count"]! * run.Each("parts").Count()));

        var plan = await Api.Get($"plans/{id}");
        Assert.True((bool)(await Api.Post("check", new { job = Job, plan })).Json["holds"]!);
        plan["cost"] = 1;
        Assert.Equal("cost", (await Api.Post("check", new { job = Job, plan })).Json["faults"]![0]!.Text("place"));

        Assert.Equal(14, (await Api.Plan(new { jobId, kind = "improve", startPlanId = id, timeLimit = 120 })).Cost());
        var drawing = await Api.Send(HttpMethod.Get, $"plans/{id}/report.dxf");
        Assert.Equal("image/vnd.dxf", drawing.Message.Content.Headers.ContentType!.MediaType);
        Assert.EndsWith("EOF\r\n", drawing.Text, StringComparison.Ordinal);

        foreach (var onlyForRolls in new[] { "view", "stock-after" })
        {
            var refusal = await Api.Send(HttpMethod.Get, $"plans/{id}/{onlyForRolls}");
            Assert.Contains("job of panels", refusal.Problem(HttpStatusCode.UnprocessableEntity), StringComparison.Ordinal);
        }
    }

    [Fact]
    public async Task What_only_rolls_have_and_a_malformed_job_are_refused_before_they_are_queued()
    {
        var malformed = Job;
        malformed["parts"]![0]!["width"] = 0;
        async Task<string> PlaceOfFault(object request) =>
            (await Api.Post("solves", request)).Expect(HttpStatusCode.UnprocessableEntity)["faults"]![0]!.Text("place");

        Assert.Equal("kind", await PlaceOfFault(new { job = Job, kind = "tradeoff" }));
        Assert.Equal("method", await PlaceOfFault(new { job = Job, method = "zak" }));
        Assert.Equal("parts[0].width", await PlaceOfFault(new { job = malformed }));
        Assert.Empty((await Api.Get("jobs")).AsArray());
    }
}
