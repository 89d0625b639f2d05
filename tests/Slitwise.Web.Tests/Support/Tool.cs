using System.Diagnostics;

namespace Slitwise.Web.Tests.Support;

/// <summary>Runs the other programs that some tests need. <c>.ci/run</c> installs them.</summary>
internal static class Tool
{
    /// <summary>What the program printed, once it has ended well.</summary>
    public static async Task<string> Run(string folder, string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["no_proxy"] = "127.0.0.1" },
        };
        using var process = Process.Start(start)!;
        var printed = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        Assert.True(process.ExitCode == 0, $"{program} {string.Join(' ', arguments)}:\n{printed[0]}{printed[1]}");
        return printed[0].Trim();
    }

    /// <summary>The first block of code in a language on a page of the manual.</summary>
    public static string Example(string page, string language) =>
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, page)).Split($"```{language}\n")[1].Split("```")[0];
}
