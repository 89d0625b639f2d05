using Slitwise.Formats;

namespace Slitwise.Cli.Tests;

public sealed class ImportCommandTests : IDisposable
{
    private const string Plan = """{ "format": 1, "status": "feasible", "cost": 1200, "lowerBound": 0, "runs": [ { "stock": "C", "count": 1, "pieces": [ { "order": "A", "count": 3 } ] } ] }""";

    private readonly Desk desk = new();

    [Theory]
    [InlineData("book.xlsx")]
    [InlineData("job/")]
    public void A_template_reads_as_its_example_and_is_never_overwritten(string path)
    {
        desk.Run($"init paper --out {path}").Expect(0, path);
        Assert.Equal(JobJson.Write(Examples.Load("paper")), desk.Run($"convert {path}").Expect(0).Output);
        desk.Run($"init steel --out {path}").Expect(2, "already exists");
    }

    [Fact]
    public void The_example_spreadsheets_give_the_same_orders_in_both_languages()
    {
        foreach (var file in Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "spreadsheets")))
        {
            File.Copy(file, desk.PathOf(Path.GetFileName(file)));
        }

        string Convert(string orders) => desk.Run($"convert --orders {orders} --stock stock.csv --plant plant.json --map B=orders.ignore").Expect(0).Output;
        var english = Convert("orders.csv");
        Assert.Equal(english, Convert("pedidos.csv"));
        Assert.Equal(36_900, JobJson.Parse(english).Orders.Sum(order => order.Quantity));
        desk.Run("convert --orders inches.csv --stock-width 48 --edge-trim 1/2 --max-pieces 8").Expect(0, "\"width\": \"in\"", "24.75", "\"edgeTrim\": 0.5, \"maxPieces\": 8");
    }

    [Fact]
    public void Bad_cells_are_all_named_and_nothing_is_written()
    {
        desk.Write("o.csv", "id,width,qty\nA,wide,3\nB,40,-1\n");
        desk.Run("convert --orders o.csv --stock-width 0 --out job.json").Expect(2, "o.csv, row 2, column B", "o.csv, row 3, column C", "--stock-width: must be above 0");
        Assert.Equal(["o.csv"], desk.Files());
    }

    [Fact]
    public void An_input_is_not_replaced()
    {
        desk.Write("orders.csv", "width,qty\n40,3\n");
        desk.Run("convert --orders orders.csv --stock-width 100 --out orders.csv").Expect(2, "orders.csv");
        Assert.Equal("width,qty\n40,3\n", desk.Read("orders.csv"));
    }

    [Fact]
    public void A_sheet_left_in_a_folder_is_not_mixed_into_another_job()
    {
        desk.Run("convert --example steel --out job/").Expect(0);
        desk.Run("convert --example bars --out job/").Expect(2, "groups.csv");
    }

    [Theory]
    [InlineData("next.csv")]
    [InlineData("next.xlsx")]
    [InlineData("next.json")]
    public void The_stock_that_a_plan_leaves_is_the_next_jobs_stock(string next)
    {
        desk.Write("o.csv", "id,width,qty\nA,400,3\n");
        desk.Write("s.csv", "coil,width,available\nC,1200,5\n");
        desk.Write("plan.json", Plan);
        desk.Run($"stock --orders o.csv --stock s.csv plan.json --out {next}").Expect(0);
        desk.Run($"convert --orders o.csv --stock {next}").Expect(0, "\"available\": 4");
    }

    [Fact]
    public void A_benchmark_file_takes_a_knife_limit()
    {
        desk.Write("bins.txt", "2\n100\n40 3\n25 1\n");
        desk.Run("convert bins.txt --max-pieces 2").Expect(0, "\"maxPieces\": 2", "\"O2\"");
    }

    public void Dispose() => desk.Dispose();
}
