namespace Slitwise.Classics.Tests;

/// <summary>Haessler's film rolls of a given width and length.</summary>
public class RollLengthTests
{
    private static readonly Job Film = new()
    {
        Groups = [new() { Id = "g", MaxWidth = 50, Cost = 6 }],
        Stock = [Jobs.Roll(100) with { Length = 900, Cost = 90, Divisible = true }],
        Orders = [Jobs.Pieces("short", 25, 8, "g") with { RollLength = 300 }, Jobs.Pieces("long", 50, 2, "g") with { RollLength = 600 }],
    };

    [Fact]
    public void Film_is_wound_in_whole_sets_of_one_length()
    {
        var plan = Film.Solve("haessler-1979");

        // Two sets of 300 and one of 600 take 4/3 of a roll, which costs 90 + 2 * 6.
        Assert.Empty(Verifier.Check(Film, plan));
        Assert.Equal([1, 2], plan.Runs.Select(run => run.Sets!.Value).Order());
        Assert.Equal(136, plan.Cost, 6);
    }

    [Theory]
    [InlineData("haessler-1979")]
    [InlineData("hoto")]
    public void Sets_of_every_length_share_the_stock_on_hand(string method)
    {
        var dear = Film.Stock[0] with { Id = "dear", Cost = 180 };
        var job = Film with { Stock = [Film.Stock[0] with { Available = 1 }, dear] };

        var plan = job.Solve(method);

        Assert.Empty(Verifier.Check(job, plan));
        Assert.True(plan.IsWhole);
        Assert.InRange(plan.Runs.Where(run => run.Stock == "roll").Sum(run => run.Count), 0.6m, 1);

        // The relaxation takes the one cheap roll and a third of a dear one.
        Assert.Contains("Linear relaxation: 166.", plan.Notes);
    }

    [Fact]
    public void A_strip_of_whole_stock_gives_as_many_rolls_as_fit_its_length()
    {
        var job = Film with
        {
            Stock = [Film.Stock[0] with { Divisible = false }],
            Orders = [Film.Orders[0] with { Quantity = 12 }, Film.Orders[1]],
        };

        var plan = job.Solve("hoto");

        Assert.True(plan.IsWhole);
        Assert.Equal(2, plan.Runs.Sum(run => run.Count));
    }

    [Fact]
    public void A_method_for_whole_rolls_refuses_them() => Assert.Contains(
        Assert.Throws<InvalidJobException>(() => Film.Solve("ferreira")).Faults, fault => fault.Place == "orders[0].rollLength");
}
