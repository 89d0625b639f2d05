using Slitwise.Formats;

namespace Slitwise.Cli.Tests;

public sealed class SolveCommandTests : IDisposable
{
    private readonly Desk desk = Jobs.OnDesk();

    public void Dispose() => desk.Dispose();

    [Fact]
    public void A_quiet_solve_writes_a_plan_that_holds()
    {
        Assert.Equal(new Desk.Outcome(0, "", ""), desk.Run("solve job.json --out plan.json --time-limit 60.5 --threads 1 --seed 7 --quiet"));
        Assert.Equal((PlanStatus.Optimal, 200m), (Plan().Status, Plan().Cost));
        desk.Run("check job.json plan.json").Expect(0);
    }

    [Fact]
    public void The_summary_shows_the_plan_and_keeps_names_as_text()
    {
        desk.Write("job.json", Jobs.Small.Replace("\"A\"", "\"[red]A\\u0007[/\"", StringComparison.Ordinal));
        desk.Run("solve job.json -t 60").Expect(0, "Run 1: 2 rolls of S (100), trim 0", "-40-", "2 × [red]A\\u0007[/ (30)", "100.00%", "Optimal: cost 200.", "Nothing was saved");
    }

    [Fact]
    public void Standard_output_carries_the_plan_alone() => Assert.Equal(200, PlanJson.Parse(desk.Run("solve job.json -t 60 --out -").Expect(0).Output).Cost);

    [Fact]
    public void Orders_that_cannot_be_met_exit_3_with_the_reason()
    {
        desk.Write("job.json", Jobs.Small.Replace("40", "140", StringComparison.Ordinal));
        desk.Run("solve job.json -t 60 --out plan.json").Expect(3, "Infeasible", "B is 2 pieces short: ");
        Assert.Equal("B", Assert.Single(Plan().Shortfalls).Order);
    }

    [Fact]
    public void The_stock_after_is_a_job_without_orders()
    {
        desk.Run("solve job.json -t 60 --stock-after next.json -q").Expect(0);
        var next = JobJson.ReadDraft(File.ReadAllBytes(desk.PathOf("next.json")));
        Assert.Equal((7m, 0), (next.Stock[0].Available, next.Orders.Count));
    }

    [Fact]
    public void The_stock_after_serves_the_next_job()
    {
        desk.Run("solve job.json -t 60 --stock-after stock.csv -q").Expect(0);
        desk.Run("solve job.json -t 60 --stock stock.csv --stock-after next.json -q").Expect(0);
        Assert.Equal(5, JobJson.ReadDraft(File.ReadAllBytes(desk.PathOf("next.json"))).Stock[0].Available);
    }

    [Fact]
    public void Improving_a_plan_in_place_saves_the_roll()
    {
        desk.Run("improve job.json saved.json -t 60 --out saved.json").Expect(0, "The saved plan: cost 300, 2 knife settings. This one: cost 200, 1 knife setting.");
        Assert.Equal(200, PlanJson.Parse(desk.Read("saved.json")).Cost);
    }

    [Fact]
    public void A_filled_roll_is_written_and_checked()
    {
        desk.Run("knapsack job.json -t 60 --out roll.json").Expect(0, "Optimal: value 100.");
        desk.Run("check job.json roll.json").Expect(0, "value 100");
    }

    [Fact]
    public void Each_plan_of_the_tradeoff_gets_a_file()
    {
        // Two rolls need a setting each; one setting for both orders takes three rolls.
        desk.Write("job.json", """
            { "stock": [ { "id": "S", "width": 100 } ], "orders": [
              { "id": "A", "width": 50, "quantity": 1, "max": "any" }, { "id": "B", "width": 30, "quantity": 3, "max": "any" } ] }
            """);
        desk.Run("tradeoff job.json -t 20 --out plan.json").Expect(0, "+100");
        Assert.Equal(200, PlanJson.Parse(desk.Read("plan-2-settings.json")).Cost);
        Assert.Equal(300, PlanJson.Parse(desk.Read("plan-1-settings.json")).Cost);
    }

    private Plan Plan() => PlanJson.Parse(desk.Read("plan.json"));
}
