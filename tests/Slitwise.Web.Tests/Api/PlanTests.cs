namespace Slitwise.Web.Tests.Api;

public class PlanTests : ServerTest
{
    [Fact]
    public async Task Check_names_each_broken_rule()
    {
        var plan = new { status = "feasible", cost = 300, lowerBound = 0, runs = new[] { Run(3, ("A", 2)) } };

        var verdict = (await Api.Post("check", new { job = Jobs.Pairs(), plan })).Expect(HttpStatusCode.OK);

        Assert.False((bool)verdict["holds"]!);
        Assert.Contains(verdict.Each("faults"), fault => fault.Text("place") == "runs[0]" && fault.Text("cause").Contains("120", StringComparison.Ordinal));
        Assert.Contains(verdict.Each("faults"), fault => fault.Text("place") == "orders[1]");
    }

    [Fact]
    public async Task Runs_that_break_a_rule_are_drawn_but_not_kept()
    {
        var id = await Api.Create(Jobs.Pairs());
        var runs = new { runs = new[] { Run(1, ("A", 2)) } };

        var draft = (await Api.Post($"jobs/{id}/drafts", runs)).Expect(HttpStatusCode.OK);

        Assert.Equal(-20, (decimal)draft["view"]!["runs"]![0]!["roll"]!["unused"]!);
        Assert.Single(draft.Each("faults"));
        (await Api.Post($"jobs/{id}/plans", runs)).Problem(HttpStatusCode.UnprocessableEntity);
        Assert.Empty((await Api.Get($"jobs/{id}/plans")).AsArray());
    }

    [Fact]
    public async Task A_plan_made_by_hand_is_kept_and_can_be_improved()
    {
        var jobId = await Api.Create(Jobs.Pairs());

        var kept = (await Api.Post($"jobs/{jobId}/plans", new { runs = new[] { Run(3, ("A", 1)), Run(3, ("B", 1)) } })).Expect(HttpStatusCode.Created);
        var improved = await Api.Plan(new { jobId, kind = "improve", startPlanId = kept.Text("id") });

        Assert.Equal((600, 300), (kept.Cost(), improved.Cost()));
    }

    [Fact]
    public async Task Every_output_can_be_fetched()
    {
        var job = Jobs.Pairs();
        job["stock"]![0]!["available"] = 10;
        var plan = $"plans/{(await Api.Plan(new { job })).Text("id")}";

        foreach (var (file, mark) in new[] { ("pdf?paper=letter", "%PDF-"), ("xlsx", "xl/workbook.xml"), ("svg", "<svg"), ("html?language=pt", "Pedidos"), ("csv", "Order") })
        {
            var reply = await Api.Send(HttpMethod.Get, $"{plan}/report.{file}");
            Assert.Contains(mark, reply.Text, StringComparison.OrdinalIgnoreCase);
            Assert.Equal("attachment", reply.Message.Content.Headers.ContentDisposition?.DispositionType);
        }

        Assert.Equal(7, (int)(await Api.Get($"{plan}/stock-after"))["stock"]![0]!["available"]!);
        Assert.Equal("Pairs", (await Api.Get($"{plan}/job")).Text("name"));
        Assert.Contains("format", (await Api.Send(HttpMethod.Get, $"{plan}/report.doc")).Problem(HttpStatusCode.UnprocessableEntity));
    }

    [Fact]
    public async Task The_OpenAPI_document_describes_every_route_of_the_manual_and_no_other()
    {
        var document = await Api.Get("openapi.json");
        var described = document["paths"]!.AsObject().SelectMany(path => path.Value!.AsObject().Select(verb => $"{verb.Key.ToUpperInvariant()} {path.Key["/api/v1".Length..]}"));
        var manual = File.ReadLines(Path.Combine(AppContext.BaseDirectory, "api.md")).Where(line => line.StartsWith("| `", StringComparison.Ordinal))
            .Select(line => line.Split('`')[1]).Where(route => route.Contains(" /", StringComparison.Ordinal));

        Assert.Equal(manual.Order(), described.Order());
        var schemas = document["components"]!["schemas"]!.AsObject();
        Assert.All(document.ToJsonString().Split("#/components/schemas/").Skip(1), rest => Assert.Contains(rest[..rest.IndexOf('"')], schemas.Select(schema => schema.Key)));
    }

    private static object Run(int count, params (string Order, int Count)[] strips) =>
        new { stock = "R", count, pieces = strips.Select(strip => new { order = strip.Order, count = strip.Count }) };
}
