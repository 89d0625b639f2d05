namespace Slitwise.Web.Tests.Api;

/// <summary>What a program relies on when it retries, overwrites and catches up.</summary>
public class IntegrationTests : ServerTest
{
    private static readonly (string, string) Key = ("Idempotency-Key", "week-51");

    [Fact]
    public async Task A_key_that_comes_again_with_another_body_is_refused()
    {
        var first = await Api.Send(HttpMethod.Post, "solves", new { job = Jobs.Pairs() }, Key);
        var renamed = Jobs.Pairs();
        renamed["name"] = "Another week";

        foreach (var other in new object[] { new { job = renamed }, new { job = Jobs.Pairs(), seed = 1 } })
        {
            var reply = await Api.Send(HttpMethod.Post, "solves", other, Key);
            Assert.Contains(first.Json.Text("id"), reply.Problem(HttpStatusCode.UnprocessableEntity));
        }

        Assert.Single((await Api.Get("solves?state=all")).AsArray());
    }

    [Fact]
    public async Task A_retry_gives_the_first_solve_even_if_its_job_has_since_been_spoilt()
    {
        var jobId = await Api.Create(Jobs.Pairs());
        var first = await Api.Send(HttpMethod.Post, "solves", new { jobId, seed = 3 }, Key);
        (await Api.Send(HttpMethod.Put, $"jobs/{jobId}", new { name = "emptied" }, ("If-Match", "*"))).Expect(HttpStatusCode.OK);

        var retry = await Api.Send(HttpMethod.Post, "solves", new { seed = 3, jobId }, Key);

        Assert.Equal(first.Json.Text("id"), retry.Expect(HttpStatusCode.Accepted).Text("id"));
    }

    [Fact]
    public async Task If_Match_takes_a_star_for_any_revision_and_a_tag_that_a_proxy_has_weakened()
    {
        var path = $"jobs/{await Api.Create(Jobs.Pairs())}";
        Task<Reply> Put(string ifMatch) => Api.Send(HttpMethod.Put, path, Jobs.Pairs(), ("If-Match", ifMatch));

        Assert.Equal(2, (int)(await Put("*")).Expect(HttpStatusCode.OK)["revision"]!);
        Assert.Equal(3, (int)(await Put("W/\"2\"")).Expect(HttpStatusCode.OK)["revision"]!);
        (await Put("W/\"2\"")).Problem(HttpStatusCode.PreconditionFailed);
        Assert.Equal(HttpStatusCode.NoContent, (await Api.Send(HttpMethod.Delete, path, null, ("If-Match", "*"))).Status);
        (await Put("*")).Problem(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task Finished_solves_are_listed_newest_first_a_page_at_a_time()
    {
        var jobId = await Api.Create(Jobs.Pairs());
        string[] ids = [await Api.Submit(new { jobId }), await Api.Submit(new { job = Jobs.Pairs() }), await Api.Submit(new { jobId })];
        await Api.UntilEnded(ids[2]);
        async Task<IEnumerable<string>> List(string query) =>
            (await Api.Get($"solves?{query}")).AsArray().Select(solve => solve!.Text("id"));

        Assert.Empty(await List(""));
        Assert.Empty(await List("state=failed"));
        Assert.Equal([ids[2], ids[1]], await List("state=finished&limit=2"));
        Assert.Equal([ids[0]], await List($"state=finished&limit=2&after={ids[1]}"));
        Assert.Equal([ids[2], ids[0]], await List($"state=done&jobId={jobId}"));
    }

    [Theory]
    [InlineData("solves?state=over", HttpStatusCode.UnprocessableEntity, "state: must be one of")]
    [InlineData("solves?limit=0", HttpStatusCode.UnprocessableEntity, "limit: must be from 1")]
    [InlineData("solves?limit=many", HttpStatusCode.BadRequest, "\"limit\" has a value of the wrong type")]
    public async Task A_wrong_query_is_named(string path, HttpStatusCode status, string detail) =>
        Assert.StartsWith(detail, (await Api.Send(HttpMethod.Get, path)).Problem(status), StringComparison.OrdinalIgnoreCase);
}
