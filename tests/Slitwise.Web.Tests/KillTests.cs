using System.Diagnostics;

namespace Slitwise.Web.Tests;

public class KillTests
{
    [Fact]
    public async Task Accepted_solves_survive_kill_9_and_are_finished_after_the_restart()
    {
        using var folder = new TempFolder();
        string running;
        var waiting = new List<string>();
        using (var server = await ServerProcess.Start(folder.Path))
        {
            running = await server.Api.Occupy();
            for (var rolls = 1; rolls <= 5; rolls++)
            {
                waiting.Add(await server.Api.Submit(new { job = Jobs.Pairs(rolls) }));
            }
        }

        using var restarted = await ServerProcess.Start(folder.Path);
        var api = restarted.Api;
        await api.UntilItHasAPlan(running);
        await api.Post($"solves/{running}/cancel");

        Assert.Equal("feasible", Assert.Single((await api.UntilEnded(running)).Each("plans"))["summary"]!.Text("status"));
        foreach (var (index, id) in waiting.Index())
        {
            var solve = await api.UntilEnded(id);
            Assert.Equal(("done", 100m * (index + 1)), (solve.Text("state"), Assert.Single(solve.Each("plans")).Cost()));
        }
    }

    /// <summary><c>slitwise serve</c> in a process of its own, which is ended by SIGKILL.</summary>
    private sealed class ServerProcess(Process process, Uri address) : IDisposable
    {
        public Client Api { get; } = new(address);

        public static async Task<ServerProcess> Start(string folder)
        {
            var start = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "Slitwise.Cli.dll"), "serve", "--port", "0", "--data", folder])
            {
                RedirectStandardOutput = true,
                Environment = { ["SLITWISE_TOKEN"] = "" },
            };
            var process = Process.Start(start)!;
            var greeting = await process.StandardOutput.ReadLineAsync();
            Assert.StartsWith("The workbench is at http://127.0.0.1:", greeting);
            return new(process, new Uri(greeting!.Split(' ')[^1]));
        }

        public void Dispose()
        {
            process.Kill();
            process.WaitForExit();
            process.Dispose();
            Api.Dispose();
        }
    }
}
