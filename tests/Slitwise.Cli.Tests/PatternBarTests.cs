using Slitwise.Cli.Output;
using Slitwise.Formats;

namespace Slitwise.Cli.Tests;

public class PatternBarTests
{
    private static readonly Job Job = JobJson.Parse("""
        { "firstCut": { "edgeTrim": 10 }, "groups": [ { "id": "pass", "edgeTrim": 10 } ], "stock": [ { "id": "S", "width": 150 } ],
          "orders": [ { "id": "A", "width": 40, "quantity": 1 }, { "id": "B", "width": 30, "quantity": 2, "group": "pass" } ] }
        """);

    private static readonly Run Run = new() { Stock = "S", Count = 1, Pieces = [Piece.Strip("A"), Piece.Intermediate("pass", 70, 1, [Piece.Strip("B", 2)])] };

    [Fact]
    public void Each_phase_is_a_row_under_its_intermediates() =>
        Assert.Equal(
            [
                "░|--40---|=====70======░░░░░░░",
                "         ░|-30--|-30--░",
            ],
            Draw(30));

    [Fact]
    public void The_first_row_fills_any_number_of_columns() =>
        Assert.All(Enumerable.Range(1, 200), columns => Assert.Equal(columns, Draw(columns)[0].Length));

    private static string[] Draw(int columns)
    {
        var roll = PlanLayout.Of(Job, Plans.FromRuns(Job, [Run])).Runs[0].Roll;
        return [.. new PatternBar(columns, 150, coloured: false).Draw(roll).Select(row => string.Concat(row.Select(stretch => stretch.Text)))];
    }
}
