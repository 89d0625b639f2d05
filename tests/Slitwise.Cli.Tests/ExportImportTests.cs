using Slitwise.Formats;

namespace Slitwise.Cli.Tests;

public sealed class ExportImportTests : IDisposable
{
    private readonly Desk desk = new();

    [Fact]
    public void A_mapping_is_saved_once_and_tomorrows_export_needs_no_options()
    {
        desk.Write("monday.csv", "order_id,width_mm,need,site\nA,166,-4500,1\nB,240,1410,1\nC,100,-900,2\n");
        desk.Write("tuesday.csv", "order_id,width_mm,need,site\nD,120,-700,1\nE,100,-900,2\n");
        desk.Write("coils.csv", "Coil no,Width (mm),Weight (kg)\nK1,1219,8535\n");
        desk.Run("convert --orders monday.csv --stock coils.csv").Expect(2, "--map \"need=orders.quantity:-kg\"");
        desk.Run("convert --orders monday.csv --stock coils.csv --plant plant.json --map need=quantity:-kg --where site=1 --save-mapping")
            .Expect(0);

        var job = JobJson.Parse(desk.Run("convert --orders tuesday.csv --stock coils.csv --plant plant.json").Expect(0).Output);
        Assert.Equal(("D", 700, OrderUnit.Weight), job.Orders.Select(order => (order.Id, (int)order.Quantity, order.Unit)).Single());
    }

    [Fact]
    public void Quiet_hides_notes_but_no_warning()
    {
        desk.Write("o.csv", "Order,Width,Qty,Customer\nA,400,3,Acme\n");
        desk.Write("s.csv", "Stock,Width\nwide,1200\n");
        var outcome = desk.Run("solve --orders o.csv --stock s.csv --quiet --time-limit 600").Expect(0);
        Assert.Contains("Warning: s.csv", outcome.Error, StringComparison.Ordinal);
        Assert.DoesNotContain("Note:", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void The_next_jobs_stock_follows_the_language_and_reads_back()
    {
        desk.Write("o.csv", "Order,Width (mm),Qty\nA,400,3\n");
        desk.Write("s.csv", "Coil,Width (mm),Qty\nC,1200.5,5\n");
        desk.Run("solve --orders o.csv --stock s.csv --lang pt --time-limit 600 --stock-after next.csv").Expect(0);
        Assert.Equal("Bobina;Largura (mm);Disponível\nC;1200,5;4", desk.Read("next.csv").ReplaceLineEndings("\n").Trim());
        desk.Run("convert --orders o.csv --stock next.csv").Expect(0, "\"width\": 1200.5, \"available\": 4");
    }

    [Fact]
    public void The_example_of_reels_and_sheets_has_a_group_for_each_sheet_length()
    {
        foreach (var file in Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "sheets")))
        {
            File.Copy(file, desk.PathOf(Path.GetFileName(file)));
        }

        var outcome = desk.Run("convert orders.csv --plant plant.json --stock-width 2500 --stock-weight 5000 --divisible").Expect(0);
        Assert.Equal(
            ["sheeter 1000", "sheeter 900", "sheeter 1260", null],
            JobJson.Parse(outcome.Output).Orders.Select(order => order.Group).Distinct());
    }

    public void Dispose() => desk.Dispose();
}
