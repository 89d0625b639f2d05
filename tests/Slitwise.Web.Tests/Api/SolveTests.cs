using System.Net.ServerSentEvents;

namespace Slitwise.Web.Tests.Api;

public class SolveTests : ServerTest
{
    [Fact]
    public async Task Fifty_jobs_submitted_at_once_are_each_finished_once()
    {
        await Restart(Options with { Workers = 3 });

        var ids = await Task.WhenAll(Enumerable.Range(1, 50).Select(rolls => Api.Submit(new { job = Jobs.Pairs(rolls), timeLimit = 60 })));

        foreach (var (id, rolls) in ids.Zip(Enumerable.Range(1, 50)))
        {
            var solve = await Api.UntilEnded(id);
            Assert.Equal("done", solve.Text("state"));
            Assert.Equal(100 * rolls, Assert.Single(solve.Each("plans")).Cost());
        }

        Assert.Equal(50, (await Api.Get("jobs")).AsArray().Count);
    }

    [Fact]
    public async Task Progress_streams_until_a_stop_which_keeps_the_best_plan()
    {
        var id = await Api.Submit(new { job = Jobs.Endless(), timeLimit = 600 });
        JsonNode? seen = null, last = null;

        await foreach (var item in SseParser.Create(await Api.Stream($"solves/{id}/events")).EnumerateAsync())
        {
            last = JsonNode.Parse(item.Data)!;
            if (seen is null && last["progress"]?["cost"] is not null)
            {
                seen = last["progress"]!;
                await Api.Post($"solves/{id}/cancel");
            }
        }

        Assert.Equal("cancelled", last!.Text("state"));
        var plan = Assert.Single(last!.Each("plans"));
        Assert.InRange(plan.Cost(), (decimal)seen!["lowerBound"]!, (decimal)seen["cost"]!);
        Assert.True((bool)(await Api.Post("check", new { job = Jobs.Endless(), plan = await Api.Get($"plans/{plan.Text("id")}") })).Json["holds"]!);
    }

    [Fact]
    public async Task A_full_queue_refuses_and_a_cancelled_place_is_free_again()
    {
        await Restart(Options with { MaxQueue = 2 });
        await Api.Occupy();
        var (first, second) = (await Api.Submit(new { job = Jobs.Pairs() }), await Api.Submit(new { job = Jobs.Pairs() }));

        var refused = await Api.Post("solves", new { job = Jobs.Pairs() });

        Assert.Contains("2 solves", refused.Problem(HttpStatusCode.TooManyRequests));
        Assert.NotNull(refused.Message.Headers.RetryAfter);
        Assert.Equal(3, (await Api.Get("jobs")).AsArray().Count);
        Assert.Equal(1, (int)(await Api.Get($"solves/{second}"))["ahead"]!);

        Assert.Equal("cancelled", (await Api.Post($"solves/{first}/cancel")).Json.Text("state"));
        await Api.Submit(new { job = Jobs.Pairs() });
    }

    [Fact]
    public async Task A_solve_takes_the_job_as_it_was_when_accepted()
    {
        var busy = await Api.Occupy();
        var jobId = await Api.Create(Jobs.Pairs(3));
        var id = await Api.Submit(new { jobId });

        var changed = await Api.Send(HttpMethod.Put, $"jobs/{jobId}", Jobs.Pairs(8), ("If-Match", "\"1\""));
        await Api.Post($"solves/{busy}/cancel");

        var plan = (await Api.UntilEnded(id))["plans"]![0]!;
        Assert.Equal(300, plan.Cost());
        Assert.NotEqual(changed.Json.Text("fingerprint"), plan["summary"]!.Text("fingerprint"));
    }

    [Fact]
    public async Task A_shutdown_puts_the_running_solve_back()
    {
        var id = await Api.Occupy();

        await Restart(Options);

        Assert.Equal("running", (await Api.UntilItHasAPlan(id)).Text("state"));
    }

    [Fact]
    public async Task A_repeated_idempotency_key_gives_the_first_solve()
    {
        var replies = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Api.Send(HttpMethod.Post, "solves", new { job = Jobs.Pairs() }, ("Idempotency-Key", "week-51"))));

        Assert.Single(replies.Select(reply => reply.Expect(HttpStatusCode.Accepted).Text("id")).Distinct());
        Assert.Single((await Api.Get("jobs")).AsArray());
    }

    [Fact]
    public async Task A_time_limit_past_the_servers_is_refused()
    {
        await Restart(Options with { MaxSeconds = 5 });

        Assert.Contains("at most 5 seconds", (await Api.Post("solves", new { job = Jobs.Pairs(), timeLimit = 5.5 })).Problem(HttpStatusCode.UnprocessableEntity));
        Assert.Equal(5, (double)(await Api.Post("solves", new { job = Jobs.Pairs() })).Json["settings"]!["timeLimit"]!);
    }

    [Fact]
    public async Task A_method_that_cannot_take_the_job_fails_the_solve_with_its_reason()
    {
        var solve = await Api.UntilEnded(await Api.Submit(new { job = await Api.Get("examples/coated"), method = "gilmore-gomory" }));

        Assert.Equal("failed", solve.Text("state"));
        Assert.Contains("gilmore-gomory", solve["faults"]![0]!.Text("cause"));
    }

    [Fact]
    public async Task A_comparison_accounts_for_every_method()
    {
        var solve = await Api.UntilEnded(await Api.Submit(new { job = Jobs.TwoRuns(), kind = "compare", timeLimit = 120 }));

        var named = solve.Each("plans").Select(plan => (string?)plan["summary"]!["method"]).Concat(solve.Each("faults").Select(fault => fault.Text("place")));
        Assert.Equal(Methods.Planning.Select(method => method.Name).Append(null).Order(), named.Order());
    }
}
