using System.Globalization;
using System.Text.RegularExpressions;

namespace Slitwise.Cli.Tests;

/// <summary>Follows docs/tutorial.md from top to bottom, in one folder.</summary>
public sealed partial class TutorialTests
{
    [Fact]
    public void Every_command_runs_and_gives_the_verdict_that_the_page_shows()
    {
        using var desk = new Desk();
        var page = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "tutorial.md")).ReplaceLineEndings("\n");
        Directory.CreateDirectory(desk.PathOf("week"));
        foreach (var file in Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "week")))
        {
            File.Copy(file, desk.PathOf(Path.Combine("week", Path.GetFileName(file))));
        }

        var printed = "";
        var verdicts = 0;
        foreach (Match block in Block().Matches(page))
        {
            var body = block.Groups["body"].Value;
            if (block.Groups["file"].Success)
            {
                desk.Write(block.Groups["file"].Value, body);
            }
            else if (block.Groups["kind"].Value == "sh")
            {
                printed = string.Concat(Command().Matches(body).Select(command => Run(desk, command)));
            }
            else
            {
                foreach (Match verdict in Verdict().Matches(body))
                {
                    Assert.Contains(verdict.Value, printed, StringComparison.Ordinal);
                    verdicts++;
                }
            }
        }

        Assert.InRange(verdicts, 3, int.MaxValue);
        Assert.StartsWith("%PDF", desk.Read("plan.pdf"), StringComparison.Ordinal);
    }

    private static string Run(Desk desk, Match command)
    {
        var exitCode = command.Groups["exit"].Success ? int.Parse(command.Groups["exit"].Value, CultureInfo.InvariantCulture) : 0;
        return desk.Run(command.Groups["arguments"].Value).Expect(exitCode).Output;
    }

    // A fenced block, and the file that it is if the line before ends in "`name`:".
    [GeneratedRegex(@"(?:`(?<file>[\w-]+\.(?:csv|json))`:\n\n)?^```(?<kind>\w+)\n(?<body>.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"^slitwise (?<arguments>[^#\n]*)(?:# exits (?<exit>\d+))?", RegexOptions.Multiline)]
    private static partial Regex Command();

    // Runs may differ between plans of one cost; these lines may not.
    [GeneratedRegex(@"^(Optimal|Infeasible|  \S+ is .* short):.*$", RegexOptions.Multiline)]
    private static partial Regex Verdict();
}
