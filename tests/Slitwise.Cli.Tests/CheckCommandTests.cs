namespace Slitwise.Cli.Tests;

public sealed class CheckCommandTests : IDisposable
{
    private readonly Desk desk = Jobs.OnDesk();

    public void Dispose() => desk.Dispose();

    [Fact]
    public void A_plan_that_holds_exits_0() => desk.Run("check - saved.json", Jobs.Small).Expect(0, "The plan holds: 2 runs, cost 300.");

    [Fact]
    public void Each_broken_rule_is_printed()
    {
        desk.Write("saved.json", Jobs.Wasteful.Replace("\"B\", \"count\": 2", "\"B\", \"count\": 3", StringComparison.Ordinal));
        desk.Run("check job.json saved.json").Expect(1, "runs[1]", "orders[1]", "2 broken rules");
    }

    [Fact]
    public void A_partial_plan_is_told_apart()
    {
        desk.Write("saved.json", """{ "status": "unknown", "cost": 0, "runs": [] }""");
        desk.Run("check --example steel saved.json").Expect(0, "leaves 9 orders short");
    }

    [Fact]
    public void Faults_name_the_file_and_cannot_steer_the_terminal()
    {
        desk.Write("job.json", Jobs.Small.Replace("\"quantity\": 4", "\"quantty\": 4, \"group\": \"\\u001b[2J\"", StringComparison.Ordinal));
        var outcome = desk.Run("check job.json saved.json").Expect(2, "job.json: orders[0].quantty: unknown field; did you mean \"quantity\"?", "\\u001b[2J");
        Assert.DoesNotContain('\u001b', outcome.Error);
    }

    [Theory]
    [InlineData("check missing.json saved.json", "missing.json: there is no such file")]
    [InlineData("check job.json .", ".: is a folder")]
    [InlineData("check job.json", "name the plan file")]
    [InlineData("check job.json job.json", "job.json: runs: is missing")]
    [InlineData("chekc", "See 'slitwise --help'.")]
    public void A_wrong_command_line_exits_2(string commandLine, string message) => desk.Run(commandLine).Expect(2, message);
}
