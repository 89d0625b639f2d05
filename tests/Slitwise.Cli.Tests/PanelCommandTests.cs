using Slitwise.Formats;

namespace Slitwise.Cli.Tests;

public sealed class PanelCommandTests : IDisposable
{
    // Four parts fill a sheet exactly, so six take two sheets.
    private const string Job = """
        { "saw": { "kerf": 2 }, "sheets": [ { "id": "s", "length": 102, "width": 62, "cost": 7 } ],
          "parts": [ { "id": "a", "length": 50, "width": 30, "quantity": 6 } ] }
        """;

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public void A_plan_is_made_checked_improved_and_reported()
    {
        desk.Run("solve - -t 120 -o plan.json", Job).Expect(ExitCode.Success, "Optimal: cost 14.", "Sheets          2");
        desk.Write("job.json", Job);
        desk.Run("improve job.json plan.json -t 120 --lang pt").Expect(ExitCode.Success, "O plano salvo: custo 14, 2 chapas");
        desk.Run("report job.json plan.json -o plan.dxf").Expect(ExitCode.Success);
        Assert.Contains("PARTS", desk.Read("plan.dxf"), StringComparison.Ordinal);
        desk.Run("check job.json plan.json").Expect(ExitCode.Success, "The plan holds: cost 14");
        desk.Run("check job.json plan.json --kerf 3").Expect(ExitCode.BrokenRules, "there is room for 102");
    }

    [Fact]
    public void One_sheet_is_filled_and_its_file_is_checked()
    {
        desk.Write("job.json", Job);
        desk.Run("knapsack job.json -t 120 -o sheet.json").Expect(ExitCode.Success, "Optimal: value 6,000.");
        desk.Run("check job.json sheet.json").Expect(ExitCode.Success, "value 6,000");
    }

    [Fact]
    public void A_cut_list_is_planned_with_options_for_the_rest_and_says_what_is_short()
    {
        desk.Write("list.csv", "Part,Length,Width,Qty\nShelf,50,30,4\nPost,20,90,1\n");
        desk.Run("solve list.csv --sheet-size 102x62 --kerf 2 -t 120")
            .Expect(ExitCode.OrdersShort, "Post is 1 short: it fits only if it is turned");
        desk.Run("solve --parts list.csv").Expect(ExitCode.BadInput, "sheets: needs at least one entry (see --sheets, --sheet-size)");
        desk.Run("convert --parts list.csv --sheet-size 102x62 -o list.csv").Expect(ExitCode.BadInput, "list.csv");
    }

    [Theory]
    [InlineData("shop.xlsx")]
    [InlineData("shop/")]
    public void The_template_is_known_for_panels_and_reads_back_as_the_example(string name)
    {
        desk.Run($"init panels -o {name}").Expect(ExitCode.Success);
        Assert.Equal(PanelJobJson.Write(PanelExample.Load()), desk.Run($"convert {name}").Expect(ExitCode.Success).Output);
    }

    [Fact]
    public void What_only_rolls_have_is_refused_and_nothing_is_written()
    {
        desk.Write("job.json", Job);
        desk.Run("solve job.json --method zak -o plan.json").Expect(ExitCode.BadInput, "--method: applies only to rolls");
        desk.Run("tradeoff job.json -o plan.json").Expect(ExitCode.BadInput, "job of panels");
        Assert.Equal(["job.json"], desk.Files());
    }
}
