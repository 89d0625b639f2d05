namespace Slitwise.Web.Tests.Api;

public class FloorTests : ServerTest
{
    [Fact]
    public async Task Trial_plans_count_from_one_until_papers_are_made_and_then_no_number_changes_its_meaning()
    {
        var job = await Api.Create(Jobs.TwoRuns());
        var printed = (await Api.Plan(new { jobId = job })).Text("id");
        await Update(job, """{ "orders": [{ "id": "A", "width": 60, "quantity": 0 }, { "id": "E", "width": 60, "quantity": 2 }] }""");
        var later = (await Api.Plan(new { jobId = job })).Text("id");
        Assert.Equal([1, 2], (await Runs(later)).Keys.Order());

        Assert.Equal(HttpStatusCode.OK, (await Api.Send(HttpMethod.Get, $"plans/{printed}/report.csv")).Status);
        var before = await Runs(printed);
        await Api.Send(HttpMethod.Delete, $"plans/{printed}");

        var kept = before.Single(run => run.Value.Contains('C'));
        Assert.Equal([(kept.Key, kept.Value), (3, "BE")], (await Runs(later)).Select(run => (run.Key, run.Value)).Order());
    }

    [Fact]
    public async Task A_run_that_is_cut_stays_in_every_later_plan_of_its_job()
    {
        var job = await Api.Create(Jobs.Pairs(rolls: 1));
        var wasteful = Jobs.Parse("""{ "runs": [{ "stock": "R", "count": 1, "pieces": [{ "order": "A" }] }] }""");
        var first = (await Api.Post($"jobs/{job}/plans", wasteful)).Json.Text("id");
        var best = (await Api.Plan(new { jobId = job })).Text("id");
        (await Mark(first, "1")).Expect(HttpStatusCode.OK);

        var again = await Api.Plan(new { jobId = job });

        Assert.Equal(200, again.Cost());
        Assert.Equal("A", (await Runs(again.Text("id")))[1]);
        Assert.Contains("plan #1", (await Api.Post($"plans/{best}/next-job", new { })).Problem(HttpStatusCode.Conflict));
        (await Api.Send(HttpMethod.Delete, $"plans/{first}")).Problem(HttpStatusCode.Conflict);
    }

    [Fact]
    public async Task A_job_is_carried_over_only_once_and_its_labels_are_still_found_from_the_next()
    {
        var plan = (await Api.Plan(new { job = Jobs.TwoRuns() })).Text("id");
        var cut = (await Runs(plan)).Single(run => run.Value == "AB").Key;
        await Mark(plan, $"{cut}");

        var next = (await Api.Post($"plans/{plan}/next-job", new { name = "Tuesday" })).Expect(HttpStatusCode.Created).Text("jobId");

        Assert.Equal(["C", "D"], (await Api.Get($"jobs/{next}"))["job"]!.Each("orders").Select(order => order.Text("id")));
        (await Api.Post($"plans/{plan}/next-job", new { })).Problem(HttpStatusCode.Conflict);
        (await Mark(plan, $"{3 - cut}")).Problem(HttpStatusCode.Conflict);
        var carried = (await Api.Get($"jobs/{next}/plans"))[0]!.Text("id");
        var found = (await Api.Get($"plans/{carried}/labels?code={cut}.1/2"))[0]!;
        Assert.Equal((plan, 1), (found.Text("planId"), (int)found["piece"]!["made"]!));

        await Api.Send(HttpMethod.Delete, $"jobs/{next}");
        (await Mark(plan, $"{3 - cut}")).Expect(HttpStatusCode.OK);
    }

    [Fact]
    public async Task Marks_are_kept_all_or_none()
    {
        var plan = (await Api.Plan(new { job = Jobs.TwoRuns() })).Text("id");

        Assert.StartsWith("9.9:", (await Mark(plan, "1", "9.9")).Problem(HttpStatusCode.UnprocessableEntity));
        (await Api.Post($"plans/{plan}/cuts", Jobs.Parse("""{ "marks": [{}] }"""))).Problem(HttpStatusCode.UnprocessableEntity);

        Assert.Empty((await Api.Get($"plans/{plan}/cuts"))["record"]!.Each("cut"));
    }

    [Fact]
    public async Task Moving_a_run_of_a_printed_plan_makes_a_new_revision_with_the_same_labels()
    {
        var plan = (await Api.Plan(new { job = Jobs.TwoRuns() })).Text("id");
        await Api.Send(HttpMethod.Get, $"plans/{plan}/report.csv");

        var moved = (await Api.Post($"plans/{plan}/sequence", new { run = 2, place = 1 })).Expect(HttpStatusCode.OK);

        Assert.Equal(2, (int)moved["number"]!);
        Assert.Equal((await Runs(plan)).Reverse(), await Runs(moved.Text("id")));
        Assert.Equal(moved.Text("id"), (await Api.Post($"plans/{moved.Text("id")}/sequence", new { run = 2, place = 2 })).Json.Text("id"));
    }

    [Fact]
    public async Task A_hold_names_the_locked_run_that_it_unseats_and_that_run_is_released_on_request()
    {
        var job = Jobs.Pairs();
        job["locked"] = JsonNode.Parse("""[{ "stock": "R", "count": 1, "number": 7, "pieces": [{ "order": "A" }, { "order": "B" }] }]""");
        var id = await Api.Create(job);

        Assert.NotEmpty((await Api.Post($"jobs/{id}/holds", new { stock = "R" })).Expect(HttpStatusCode.OK).Each("faults"));

        Assert.Equal(7, (int)Assert.Single((await Api.Get($"jobs/{id}/misfits")).AsArray())!["number"]!);
        Assert.Empty((await Api.Send(HttpMethod.Delete, $"jobs/{id}/misfits")).Expect(HttpStatusCode.OK).Each("faults"));
    }

    [Fact]
    public async Task Jobs_are_searched_paged_and_archived()
    {
        var pairs = await Api.Create(Jobs.Pairs());
        await Api.Create(Jobs.TwoRuns());
        await Api.Create(Jobs.Parse("""
            { "name": "Terça 100%", "orders": [{ "id": "SO-17", "width": 5, "extra": { "Customer": "Acme" } }] }
            """));
        async Task<string> Names(string query) =>
            string.Join(", ", (await Api.Get($"jobs?{query}")).AsArray().Select(job => job!.Text("name")));

        Assert.Equal("Two runs", await Names("offset=1&limit=1"));
        Assert.Equal(["3"], (await Api.Send(HttpMethod.Get, "jobs?limit=1")).Message.Headers.GetValues("X-Total-Count"));
        foreach (var text in new[] { "TERÇA", "so-17", "acme", "%25" })
        {
            Assert.Equal("Terça 100%", await Names($"search={text}"));
        }

        Assert.Equal("", await Names("search=width"));
        (await Api.Send(HttpMethod.Patch, $"jobs/{pairs}", new { archived = true })).Expect(HttpStatusCode.OK);
        Assert.Equal(("Terça 100%, Two runs", "Pairs"), (await Names(""), await Names("archived=true")));
    }

    private Task<Reply> Mark(string plan, params string[] labels) =>
        Api.Post($"plans/{plan}/cuts", new { marks = labels.Select(label => new { label }) });

    private async Task Update(string job, string imported) =>
        (await Api.Post($"jobs/{job}/updates", new { job = Jobs.Parse(imported), apply = true })).Expect(HttpStatusCode.OK);

    /// <summary>The orders of each run, by its number, in cutting sequence.</summary>
    private async Task<Dictionary<int, string>> Runs(string plan) => (await Api.Get($"plans/{plan}/view")).Each("runs").ToDictionary(
        run => (int)run["number"]!,
        run => string.Concat(run["roll"]!.Each("pieces").Select(piece => piece.Text("order")).Order()));
}
