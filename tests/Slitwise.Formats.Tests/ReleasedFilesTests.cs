using System.Text;
using static Slitwise.Formats.Tests.Importer;

namespace Slitwise.Formats.Tests;

/// <summary>The files in Fixtures/release-1.0 were written by version 1.0 and must open whole for good. Never write them anew.</summary>
/// <remarks>Its job has every field of that version, and own columns named like fields that came later.</remarks>
public class ReleasedFilesTests
{
    private static readonly string[] Sheets = ["orders", "stock", "settings", "groups", "slitters", "limits", "locked"];

    private static Job Job => JobJson.Read(Released("job.json"));

    private static Job NextJob => Job with { Stock = JobJson.ReadDraft(Released("stock-after.json")).Stock, Locked = [] };

    // The workbench tells by a hash of this text whether a stored plan still answers its job.
    [Fact]
    public void A_job_file_is_written_again_letter_for_letter() => Assert.Equal(Text("job.json"), JobJson.Write(Job));

    [Fact]
    public void A_plan_file_still_holds_at_its_cost()
    {
        var plan = PlanJson.Read(Released("plan.json"));
        Assert.Empty(Verifier.Check(Job, plan));
        Assert.Equal(23275.6423467235m, Verifier.Cost(Job, plan.Runs));
        Assert.Equal(JobJson.Write(NextJob), JobJson.Write(NextJob with { Stock = StockAfter.Of(Job, plan) }));
    }

    [Fact]
    public void A_filled_roll_still_holds() => Assert.Empty(Verifier.Check(Job, PlanJson.ReadKnapsack(Released("knapsack.json"))));

    [Theory]
    [InlineData("job")]
    [InlineData("template")]
    public void A_workbook_gives_the_job_that_it_gave_then(string name) =>
        Assert.Equal(Text($"{name}.json"), Book(Released($"{name}.xlsx")).Json());

    [Fact]
    public void The_CSV_files_give_the_same_job() =>
        Assert.Equal(Text("job.json"), Files(Sheets.ToDictionary(sheet => $"{sheet}.csv", sheet => Released($"csv/{sheet}.csv"))).Json());

    [Fact]
    public void The_stock_after_a_plan_reads_back()
    {
        var sheets = JobImport.Choose(Spreadsheet.Read(Released("stock-after.csv"), "stock-after.csv"), SheetKind.Stock);
        Assert.Equal(JobJson.Write(NextJob), JobImport.Read(sheets, Job with { Locked = [] }).Json());
    }

    private static byte[] Released(string name) => Fixture($"release-1.0/{name}");

    private static string Text(string name) => Encoding.UTF8.GetString(Released(name)).ReplaceLineEndings("\n");
}
