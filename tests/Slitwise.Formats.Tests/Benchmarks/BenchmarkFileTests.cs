using System.Text;

namespace Slitwise.Formats.Tests;

public class BenchmarkFileTests
{
    private const string Prx = """
         PRX0     4  : Number of threads
         PRX0  1000  : PM Max Width
         PRX0   900  : PM Min Width
         PRX0     5  : PM Max out
         PRX0     2  : PM Max dist
         PRX0     1  : Pat Mult
         PRX0     2  : NPAT
         PRX0     3  : NPAR
         PRX0 001    : Run number
         PRX1
           500   300
           200
         PRX2
             1     1     1
         PRX3
             2     3
         PRX4
             1     0     2
             0     2     2
        """;

    [Theory]
    [InlineData("4\n100\n40\n25\n40\n40\n")]
    [InlineData("2\r\n100\r\n40\t3\r\n25\t1\r\n\r\n")]
    [InlineData("\uFEFF   2\n  100.\n   40.   3\n   25.   1")]
    [InlineData("L= 100\nm= 3\n40 2\n25 1\n40 1")]
    public void Lists_of_items_give_one_order_for_each_width(string text)
    {
        var (job, plan) = Read(text);
        Assert.Null(plan);
        Assert.Equal((100, 1), (job.Stock.Single().Width, job.Stock[0].RollCost));
        Assert.Equal([("O1", 40m, 3m), ("O2", 25, 1)], job.Orders.Select(order => (order.Id, order.Width, order.Quantity)));
    }

    [Fact]
    public void A_prx_file_gives_its_rules_and_its_own_plan()
    {
        var (job, plan) = Read(Prx);
        Assert.Equal([(500m, 2m), (200, 10), (300, 6)], job.Orders.Select(order => (order.Width, order.Quantity)));
        Assert.Equal((5, 2, 100), (job.FirstCut.MaxPieces, job.FirstCut.MaxDistinctWidths, job.FirstCut.MaxTrim));
        Assert.Equal(5002, plan!.Cost);
        Assert.Empty(Verifier.Check(job, plan));
    }

    [Fact]
    public void No_break_spaces_are_spaces() => Assert.Equal(5002, Read(Prx.Replace(' ', '\u00a0')).Plan!.Cost);

    [Theory]
    [InlineData("3\n100\n40\n25\n", "f, line 1: announces 3 lines of items, but 2 follow")]
    [InlineData("2\n100\n40 1\n25\n", "f, line 4: should be a width above 0 and a whole number")]
    [InlineData("2\n100\n40\n-25\n", "f, line 4: \"-25\" is not a number")]
    [InlineData("L= 100\n", "f: ends before its items")]
    [InlineData(Prx + " 7", "f, PRX4: has 7 numbers, but NPAT and NPAR call for 6")]
    [InlineData("width,qty\n1,1", "f: is not a BPPLIB")]
    public void Faults_name_the_line(string text, string fault) => Assert.StartsWith(fault, Importer.Refusal(() => Read(text)), StringComparison.Ordinal);

    private static BenchmarkFile Read(string text) => BenchmarkFile.Read(Encoding.UTF8.GetBytes(text), "f");
}
