namespace Slitwise.Web.Tests.Api;

public class JobTests : ServerTest
{
    [Fact]
    public async Task A_job_is_kept_through_a_restart()
    {
        var job = Jobs.Pairs();
        job["name"] = "Aço'); DROP TABLE jobs; --";
        var id = await Api.Create(job);

        await Restart(Options);

        Assert.True(JsonNode.DeepEquals(job, (await Api.Get($"jobs/{id}"))["job"]));
        Assert.Equal("Aço'); DROP TABLE jobs; --", Assert.Single((await Api.Get("jobs")).AsArray())!.Text("name"));
    }

    [Fact]
    public async Task A_job_with_faults_is_kept_with_them_but_not_solved()
    {
        var job = Jobs.Pairs();
        job["orders"]![0]!["width"] = "wide";
        job["orders"]![1]!["quantity"] = -1;
        var id = await Api.Create(job);

        var saved = await Api.Get($"jobs/{id}");
        var refused = await Api.Post("solves", new { jobId = id });

        Assert.Equal(["orders[0].width", "orders[1].quantity"], saved.Each("faults").Select(fault => fault.Text("place")));
        Assert.StartsWith("orders[0].width: must be a number", refused.Problem(HttpStatusCode.UnprocessableEntity));
        Assert.Equal(2, refused.Json.Each("faults").Count());
    }

    [Fact]
    public async Task Of_many_editors_of_one_revision_exactly_one_succeeds()
    {
        var id = await Api.Create(Jobs.Pairs());

        var replies = await Task.WhenAll(Enumerable.Range(10, 12).Select(rolls => Api.Send(HttpMethod.Put, $"jobs/{id}", Jobs.Pairs(rolls), ("If-Match", "\"1\""))));

        var winner = Assert.Single(replies, reply => reply.Status == HttpStatusCode.OK);
        Assert.All(replies.Except([winner]), reply => Assert.Contains("Someone else", reply.Problem(HttpStatusCode.PreconditionFailed)));
        Assert.Equal("\"2\"", winner.Message.Headers.ETag!.Tag);
        Assert.True(JsonNode.DeepEquals(winner.Json, await Api.Get($"jobs/{id}")));
    }

    [Fact]
    public async Task A_change_must_name_its_revision()
    {
        var id = await Api.Create(Jobs.Pairs());

        (await Api.Send(HttpMethod.Put, $"jobs/{id}", Jobs.Pairs(9))).Problem(HttpStatusCode.PreconditionRequired);
        (await Api.Send(HttpMethod.Put, $"jobs/{id}", Jobs.Pairs(9), ("If-Match", "x"))).Problem(HttpStatusCode.BadRequest);
        (await Api.Send(HttpMethod.Delete, $"jobs/{id}", null, ("If-Match", "\"7\""))).Problem(HttpStatusCode.PreconditionFailed);

        Assert.Equal(1, (int)(await Api.Get($"jobs/{id}"))["revision"]!);
    }

    [Fact]
    public async Task Deleting_a_job_deletes_its_plans_and_frees_its_worker()
    {
        var plan = await Api.Plan(new { job = Jobs.Pairs() });
        var busy = await Api.Get($"solves/{await Api.Occupy()}");

        await Api.Send(HttpMethod.Delete, $"jobs/{plan.Text("jobId")}");
        await Api.Send(HttpMethod.Delete, $"jobs/{busy.Text("jobId")}");

        (await Api.Send(HttpMethod.Get, $"plans/{plan.Text("id")}")).Problem(HttpStatusCode.NotFound);
        Assert.Equal(500, (await Api.Plan(new { job = Jobs.Pairs(5) })).Cost());
    }
}
