using System.Text.Json;
using Slitwise.Web.Solving;
using Slitwise.Web.Storage;

namespace Slitwise.Web.Tests.Storage;

public sealed class StoreTests : IDisposable
{
    private const string AddColumn = "ALTER TABLE jobs ADD COLUMN owner TEXT NOT NULL DEFAULT 'nobody'";

    private readonly TempFolder folder = new();

    public StoreTests()
    {
        using var database = Open();
        new JobStore(database).Add(JsonElement.Parse("""{ "name": "kept" }"""));
    }

    [Fact]
    public void An_older_store_is_backed_up_and_migrated_once_with_its_data()
    {
        Open(AddColumn).Dispose();
        using var database = Open(AddColumn);

        Assert.Equal(Schema.Migrations.Count + 1, database.Number("PRAGMA user_version"));
        Assert.Equal(["kept nobody"], database.Query("SELECT name || ' ' || owner FROM jobs", row => row.GetString(0)));

        using var restored = new TempFolder();
        File.Copy($"{database.Location}.v{Schema.Migrations.Count}.bak", Path.Combine(restored.Path, Database.FileName));
        using var backup = Database.Open(restored.Path, Schema.Migrations);
        Assert.Equal("kept", Assert.Single(new JobStore(backup).List()).Name);
    }

    [Fact]
    public void A_migration_that_fails_changes_nothing()
    {
        Assert.Throws<WorkbenchException>(() => Open("DELETE FROM jobs", "ALTER TABLE missing ADD COLUMN x"));

        using var database = Open();
        Assert.Single(new JobStore(database).List());
    }

    [Fact]
    public void A_store_from_a_newer_version_is_refused()
    {
        Open(AddColumn).Dispose();

        Assert.Contains("Update Slitwise", Assert.Throws<WorkbenchException>(() => Open()).Message);
    }

    [Fact]
    public void A_file_that_is_no_store_is_refused_and_left_alone()
    {
        var path = Path.Combine(folder.Path, Database.FileName);
        File.WriteAllText(path, "These are somebody's notes, and long enough to be read as a header.");

        Assert.Contains("cannot be opened", Assert.Throws<WorkbenchException>(() => Open()).Message);
        Assert.StartsWith("These are", File.ReadAllText(path));
    }

    [Fact]
    public void A_solve_that_keeps_crashing_the_server_is_given_up()
    {
        using var database = Open();
        var solves = new SolveStore(database, new PlanStore(database));
        var settings = new SolveSettings(SolveKind.Solve, 1, 0, null, new Dictionary<string, double>(), null);
        var id = solves.Add(new JobStore(database).List()[0].Id, "{}", null, settings, null).Id;

        solves.Release(solves.ClaimNext()!.Solve.Id);
        for (var crash = 0; crash < SolveStore.MostStarts; crash++)
        {
            Assert.Equal(id, solves.ClaimNext()?.Solve.Id);
            solves.Recover();
        }

        Assert.Null(solves.ClaimNext());
        Assert.Equal(SolveState.Failed, solves.Find(id)!.State);
    }

    public void Dispose() => folder.Dispose();

    private Database Open(params string[] later) => Database.Open(folder.Path, [.. Schema.Migrations, .. later]);
}
