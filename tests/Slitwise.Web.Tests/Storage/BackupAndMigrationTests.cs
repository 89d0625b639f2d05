using System.Net.Http.Headers;

namespace Slitwise.Web.Tests.Storage;

public class BackupAndMigrationTests : ServerTest
{
    private static readonly string Release = Path.Combine(AppContext.BaseDirectory, "Storage", "Release-1.0");

    /// <summary>The store was written by version 1.0, and answers.json holds what that version answered about it, by route.</summary>
    [Fact]
    public async Task The_store_of_the_release_opens_whole_and_can_be_carried_on_from()
    {
        var folder = Directory.CreateDirectory(Path.Combine(Options.DataFolder, "old")).FullName;
        File.Copy(Path.Combine(Release, "slitwise.db"), Path.Combine(folder, "slitwise.db"));
        await Restart(Options with { DataFolder = folder });

        await AssertAnswersOfRelease();
        Assert.True(File.Exists(Path.Combine(folder, "slitwise.db.v1.bak")));
        var job = (await Api.Get("jobs?search=AÇO"))[0]!.Text("id");
        var plan = (await Api.Get($"jobs/{job}/plans"))[1]!.Text("id");
        (await Api.Post($"plans/{plan}/cuts", new { marks = new[] { new { label = "1" } } })).Expect(HttpStatusCode.OK);
        Assert.True((decimal)(await Api.Post($"plans/{plan}/next-job", new { })).Expect(HttpStatusCode.Created)["balance"]!["taken"]! > 0);
    }

    [Fact]
    public async Task A_backup_of_the_release_is_restored_into_a_running_server()
    {
        await Api.Create(Jobs.Pairs());

        Assert.Equal(2, (int)(await Restore(File.ReadAllBytes(Path.Combine(Release, "slitwise.db")))).Expect(HttpStatusCode.OK)["jobs"]!);

        await AssertAnswersOfRelease();
    }

    [Fact]
    public async Task A_restore_brings_back_jobs_plans_and_cuts_and_outdates_open_pages()
    {
        var job = await Api.Create(Jobs.TwoRuns());
        var plan = (await Api.Plan(new { jobId = job })).Text("id");
        await Api.Post($"plans/{plan}/cuts", new { marks = new[] { new { label = "1/1" } } });
        using var backup = new MemoryStream();
        await (await Api.Stream("store/backup")).CopyToAsync(backup);
        (await Api.Send(HttpMethod.Put, $"jobs/{job}", Jobs.Pairs(), ("If-Match", "\"1\""))).Expect(HttpStatusCode.OK);
        await Api.Create(Jobs.Pairs());

        (await Restore(backup.ToArray())).Expect(HttpStatusCode.OK);

        Assert.Equal("Two runs", Assert.Single((await Api.Get("jobs")).AsArray())!.Text("name"));
        Assert.Equal("1/1", (string?)(await Api.Get($"plans/{plan}/cuts"))["record"]!["cut"]![0]);
        (await Api.Send(HttpMethod.Put, $"jobs/{job}", Jobs.Pairs(), ("If-Match", "\"2\""))).Problem(HttpStatusCode.PreconditionFailed);

        // What the restore replaced is itself a backup.
        var replaced = File.ReadAllBytes(Path.Combine(Options.DataFolder, "slitwise.db" + StoreBackup.BeforeRestore));
        Assert.Equal(2, (int)(await Restore(replaced)).Expect(HttpStatusCode.OK)["jobs"]!);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(50)]
    [InlineData(20_000)]
    public async Task A_backup_that_is_cut_short_is_refused_and_changes_nothing(int length)
    {
        await Api.Create(Jobs.Pairs());

        var reply = await Restore(File.ReadAllBytes(Path.Combine(Release, "slitwise.db"))[..length]);

        Assert.Contains("backup", reply.Problem(HttpStatusCode.UnprocessableEntity));
        Assert.Equal("Pairs", Assert.Single((await Api.Get("jobs")).AsArray())!.Text("name"));
    }

    [Fact]
    public async Task Nothing_is_restored_under_a_running_solve()
    {
        await Api.Occupy();

        var reply = await Restore(File.ReadAllBytes(Path.Combine(Release, "slitwise.db")));

        Assert.Contains("a solve is running", reply.Problem(HttpStatusCode.UnprocessableEntity));
    }

    /// <summary>Answers may have gained fields. What they had is unchanged, but for the wording of faults.</summary>
    private static void AssertContains(JsonNode? released, JsonNode? now, string path)
    {
        switch (released)
        {
            case JsonObject fields:
                foreach (var (name, value) in fields.Where(field => field.Key != "cause"))
                {
                    AssertContains(value, now![name], $"{path}.{name}");
                }

                break;
            case JsonArray items:
                Assert.True(items.Count == now!.AsArray().Count, path);
                foreach (var (i, item) in items.Index())
                {
                    AssertContains(item, now[i], $"{path}[{i}]");
                }

                break;
            default:
                Assert.True(JsonNode.DeepEquals(released, now), $"{path} was {released}, and is {now}");
                break;
        }
    }

    private async Task AssertAnswersOfRelease()
    {
        foreach (var (route, answer) in Jobs.Parse(File.ReadAllText(Path.Combine(Release, "answers.json"))))
        {
            AssertContains(answer, await Api.Get(route), route);
        }
    }

    private Task<Reply> Restore(byte[] backup) => Api.Send(
        HttpMethod.Put, "store/backup",
            new ByteArrayContent(backup) { Headers = { ContentType = new MediaTypeHeaderValue("application/vnd.sqlite3") } });
}
