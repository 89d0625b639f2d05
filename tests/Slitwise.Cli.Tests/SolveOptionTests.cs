using System.Diagnostics;
using Slitwise.Formats;

namespace Slitwise.Cli.Tests;

public sealed class SolveOptionTests : IDisposable
{
    private readonly Desk desk = Jobs.OnDesk();

    public void Dispose() => desk.Dispose();

    [Theory]
    [InlineData("--time-limit 0", "--time-limit: must be seconds above 0")]
    [InlineData("--time-limit 1,5", "--time-limit: must be seconds above 0")]
    [InlineData("--threads 0", "--threads: must be a whole number from 1")]
    [InlineData("--method zak --param depth", "--param: must be a name, = and a number")]
    [InlineData("--param depth=2", "--param: needs --method")]
    [InlineData("--out missing/plan.json", "missing/plan.json: cannot be written")]
    [InlineData("--out ./job.json", "./job.json: this command also reads")]
    [InlineData("--out a.json --stock-after a.json", "a.json: this command also reads or writes")]
    [InlineData("--lock saved.json:3", "--lock: there is no run 3")]
    [InlineData("--lock saved.json:2-1", "is neither a run's number nor a range")]
    public void A_bad_option_is_refused_and_nothing_is_written(string options, string message)
    {
        desk.Run($"solve job.json {options}").Expect(2, message);
        Assert.Equal(["job.json", "saved.json"], desk.Files());
        Assert.Equal(Jobs.Small, desk.Read("job.json"));
    }

    [Fact]
    public void A_locked_run_is_kept_though_it_costs_a_roll()
    {
        desk.Run("solve job.json -t 60 --lock saved.json:2 --out plan.json").Expect(0, "(locked)", "Optimal with the locked runs: cost 300.");
        var locked = Assert.Single(PlanJson.Parse(desk.Read("plan.json")).Runs, run => run.Locked);
        Assert.Equal(("B", 2), (locked.Pieces[0].Order, locked.Pieces[0].Count));
    }

    [Fact]
    public void A_run_that_the_job_locks_is_not_locked_twice()
    {
        desk.Write("job.json", JobJson.Write(JobJson.Parse(Jobs.Small) with { Locked = [PlanJson.Parse(Jobs.Wasteful).Runs[1]] }));
        desk.Run("check job.json saved.json --lock saved.json").Expect(0);
    }

    [Fact]
    public void A_run_that_no_longer_fits_is_named_by_its_number()
    {
        desk.Write("job.json", Jobs.Small.Replace("40", "60", StringComparison.Ordinal));
        desk.Run("solve job.json --lock saved.json:2").Expect(2, "--lock: run 2");
        desk.Run("improve job.json saved.json").Expect(2, "saved.json: runs[1]");
    }

    [Fact]
    public void A_signal_ends_the_search_with_a_plan()
    {
        if (!OperatingSystem.IsLinux())
        {
            return;
        }

        var random = new Random(1);
        var job = new Job
        {
            FirstCut = new() { SetupCost = 900, MaxPieces = 12 },
            Stock = [new() { Id = "S", Width = 5000 }],
            Orders = [.. Enumerable.Range(0, 150).Select(i => new Order { Id = $"o{i}", Width = random.Next(300, 1500), Quantity = random.Next(5, 60) })],
        };
        desk.Write("job.json", JobJson.Write(job));
        using var process = desk.Start("solve job.json --time-limit 600 --threads 1 --out plan.json --quiet");

        // The search's threads start only once the command listens for signals. SIGTERM, as a shell may have set SIGINT to be ignored.
        while (!process.HasExited && !IsSearching(process))
        {
            Thread.Sleep(50);
        }

        using var kill = Process.Start("sh", ["-c", $"kill -TERM {process.Id}"]);
        Desk.Finish(process).Expect(0);
        Assert.Empty(Verifier.Check(job, PlanJson.Parse(desk.Read("plan.json"))));
    }

    private static bool IsSearching(Process process)
    {
        try
        {
            return Directory.GetDirectories($"/proc/{process.Id}/task").Any(thread => File.ReadAllText($"{thread}/comm").Trim() == "Slitwise 0");
        }
        catch (IOException)
        {
            return false;
        }
    }
}
